#!/usr/bin/env bash
# Runs, in a scratch folder, every `morphic` command that the README, the docs and --help print.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cp -r "$root/experiments" "$scratch"
cd "$scratch"
export PATH="$root/build:$PATH"

commands=$(morphic --man | sed -n 's/^\.SS //p' | grep .)
{
  sed -n -e 's|^    \./run |    morphic |' -e 's/^    \(\(parallel \)\?morphic .*\)/\1/p' "$root/README.md" "$root"/docs/*.md
  for command in $commands; do
    morphic "$command" --help | sed -n '/^Examples:/,$s/^  //p' | grep .
  done
} | awk '!seen[$0]++' >documented

while read -r line; do
  bash -o pipefail -c "$line" </dev/null >output 2>&1 || { say "this fails: $line" && cat output && exit 1; }
done <documented
say "$(wc -l <documented) documented commands ran"

# The README's screen is the program's own.
fence='```'
diff <(morphic analyze kimberling) <(sed -n "/^${fence}text/,/^$fence/p" "$root/README.md" | sed '1d;$d')
# The man page typesets without warnings.
diff /dev/null <(MANWIDTH=100 man --warnings --local-file "$root/build/morphic.1" 2>&1 >/dev/null)
