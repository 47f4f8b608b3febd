#!/usr/bin/env bash
# Times the native tool's start, calls from Python and R, and Ctrl-C, and prints one table.
#   benchmarks/packages/run.sh [DIR]
# DIR is a folder that scripts/build-packages.sh has filled; without it, the packages are built first.
# R needs jsonlite and processx.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
built=${1:-$work/built}
[ $# = 1 ] || "$here/../../scripts/build-packages.sh" "$built" >&2

python=${PYTHON:-python3}
"$python" -m pip install "$built"/*.whl --target "$work/python" --no-index --quiet --disable-pip-version-check
mkdir "$work/r"
R CMD INSTALL --library="$work/r" "$built"/goodfit_*.tar.gz >&2

echo "| From | What | Median time, ms | Mean CPU time with the worker's, ms |"
echo "|---|---|---|---|"
PYTHONPATH=$work/python "$python" "$here/calls.py" "$built/goodfit"
R_LIBS=$work/r Rscript "$here/calls.R"
