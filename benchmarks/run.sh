#!/usr/bin/env bash
# Installs the peers, builds the tools, runs the benchmarks and prints the tables of docs/performance.md.
# Usage: benchmarks/run.sh [peers|commands|families|schemes|floor|study|reading|tally]...
# The default is all of them, which takes about half an hour on an idle machine.
# GOODFIT_NATIVE  a folder that scripts/build-native.sh has filled, to spare the native compilation.
set -euo pipefail
cd "$(dirname "$0")/.."

names=("$@")
[ $# -gt 0 ] || names=(peers commands families schemes floor study reading tally)
is_asked() { [[ " ${names[*]} " == *" $1 "* ]]; }

export PYTHON=${PYTHON:-/usr/bin/python3}
has_peers() {
  "$PYTHON" -c 'import scipy, pandas' && [ -x /usr/bin/time ] &&
    Rscript -e 'for (name in c("sn", "evd", "survival", "MASS", "fitdistrplus")) loadNamespace(name)'
}
if ! has_peers > /dev/null 2>&1; then
  elevate=$([ "$(id -u)" = 0 ] || echo sudo)
  $elevate apt-get update >&2
  $elevate apt-get install -y --no-install-recommends \
    python3-scipy python3-pandas r-cran-sn r-cran-evd r-cran-survival r-cran-mass r-cran-fitdistrplus time >&2
fi

tools=$(mktemp -d)
trap 'rm -rf "$tools"' EXIT
build() { dotnet build benchmarks/Goodfit.Benchmarks -c Release -v quiet --disable-build-servers "$@" >&2; }
if is_asked peers || is_asked commands; then
  scripts/install.sh "$tools/dotnet" >&2
  scripts/build-native.sh "$tools/native" >&2
  export GOODFIT_DOTNET_TOOL=$tools/dotnet/goodfit GOODFIT_NATIVE_TOOL=$tools/native/goodfit
fi
if is_asked floor; then
  build -p:CountCalls=true --artifacts-path artifacts/counting
  export GOODFIT_COUNTING_BENCHMARK=artifacts/counting/bin/Goodfit.Benchmarks/release/Goodfit.Benchmarks
fi
build

benchmark=artifacts/bin/Goodfit.Benchmarks/release/Goodfit.Benchmarks
for name in "${names[@]}"; do
  # The tables of replicates run at the native tool's width, which .NET holds to 256 bits unless told otherwise.
  case "$name" in
    families | schemes | floor | study) DOTNET_MaxVectorTBitWidth=512 "$benchmark" "$name" ;;
    *) "$benchmark" "$name" ;;
  esac
  echo
done
