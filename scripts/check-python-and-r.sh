#!/usr/bin/env bash
# Builds the native tool and the Python and R packages, installs them outside the checkout, and runs their tests and linters.
# For Debian 12, from whose packages it installs what it lacks. It takes the variables of scripts/build-native.sh.
set -uo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit 1

# One native build is enough here. The tests stand a script in for the wider one.
export GOODFIT_INSTRUCTION_SETS=${GOODFIT_INSTRUCTION_SETS:-x86-64-v3}
export PYTHON=/usr/bin/python3 PYTHONDONTWRITEBYTECODE=1 LC_ALL=C.UTF-8
export R_LIBS=$work/library R_PROFILE_USER=$work/profile.R
unset GOODFIT_TOOL PYTHONPATH
python=$work/venv/bin/python
athletes=$root/examples/data/ais.csv
suite="Python and R"
source "$root/scripts/checks.sh"

install_debian_packages() {
  local wanted=(
    gcc libc6-dev git qemu-user python3-venv python3-pip python3-setuptools python3-wheel python3-pytest flake8 mypy
    python3-numpy python3-scipy python3-pandas python3-nbclient python3-ipykernel r-base-core r-cran-jsonlite r-cran-processx
    r-cran-ps r-cran-rsvg r-cran-survival r-cran-codetools r-cran-testthat r-cran-lintr r-cran-remotes r-cran-bit64
  )
  install_debian "${wanted[@]}"
}

build_packages() {
  "$root/scripts/build-packages.sh" built || return
  export GOODFIT_NATIVE=$work/built
  export GOODFIT_DOTNET_TOOL=$root/artifacts/bin/Goodfit.Cli/debug/goodfit
  [ -x "$GOODFIT_DOTNET_TOOL" ] || dotnet build "$root/src/Goodfit.Cli" --verbosity quiet --nologo -p:RunAnalyzers=false
}

pip_install() { "$python" -m pip install --no-index --no-build-isolation --quiet --disable-pip-version-check "$@"; }

install_packages() {
  # R would otherwise ask CRAN about dependencies.
  mkdir -p library repository/src/contrib
  touch repository/src/contrib/PACKAGES
  printf 'options(repos = c(CRAN = "%s", BioCsoft = "%s", BioCann = "%s", BioCexp = "%s"))\n' \
    "file://$work/repository"{,,,} > profile.R

  "$PYTHON" -m venv --system-site-packages --without-pip venv \
    && pip_install built/*.whl \
    && R CMD INSTALL --library=library built/goodfit_*.tar.gz
}

without_dotnet() { env -i PATH="$work/commands" HOME="$work" LC_ALL=C.UTF-8 R_LIBS="$R_LIBS" PYTHONPATH="${PYTHONPATH:-}" "$@"; }

# The installed packages, with a PATH that holds only what R's own start-up needs.
packages_give_the_tools_json() {
  mkdir -p commands
  ln -sf /usr/bin/{sh,bash,env,uname,sed,which,rm,grep,expr} commands
  without_dotnet built/goodfit test "$athletes" -c Fe -f gamma --by sex --seed 1 --format json > expected.json || return
  without_dotnet "$python" -c "
import goodfit, sys
sys.stdout.write(goodfit.test(sys.argv[1], 'gamma', column='Fe', by='sex', seed=1).to_json())
" "$athletes" | diff expected.json - || return
  without_dotnet /usr/bin/Rscript -e "
found <- goodfit::gof_test(read.csv(commandArgs(TRUE)), 'gamma', column = 'Fe', by = 'sex', seed = 1)
cat(goodfit::gof_json(found))
" "$athletes" | diff expected.json -
}

wheel_installs_the_command() { without_dotnet venv/bin/goodfit list | diff <(built/goodfit list) -; }

# These take the tool from GOODFIT_NATIVE, so it is not compiled twice more.
packages_install_from_git() (
  export R_LIBS=$work/from-git
  pip_install --target from-git/python "git+file://$root#subdirectory=python" || return
  Rscript -e "remotes::install_git(commandArgs(TRUE), subdir = 'r', git = 'external', dependencies = FALSE, quiet = TRUE)" \
    "file://$root" || return
  export PYTHONPATH=$work/from-git/python
  [ -x from-git/python/goodfit/bin/goodfit ] && [ -x from-git/goodfit/bin/goodfit ] && packages_give_the_tools_json
)

python_tests() {
  "$python" -m pytest "$root/python" -q -rs -p no:cacheprovider --basetemp pytest 2>&1 | tee pytest.log || return
  count_tests "$(tail -n 1 pytest.log | grep -oE '[0-9]+ passed' | cut -d ' ' -f 1)"
}

python_style() (cd "$root" && "$PYTHON" -m flake8 --config python/.flake8 python benchmarks/packages benchmarks/peers/shapiro.py)

python_types() (
  cd "$root/python" && "$PYTHON" -m mypy --strict --cache-dir "$work/mypy" &&
    "$PYTHON" -m mypy --strict --cache-dir "$work/mypy" --ignore-missing-imports ../benchmarks/peers/shapiro.py
)

r_style() (
  cd "$root" || return
  Rscript -e "scripts <- lapply(commandArgs(TRUE), lintr::lint, linters = lintr::linters_with_defaults(lintr::line_length_linter(130)))
    lints <- c(lintr::lint_package('r'), unlist(scripts, recursive = FALSE))
    print(lints)
    quit(status = length(lints) > 0)" benchmarks/peers/{bare_fit,five_families}.R benchmarks/packages/calls.R benchmarks/doubts.R
)

r_manual() (
  cd "$root" || return
  { echo 'pdf(NULL)'; sed -n '/^```r$/,/^```$/{/^```/!p}' README.md docs/r.md; } > "$work/manual.R"
  Rscript "$work/manual.R" > "$work/manual.log"
)

# This runs the examples and testthat too. The size of the native tool is a NOTE, and a WARNING fails.
r_check() {
  R CMD check --no-manual built/goodfit_*.tar.gz || return
  ! grep -E '^Status:.*WARNING' goodfit.Rcheck/00check.log || return
  count_tests "$(grep -oE 'PASS [0-9]+' goodfit.Rcheck/tests/testthat.Rout | tail -n 1 | cut -d ' ' -f 2)"
}

check install_debian_packages && check build_packages && check install_packages || finish
for each in packages_give_the_tools_json wheel_installs_the_command packages_install_from_git \
  python_tests python_style python_types r_style r_manual r_check; do
  check "$each"
done
finish
