#!/usr/bin/env bash
# Installs the peers and the tool, runs the benchmarks and prints the tables of docs/performance.md.
# Usage: benchmarks/run.sh [peers|families|study|commands|reading]...   (default: all; about fifteen minutes on an idle machine)
set -euo pipefail
cd "$(dirname "$0")/.."

export PYTHON=${PYTHON:-/usr/bin/python3}
if ! "$PYTHON" -c 'import scipy, pandas' 2>/dev/null || ! Rscript -e 'library(sn)' >/dev/null 2>&1 || [ ! -x /usr/bin/time ]; then
  elevate=$([ "$(id -u)" = 0 ] || echo sudo)
  $elevate apt-get update >&2
  $elevate apt-get install -y --no-install-recommends python3-scipy python3-pandas r-cran-sn time >&2
fi

tools=$(mktemp -d)
trap 'rm -rf "$tools"' EXIT
names=" $* "
is_asked() { [ -z "${names// /}" ] || [[ "$names" == *" $1 "* ]]; }
if is_asked commands; then
  scripts/install.sh "$tools" >&2
fi
dotnet build benchmarks/Goodfit.Benchmarks -c Release -v quiet >&2

benchmark=artifacts/bin/Goodfit.Benchmarks/release/Goodfit.Benchmarks
GOODFIT="$tools/goodfit" "$benchmark" "$@"

# Vector<double> stops at 256 bits unless told otherwise.
if is_asked families && grep -qs avx512f /proc/cpuinfo; then
  DOTNET_MaxVectorTBitWidth=512 "$benchmark" families
fi
