#!/usr/bin/env bash
# Rewrites results/ and plots/.
#   scripts/regenerate.sh          everything, with the surveys and the stress benchmark
#   scripts/regenerate.sh quick    only the quick, deterministic experiments
#   scripts/regenerate.sh check    fails if those are not current, and writes nothing
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"
cd "$root"

mode=${1:-all}
experiments=(paper crosscheck catalogue oeis-definitions oeis-bounds)
results=results
plots=plots
case $mode in
  all)
    install_build_packages libbenchmark-dev
    configure build -DMORPHIC_BUILD_BENCHMARKS=ON
    cmake --build build --target morphic_stress
    build/morphic_stress >build/stress.csv
    mv build/stress.csv results/stress.csv
    experiments+=(binary-survey pisot-survey primitive-survey abelian-survey)
    ;;
  check)
    results=$(mktemp -d)
    plots=$results
    trap 'rm -r "$results"' EXIT
    ;;
  quick) ;;
  *) say "give nothing, quick or check" && exit 2 ;;
esac

install_packages gnuplot-nox
build_program
for experiment in "${experiments[@]}" stress; do
  build/morphic run "experiments/$experiment.toml" --out "$results" --plots "$plots"
done

if [ "$mode" = check ]; then
  # Pictures differ between versions of gnuplot; the data they show is compared.
  for file in "$results"/*.csv "$results"/*.json; do
    cmp "$file" "results/$(basename "$file")" || { say "run scripts/regenerate.sh quick" && exit 1; }
  done
fi
