# shellcheck shell=bash
# What the benchmark scripts share: a scratch folder, and timed runs of submit.sh.
set -euo pipefail
home=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
daemons=()
trap 'kill "${daemons[@]}" 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT
export SPARK_LOCAL_IP=127.0.0.1
"$home/submit.sh" list >/dev/null

# fetch GROUP:ARTIFACT:VERSION...: copies jars from Maven's repository into $scratch/jars.
fetch() {
  local artifact
  for artifact in "$@"; do
    (cd "$home" && mvn -B -q -N dependency:copy "-Dartifact=$artifact" "-DoutputDirectory=$scratch/jars" >&2)
  done
}

# version NAME: a version that the build sets, such as hadoop.
version() {
  sed -n "s/.*<$1.version>\(.*\)<.*/\1/p" "$home/pom.xml" | head -n 1
}

# await PID COMMAND...: waits until the command succeeds, which must be before the process ends.
await() {
  until "${@:2}" &>/dev/null; do
    kill -0 "$1" 2>/dev/null || { echo "The process ended before this held: ${*:2}" >&2 && return 1; }
    sleep 0.2
  done
}

# expect PATTERN COMMAND...: runs the command, and fails unless it succeeds and prints the pattern.
expect() {
  if ! "${@:2}" >"$scratch/output" 2>&1 || ! grep -E -m 1 -- "$1" "$scratch/output"; then
    cat "$scratch/output" >&2
    echo "Expected success and '$1' of: ${*:2}" >&2
    return 1
  fi
}

# measure LABEL ARGUMENT...: runs submit.sh, and prints its time, its busy cores, its peak memory,
# and the most heap that was in use after a collection (of the kind in COLLECTION, if that is set).
measure() {
  local label=$1 log=$scratch/gc.log seconds busy kilobytes heap
  shift
  rm -f "$log"
  /usr/bin/time -o "$scratch/time" -f '%e %P %M' "$home/submit.sh" --driver-memory "${HEAP:-2g}" \
    --driver-java-options "-Xlog:gc:file=$log:none:filecount=0" "$@" >"$scratch/output" 2>&1 || {
    cat "$scratch/output" >&2
    return 1
  }
  read -r seconds busy kilobytes <"$scratch/time"
  heap=$(sed -n "s/.*${COLLECTION:-Pause}.*->\([0-9]*\)M.*/\1/p" "$log" | sort -n | tail -n 1)
  printf '%-44s %7.1f s  %5s busy  %5d MB resident  %5d MB heap\n' "$label" "$seconds" "$busy" $((kilobytes / 1024)) "$heap"
}

# digest DIR: a count and a hash of every row of the centers study and of the curves.
digest() {
  "$home/submit.sh" sql "$1" --format csv "SELECT count(*), sum(h) FROM (
    SELECT hash(*) AS h FROM centers UNION ALL SELECT hash(*) FROM topologies
    UNION ALL SELECT hash(experiment, point_id, variant, metric, n, mean, stddev, p90) FROM curves)" | tail -n 1
}

# same DIR...: fails unless all folders have the rows of the first.
same() {
  local expected folder
  expected=$(digest "$1")
  for folder in "${@:2}"; do
    if [[ $(digest "$folder") != "$expected" ]]; then
      echo "The rows of $folder differ from those of $1." >&2
      return 1
    fi
  done
  echo "Equal rows (count, hash): $expected"
}
