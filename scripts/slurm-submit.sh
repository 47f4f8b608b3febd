#!/usr/bin/env bash
# Submits a study to Slurm as a job array, and a merge that waits for it. docs/clusters.md explains the details.
set -euo pipefail

usage() {
  cat >&2 <<'TEXT'
usage: slurm-submit.sh [--critical] STUDY.toml DIR SHARDS [SBATCH_OPTION...]

  --critical      the study is one of critical values
  DIR             a folder that every node can see; the results appear in DIR/results.txt and DIR/results.json
  SHARDS          the number of array tasks
  SBATCH_OPTION   passed to both jobs, such as --partition=short --time=1:00:00 --cpus-per-task=8
                  --array=%10 lets at most 10 tasks run at once

GOODFIT names the program, if it is not on the PATH. The ids of the two jobs go to standard output.
TEXT
  exit 2
}

fail() {
  echo "error: $1" >&2
  exit 2
}

read_throttle() {
  [[ $1 =~ ^([0-9]+-[0-9]+)?(%[0-9]+)?$ ]] ||
    fail "SHARDS sets the tasks of the array. To limit how many run at once, give --array=%10."
  throttle=${BASH_REMATCH[2]}
}

# Slurm's default holds where the cluster does not say.
largest_array() {
  local size
  size=$(scontrol show config 2>/dev/null | awk '$1 == "MaxArraySize" { print $3 }') || true
  [[ $size =~ ^[1-9][0-9]*$ ]] && echo "$size" || echo 1001
}

kind=power
if [[ ${1-} == --critical ]]; then
  kind=critical
  shift
fi
(($# >= 3)) || usage
study=$1 folder=$2 shards=$3
shift 3
[[ $shards =~ ^[1-9][0-9]{0,5}$ ]] || fail "SHARDS must be a whole number from 1 to 999999, such as 50."

# The script sets the array's range itself, and needs the job ids that --quiet would hide.
options=() throttle=
unset SBATCH_ARRAY_INX
while (($#)); do
  case $1 in
    -Q | --quiet) ;;
    -a | --array) (($# > 1)) || usage; read_throttle "$2"; shift ;;
    --array=*) read_throttle "${1#*=}" ;;
    -a*) read_throttle "${1#-a}" ;;
    *) options+=("$1") ;;
  esac
  shift
done

command -v sbatch >/dev/null || fail "sbatch is not on the PATH. Run this on a node that can submit to Slurm."
goodfit=$(command -v "${GOODFIT:-goodfit}") || fail "Cannot find goodfit. Put it on the PATH, or name it in GOODFIT."
goodfit=$(realpath -s -- "$goodfit")
folder=$(realpath -m -- "$folder")

# A mistake in the study, or another study's folder, is refused here and not in the queue.
units=$("$goodfit" "$kind" --out "$folder" --prepare -- "$study")
shards=$((shards < units ? shards : units))
largest=$(largest_array)
if ((shards > largest)); then
  echo "note: Using $largest shards, the most that a job array may have here (MaxArraySize)." >&2
  shards=$largest
fi

# The jobs read a copy, so that the study file may change while they wait.
mkdir -p "$folder/slurm"
cp -- "$study" "$folder/slurm/study.$$"
mv "$folder/slurm/study.$$" "$folder/slurm/study.toml"

# Paths reach the jobs as arguments and as their working folder, never as shell text.
# sbatch answers "ID", or "ID;CLUSTER" when it has picked one of several clusters.
submit() {
  local answer
  answer=$(sbatch --parsable --chdir="$folder" "$@") || exit
  [[ $answer =~ ^[0-9]+(\;.+)?$ ]] || fail "sbatch gave no job id, so nothing more was submitted. Check its options, and squeue."
  echo "$answer"
}

array=$(submit --job-name=goodfit --output=slurm/shard-%A-%a.log --requeue ${options[@]+"${options[@]}"} \
  --array="0-$((shards - 1))$throttle" /dev/stdin "$goodfit" "$kind" "$shards" <<'JOB'
#!/bin/sh
exec "$1" "$2" slurm/study.toml --out . --shard "$SLURM_ARRAY_TASK_ID/$3" --threads "${SLURM_CPUS_PER_TASK:-1}"
JOB
)
echo "${array%%;*}"

# A job can wait only for a job on its own cluster.
[[ $array != *\;* ]] || options+=("--clusters=${array#*;}")

# The merge runs even if a shard fails, so that its log names what is missing.
merge=$(submit --job-name=goodfit-merge --output=slurm/merge-%j.log ${options[@]+"${options[@]}"} \
  --cpus-per-task=1 --dependency="afterany:${array%%;*}" /dev/stdin "$goodfit" <<'JOB'
#!/bin/sh
set -e
"$1" merge . --format json >"slurm/$SLURM_JOB_ID.json"
"$1" merge . >"slurm/$SLURM_JOB_ID.txt"
mv "slurm/$SLURM_JOB_ID.json" results.json
mv "slurm/$SLURM_JOB_ID.txt" results.txt
JOB
)
echo "${merge%%;*}"
echo "Submitted $units units in $shards shards. The results will be in $folder/results.txt, and the logs in $folder/slurm." >&2
