# shellcheck shell=bash
# What the check scripts share. They set suite to their name, and work to a temporary folder, and source this file.
passed=0 failed=0

# The closing line has the form of those of dotnet test, so that .ci/run adds it to them.
finish() {
  echo "$([ "$failed" = 0 ] && echo Passed || echo Failed)!  - Failed: $failed, Passed: $passed - $suite"
  exit $((failed > 0))
}

check() {
  echo "-- $1"
  if "$1"; then passed=$((passed + 1)); return 0; fi
  echo "-- $1 failed"
  failed=$((failed + 1))
  return 1
}

# A test suite counts for its tests, in place of itself.
count_tests() {
  [ "${1:-0}" -gt 0 ] || return 1
  passed=$((passed + $1 - 1))
}

install_debian() {
  local installed elevate=()
  installed=$(dpkg-query --show --showformat '${db:Status-Status}\n' "$@" 2> /dev/null | grep -cx installed)
  [ "$installed" -lt $# ] || return 0
  [ "$(id -u)" = 0 ] || elevate=(sudo)
  local apt=("${elevate[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -o Acquire::Retries=3 -o DPkg::Lock::Timeout=300 -qq)
  "${apt[@]}" update
  "${apt[@]}" install --yes --no-install-recommends "$@" > "$work/apt.log" || { cat "$work/apt.log"; return 1; }
}
