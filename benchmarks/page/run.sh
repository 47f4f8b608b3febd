#!/usr/bin/env bash
# Measures the page's download and its time to a first verdict, beside the native tool. It needs Node.js 20 and Chromium.
#   benchmarks/page/run.sh [RUNS]
# GOODFIT_PAGE    a folder that scripts/build-page.sh has filled, to use in place of building.
# GOODFIT_NATIVE  the same for scripts/build-native.sh.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

[ -d "$root/tests/page/node_modules" ] || npm ci --prefix "$root/tests/page" --no-audit --no-fund >&2
[ -n "${GOODFIT_PAGE:-}" ] || "$root/scripts/build-page.sh" "$work/page"
"$root/scripts/build-native.sh" "$work/native"
awk -F, 'NR == 1 || $1 == "female" { print $8 }' "$root/examples/data/ais.csv" > "$work/bmi.csv"
node "$root/benchmarks/page/measure.mjs" "${GOODFIT_PAGE:-$work/page}" "$work/native/goodfit" "$work/bmi.csv" "${1:-7}"
