#!/usr/bin/env bash
# Builds the native goodfit for this platform into DIR. It needs the .NET 10 SDK and a C compiler.
#   scripts/build-native.sh DIR
# GOODFIT_INSTRUCTION_SETS  the x86-64 levels to build, lowest first. The first is goodfit itself, which hands a better
#                           processor over to the others.
# GOODFIT_NATIVE            a folder that this script has filled before, to copy from in place of building.
set -euo pipefail

if [ $# -ne 1 ] || [[ "$1" == -* ]]; then
  echo "usage: scripts/build-native.sh DIR" >&2
  exit 2
fi
fail() { echo "build-native: $1" >&2; exit 1; }

root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
out=$(cd "$1" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/built"

# Builds for the instruction set $1, if any, under the name $2.
build() {
  echo "Compiling $2 for $runtime $1. This takes a few minutes." >&2
  dotnet publish src/Goodfit.Cli --configuration Release --runtime "$runtime" --output "$work/published" \
    --artifacts-path artifacts/native --verbosity quiet --nologo --disable-build-servers \
    -p:Native=true -p:IlcInstructionSet="$1" -p:RunAnalyzers=false
  mv "$work/published/goodfit$suffix" "$work/built/$2$suffix"
}

build_all() {
  command -v dotnet > /dev/null || fail "building from source needs the .NET 10 SDK. Install it, or use a built package."
  cd "$root"
  runtime=$(dotnet msbuild src/Goodfit.Cli -getProperty:NETCoreSdkPortableRuntimeIdentifier | tr -d '\r')
  suffix=""
  [[ "$runtime" != win-* ]] || suffix=.exe
  case "$runtime" in
    linux-x64) usual="x86-64-v3 x86-64-v4" ;;
    *-x64) usual=x86-64-v3 ;;
    *) build "" goodfit; return ;;
  esac
  read -ra sets <<< "${GOODFIT_INSTRUCTION_SETS:-$usual}"
  for set in "${sets[@]}"; do
    [[ "$set" == x86-64-v[234] ]] || fail "GOODFIT_INSTRUCTION_SETS takes x86-64-v2, x86-64-v3 and x86-64-v4, not '$set'."
  done
  build "${sets[0]}" goodfit
  for set in "${sets[@]:1}"; do
    build "$set" "goodfit-$set"
  done
}

copy_all() {
  for file in "$GOODFIT_NATIVE"/goodfit{,.exe,-x86-64-v?}; do
    [ ! -f "$file" ] || cp "$file" "$work/built"
  done
  [ -n "$(ls "$work/built")" ] || fail "GOODFIT_NATIVE is '$GOODFIT_NATIVE', which holds no goodfit."
}

if [ -n "${GOODFIT_NATIVE:-}" ]; then copy_all; else build_all; fi

# A new goodfit would hand over to a build that was left from an older one.
rm -f "$out"/goodfit-x86-64-v?
mv -f "$work/built"/* "$out"
cp "$root/NOTICE" "$out"
