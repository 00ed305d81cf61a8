#!/usr/bin/env bash
# Sourced by ./run and ./check: installs missing Debian packages and builds. Everything it says goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# The one that Debian's packages serve.
# shellcheck disable=SC2034
python=${PYTHON:-/usr/bin/python3}

build_packages=(g++ cmake ninja-build libboost-dev libsdsl-dev libdivsufsort-dev libflint-dev
  libgmp-dev libcli11-dev libfmt-dev nlohmann-json3-dev libedit-dev libtomlplusplus-dev)

say() { printf 'morphic: %s\n' "$*" >&2; }

is_configured() { [ -f "$root/build/build.ninja" ] || [ -f "$root/build/Makefile" ]; }

# install_packages PACKAGE...
install_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    is_configured || say "this is not Debian; the build needs the equivalents of: $*"
    return
  fi
  local package missing=() sudo=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
      say "ask an administrator to run: apt-get install ${missing[*]}"
      exit 2
    fi
    sudo=(sudo)
  fi
  say "installing ${missing[*]}"
  "${sudo[@]}" apt-get update -qq >&2
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# install_build_packages [PACKAGE...]
# shellcheck disable=SC2120
install_build_packages() {
  install_packages "${build_packages[@]}" "$@"
  # Before FLINT 3, Arb is a package of its own.
  if [ -f /usr/include/flint/flint.h ] && [ ! -f /usr/include/flint/arb.h ]; then install_packages libflint-arb-dev; fi
}

# gnuplot and Graphviz. The program works without them, so a failure here stops nothing.
install_drawing_tools() {
  local packages=()
  command -v gnuplot >/dev/null || packages+=(gnuplot-nox)
  command -v dot >/dev/null || packages+=(graphviz)
  [ ${#packages[@]} -eq 0 ] || (install_packages "${packages[@]}") || say "going on without ${packages[*]}"
}

# configure FOLDER CMAKE_OPTION...
configure() {
  local folder=$1
  shift
  [ -f "$root/$folder/CMakeCache.txt" ] || set -- -G Ninja "$@"
  cmake -S "$root" -B "$root/$folder" --log-level=WARNING "$@" >&2
}

# Installs what the program needs and brings build/morphic up to date. Silent if it already is.
build_program() {
  install_build_packages
  if ! is_configured; then
    say "building for the first time, which takes a few minutes"
    configure build
  fi
  cmake --build "$root/build" --target morphic_cli |
    { grep --line-buffered -v -e '^ninja: no work' -e 'Re-checking globbed' -e 'Built target' || true; } >&2
}
