#!/usr/bin/env bash
# Lints and type-checks the page's scripts, builds it for the interpreter, and tests it in headless Chromium.
# For Debian 12 with Node.js 20.19 or later. It installs Chromium and the npm packages if they are missing.
# GOODFIT_PAGE  a folder that scripts/build-page.sh has filled, to test in place of building.
# CHROMIUM      the browser, if it is not the chromium on the PATH.
set -uo pipefail

cd "$(dirname "$0")/.." || exit 1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
suite="the page"
source scripts/checks.sh

export GOODFIT_TOOL=$PWD/artifacts/bin/Goodfit.Cli/debug/goodfit
PATH=$PWD/tests/page/node_modules/.bin:$PATH

install_tools() {
  command -v "${CHROMIUM:-chromium}" > /dev/null || install_debian chromium fonts-liberation || return
  npm ci --prefix tests/page --no-audit --no-fund --ignore-scripts
}

script_style() { eslint --config tests/page/eslint.config.js --max-warnings 0 src/Goodfit.Web tests/page benchmarks/page; }

script_types() { tsc --project src/Goodfit.Web/tsconfig.json; }

build_page() {
  [ -x "$GOODFIT_TOOL" ] || dotnet build src/Goodfit.Cli --verbosity quiet --nologo -p:RunAnalyzers=false || return
  [ -n "${GOODFIT_PAGE:-}" ] || scripts/build-page.sh --interpreter "$work/page" || return
  GOODFIT_PAGE=$(cd "${GOODFIT_PAGE:-$work/page}" && pwd)
  export GOODFIT_PAGE
}

browser_tests() {
  node --test --test-concurrency=2 --test-reporter=spec tests/page/*.test.js | tee "$work/tests.log" || return
  count_tests "$(grep -oE ' pass [0-9]+$' "$work/tests.log" | grep -oE '[0-9]+')"
}

check install_tools || finish
check script_style
check script_types
check build_page && check browser_tests
finish
