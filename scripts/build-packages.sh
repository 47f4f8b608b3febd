#!/usr/bin/env bash
# Writes the native goodfit, a Python wheel and an R source package for this platform into DIR.
#   scripts/build-packages.sh DIR
# It needs what scripts/build-native.sh needs and takes the same variables, and a Python with pip, setuptools and wheel.
# PYTHON names that Python.
set -euo pipefail

if [ $# -ne 1 ] || [[ "$1" == -* ]]; then
  echo "usage: scripts/build-packages.sh DIR" >&2
  exit 2
fi
fail() { echo "build-packages: $1" >&2; exit 1; }

root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
out=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

find_python() {
  local candidates=(python3 python /usr/bin/python3)
  [ -z "${PYTHON:-}" ] || candidates=("$PYTHON")
  for python in "${candidates[@]}"; do
    "$python" -c 'import setuptools, wheel, pip' 2> /dev/null && return
  done
  fail "none of ${candidates[*]} has pip, setuptools and wheel. Install them, or set PYTHON."
}

# Both packages are put together in a copy, which leaves the clone clean.
build_wheel() {
  mkdir "$work/python"
  cp -R "$root"/python/{pyproject.toml,setup.py,README.md,src} "$work/python"
  cp -R "$root"/{scripts,Directory.Build.props,LICENSE,NOTICE} "$work"
  "$python" -m pip wheel "$work/python" --wheel-dir "$out" --no-deps --no-index --no-build-isolation --quiet \
    --disable-pip-version-check
}

# An R source package is a plain archive, so this needs no R.
build_r_package() {
  mkdir "$work/goodfit"
  cp -R "$root"/r/{DESCRIPTION,NAMESPACE,LICENSE,R,man,tests} "$work/goodfit"
  "$root/scripts/build-native.sh" "$work/goodfit/inst/bin"
  (cd "$work/goodfit" && printf '%s\n' inst/bin/goodfit* > BinaryFiles)
  echo "Packaged: $(date -u '+%F %T') UTC; goodfit" >> "$work/goodfit/DESCRIPTION"
  COPYFILE_DISABLE=1 tar -czf - -C "$work" goodfit > "$out/goodfit_$version.tar.gz"
}

version=$(sed -n 's|.*<Version>\(.*\)</Version>.*|\1|p' "$root/Directory.Build.props")
grep -qx "Version: $version" "$root/r/DESCRIPTION" || fail "r/DESCRIPTION must have the version $version."
find_python

"$root/scripts/build-native.sh" "$out"
export GOODFIT_NATIVE=$out
build_wheel
build_r_package
ls -l "$out"/goodfit*
