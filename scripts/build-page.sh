#!/usr/bin/env bash
# Builds the page, a static site, into DIR. It needs the .NET 10 SDK, and installs the SDK's wasm-tools workload if it must.
#   scripts/build-page.sh [--interpreter] DIR
# --interpreter  is quick to build and needs no workload, but the page then computes some ten times slower.
set -euo pipefail

interpreter=false
if [ "${1:-}" = --interpreter ]; then
  interpreter=true
  shift
fi
if [ $# -ne 1 ] || [[ "$1" == -* ]]; then
  echo "usage: scripts/build-page.sh [--interpreter] DIR" >&2
  exit 2
fi
fail() { echo "build-page: $1" >&2; exit 1; }

command -v dotnet > /dev/null || fail "building the page needs the .NET 10 SDK."
mkdir -p "$1"
out=$(cd "$1" && pwd)
if [ -n "$(ls -A "$out")" ] && [ ! -f "$out/runtime/dotnet.js" ]; then
  fail "'$1' holds files, but not those of an earlier build. Name an empty or a new folder."
fi
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$(dirname "$0")/.."

install_workload() {
  [[ "$(dotnet workload list)" != *wasm-tools\ * ]] || return 0
  echo "Installing the wasm-tools workload, which takes 1.2 GB." >&2
  dotnet workload install wasm-tools --skip-manifest-update \
    || fail "the workload could not be installed. Install it with the rights to change the SDK, or build with --interpreter."
}

# Builds into $work/$1, with any further properties.
publish() {
  dotnet publish src/Goodfit.Web --configuration Release --output "$work/$1" --artifacts-path "artifacts/page/$1" \
    --verbosity quiet --nologo --disable-build-servers -p:Browser=true -p:RunAnalyzers=false "${@:2}"
}

# Runs every kind of request on the build $1 with the workload's own Node.js, and records the methods that ran in any file $2.
rehearse() {
  local tools
  echo '{ "type": "module" }' > "$work/package.json"
  tools=$(dotnet msbuild src/Goodfit.Web -p:Browser=true -p:Rehearsing=true -getProperty:EmscriptenNodeToolsPath | tr -d '\r')
  "$tools/bin/node" src/Goodfit.Web/Rehearsal/rehearse.mjs "$work/$1/wwwroot/_framework" "${@:2}" > "$work/log" 2>&1 \
    || { cat "$work/log" >&2; fail "the rehearsal of the $1 build failed."; }
}

if $interpreter; then
  # Hiding the workloads makes this build the same whether or not they are installed.
  publish interpreted -p:MSBuildEnableWorkloadResolver=false
  runtime=$work/interpreted/wwwroot/_framework
else
  install_workload

  # Compiling everything would exceed the budget for the download, and still miss some of the library's generic kernels.
  echo "Finding the code that the page runs, and compiling it ahead of time. This takes several minutes." >&2
  publish recording -p:Rehearsing=true
  rehearse recording "$work/methods.aotprofile"
  publish compiled -p:RunAOTCompilation=true -p:WasmAotProfilePath="$work/methods.aotprofile"
  rehearse compiled
  runtime=$work/compiled/wwwroot/_framework
fi

# The worker unpacks these itself, so the download is small on a server that compresses nothing.
gzip -9 --no-name "$runtime"/*.wasm

# Some hosts hide a folder whose name starts with an underscore.
rm -rf "$out/runtime" "$out/examples"
mv "$runtime" "$out/runtime"
cp src/Goodfit.Web/site/*.{html,css,js,svg} "$out"
cp LICENSE "$out/LICENSE.txt"
cp NOTICE "$out/NOTICE.txt"
mkdir "$out/examples"
for example in $(grep -oE 'examples/[a-z-]+\.csv' "$out/index.html" | sort -u); do
  cp "examples/data/${example#examples/}" "$out/examples"
done
cp examples/data/README.md "$out/examples/credits.txt"
