#!/usr/bin/env bash
# Builds the committed tree from a clone, installs it and makes its .deb, and uses each away from the checkout.
# Then builds docs/example against the installed package, and through FetchContent, and the Python wheel from the sdist.
set -euo pipefail
# shellcheck source=scripts/setup.sh
source "$(dirname "$0")/setup.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
# Unoptimized builds take half as long, and are packaged in the same way. The other checks run optimized code.
export CMAKE_BUILD_TYPE=None

git init --quiet --bare --initial-branch main origin.git
git -C origin.git config receive.shallowUpdate true
git -C "$root" push --quiet "$scratch/origin.git" HEAD:refs/heads/main
git clone --quiet --branch main "file://$scratch/origin.git" clone
cmake -S clone -B clone/build -G Ninja --log-level=WARNING
cmake --build clone/build
cmake --install clone/build --prefix "$scratch/installed" >/dev/null
(cd clone/build && cpack)
dpkg-deb --field clone/build/morphic_*.deb Depends | grep libflint
dpkg-deb --extract clone/build/morphic_*.deb unpacked
(cd clone && PYTHONPATH=python/build_backend "$python" -c 'import backend; backend.build_sdist("..")')
rm -rf clone

for prefix in installed unpacked/usr; do
  "$prefix/bin/morphic" analyze kimberling --out "reports/$prefix" >/dev/null
  grep -q '<img' "reports/$prefix/report.html"
  "$prefix/bin/morphic" verify fibonacci | grep '^critical_exponent,.*,agree,proved'
  test -s "$prefix/share/man/man1/morphic.1"
done

for option in "CMAKE_PREFIX_PATH=$scratch/installed" "MORPHIC_REPOSITORY=file://$scratch/origin.git"; do
  rm -rf example
  cmake -S installed/share/doc/morphic/docs/example -B example -G Ninja --log-level=WARNING "-D$option"
  cmake --build example
  example/example >printed
  grep '^1298560786312672942841295186603 factors, certified' printed
  grep '^a fifth power: p=8, i=44' printed
done

"$python" -m venv environment
environment/bin/pip wheel --quiet --no-cache-dir --no-index --wheel-dir wheels ./morphic_words-*.tar.gz
environment/bin/pip install --quiet --no-index --find-links wheels morphic-words
environment/bin/python -c 'import morphic; print(morphic.Word("kimberling").complexity(10**30))' | grep 1298560786312672942841295186603
test -e environment/lib/python3*/site-packages/morphic/py.typed
