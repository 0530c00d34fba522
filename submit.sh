#!/usr/bin/env bash
# Runs Treesweep: ./submit.sh [spark-submit options] COMMAND ...
#
# Builds what is missing or stale. Uses the spark-submit of SPARK_HOME or PATH if its version fits,
# and otherwise Spark's own launcher from the jars that come with Treesweep.
set -euo pipefail

home=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")" && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
main=org.treesweep.jobs.cli.Main
logging=-Dlog4j2.configurationFile=$home/conf/log4j2.properties
# The optimising compiler waits twenty times as long as usual, so that it works on the trials and not on Spark's start.
compiler=(-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000 -XX:Tier4CompileThreshold=300000
  -XX:Tier4BackEdgeThreshold=800000)
launcher=(-XX:+UseParallelGC "${compiler[@]}" "@$home/conf/jvm.options" "$logging")

fail() {
  echo "error: $2" >&2
  exit "$1"
}

# Refuses a local file of an option that is not there. Java and Spark would pass over a missing jar in silence.
check_files() {
  local path paths=("$2")
  [[ $1 == --properties-file ]] || IFS=, read -r -a paths <<<"$2"
  for path in ${paths[@]+"${paths[@]}"}; do
    [[ -z $path || $path == *:/* || $path == *[][*?{}]* || -e $path || -e ${path%#*} ]] ||
      fail 2 "$1 $path: no such file. Give its path from the working folder, right after $1."
  done
}

# Splits the arguments at the command, and notes what concerns this script and the JVM that it starts.
spark_options=()
jvm_options=()
user_jars=
driver_memory=
driver_options=
driver_path=
properties=
loads_defaults=false
deploy_mode=
needs_submit=false
while [[ ${1:-} == -* && $1 != -h && $1 != --help && $1 != --version ]]; do
  case $1 in
    -v | --verbose | --supervise | --load-spark-defaults)
      [[ $1 != --load-spark-defaults ]] || loads_defaults=true
      spark_options+=("$1")
      shift
      continue
      ;;
    --*=*) set -- "${1%%=*}" "${1#*=}" "${@:2}" ;;
    -c) set -- --conf "${@:2}" ;;
  esac
  case $1 in
    --archives | --class | --conf | --deploy-mode | --driver-class-path | --driver-cores | --driver-default-class-path | \
      --driver-java-options | --driver-library-path | --driver-memory | --exclude-packages | --executor-cores | \
      --executor-memory | --extra-properties-file | --files | --jars | --keytab | --kill | --master | --name | \
      --num-executors | --packages | --principal | --properties-file | --proxy-user | --py-files | --queue | --remote | \
      --repositories | --status | --total-executor-cores) ;;
    *) fail 2 "$1 is not an option of spark-submit, and only those go before the command. Check its spelling, or put it after the command: ./submit.sh COMMAND ... $1" ;;
  esac
  [[ $# -ge 2 ]] || fail 2 "$1 needs a value. Options for spark-submit go before the command; see ./submit.sh --help."
  [[ $1 != --jars && $1 != --files && $1 != --properties-file ]] || check_files "$1" "$2"
  case $1=$2 in
    --driver-memory=*) driver_memory=$2 ;;
    --conf=spark.driver.memory=*) driver_memory=${driver_memory:-${2#*=}} ;;
    --conf=spark.driver.extraJavaOptions=*) driver_options=${2#*=} ;;
    --driver-java-options=*)
      read -r -a words <<<"$2"
      jvm_options+=("${words[@]}")
      ;;
    --packages=* | --jars=*:/* | --conf=spark.jars*) needs_submit=true ;;
    --jars=*) user_jars=:${2//,/:} ;;
    --driver-class-path=* | --conf=spark.driver.extraClassPath=*) driver_path=${2#spark.driver.extraClassPath=}: ;;
    --properties-file=*) properties=$2 needs_submit=true ;;
    --deploy-mode=* | --conf=spark.submit.deployMode=*) deploy_mode=${2##*=} ;;
  esac
  spark_options+=("$1" "$2")
  shift 2
done

# Prints the folder of the Spark on the PATH, if any. One from pip or conda lies apart from its commands.
spark_on_path() {
  local command
  command=$(command -v spark-submit) || return 0
  command=$(readlink -f "$command")
  env -u SPARK_HOME "${command%/*}/find_spark_home.py" 2>/dev/null || dirname "${command%/*}"
}

# Prints the Scala version of the Spark in a folder, if Treesweep can run on it.
fitting_scala() {
  if compgen -G "$1/jars/*spark-core_2.13-4.*.jar" >/dev/null; then
    echo 2.13
  elif [[ -f $home/pom.xml ]] && compgen -G "$1/jars/*spark-core_2.12-3.5.*.jar" >/dev/null; then
    echo 2.12
  fi
}

# Builds the jar if a source is newer, and links Spark's jars into one folder if they have changed.
build() {
  local stamp=$target/built
  if [[ -f $jar && -f $stamp && -z $(find "$home"/{graph-gen,algorithms,jobs}/{src/main,pom.xml} "$home/pom.xml" -newer "$stamp" -print -quit) ]]; then
    return
  fi
  command -v mvn >/dev/null || fail 1 "Treesweep is not built yet, and mvn is not on the PATH. Install Maven."
  echo "Building Treesweep.$([[ -f $stamp ]] || echo ' The first build downloads Spark.')" >&2
  touch "$stamp.next"
  if ! (cd "$home" && mvn -B -q "${profile[@]}" -Dmaven.test.skip=true -pl jobs -am package) >"$target/build.log" 2>&1 </dev/null; then
    tail -n 30 "$target/build.log" >&2
    fail 1 "the build failed; see $target/build.log."
  fi
  if ! cmp -s "$target/spark.classpath" "$own_spark/classpath"; then
    IFS=: read -r -a paths <<<"$(<"$target/spark.classpath")"
    rm -rf "$own_spark"
    mkdir -p "$own_spark/jars"
    ln -sf "${paths[@]}" "$own_spark/jars"
    archive_classes
    cp "$target/spark.classpath" "$own_spark/classpath"
  fi
  mv "$stamp.next" "$stamp"
}

# Keeps the classes that a tiny run loads, which spares every later start of Spark some seconds.
# A JVM that cannot make or use the archive does without.
archive_classes() {
  "$java" "${launcher[@]}" -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=$own_spark/classes.jsa" \
    -cp "$own_spark/jars/*" org.apache.spark.deploy.SparkSubmit --class "$main" "$jar" \
    run "$home/conf/quickstart.conf" --only examples --trials 1 --out "file:$own_spark/trial" >/dev/null 2>&1 </dev/null || true
  rm -rf "$own_spark/trial"
}

# Prints a property's value in the files that spark-submit reads: --properties-file, and else Spark's defaults.
property() {
  local defaults=${SPARK_CONF_DIR:-$SPARK_HOME/conf}/spark-defaults.conf
  [[ -r $defaults ]] && { [[ -z $properties ]] || $loads_defaults; } || defaults=/dev/null
  awk -v key="$1" '
    { sub(/^[ \t]+/, ""); sub(/[ \t\r]+$/, ""); rest = substr($0, length(key) + 1) }
    index($0, key) == 1 && sub(/^([ \t]*[=:]|[ \t])[ \t]*/, "", rest) { value = rest }
    END { print value }' "$defaults" - <"${properties:-/dev/null}"
}

# Tells whether the driver will run on the cluster.
is_cluster_mode() {
  [[ ${deploy_mode:-$(property spark.submit.deployMode)} == cluster ]]
}

# Adds the driver's heap and options to those of a JVM that this script starts itself.
size_driver() {
  local words
  if [[ ${#jvm_options[@]} == 0 && -n $driver_options ]]; then
    # Spark lets quotes hold a word together, as xargs does.
    while IFS= read -r words; do jvm_options+=("$words"); done < <(xargs printf '%s\n' <<<"$driver_options")
  fi
  [[ -n $driver_memory ]] || return 0
  [[ $driver_memory =~ ^([0-9]+[kKmMgGtT][bB]?|[0-9]{8,})$ ]] ||
    fail 2 "the driver's memory is given as '$driver_memory'. Give a whole number with its unit, as in --driver-memory 4g or 1500m."
  jvm_options=("-Xmx${driver_memory%[bB]}" ${jvm_options[@]+"${jvm_options[@]}"})
}

# In cluster mode the driver's output stays on the cluster. This reads the log of the submission, and
# says what was submitted and where to look. It passes on errors, and whatever is no line of the log.
announce() {
  local line id='' is_shown=true
  local record='^[0-9:.]+ (TRACE|DEBUG|INFO|WARN|ERROR|FATAL) '
  local submitted='(Application report for|Application status for|application ID|submitted as|created as) ((application_|driver-|spark-)[-_0-9a-f]+)'
  while IFS= read -r line; do
    if [[ $line =~ $record ]]; then
      [[ -n ${TREESWEEP_LOG:-} || $line =~ ^[^\ ]+\ (ERROR|FATAL) ]] && is_shown=true || is_shown=false
    fi
    ! $is_shown || echo "$line"
    [[ -z $id && $line =~ $submitted ]] || continue
    id=${BASH_REMATCH[2]}
    echo "Submitted: $id"
    [[ -z $results ]] || echo "Results:   $results"
    case $id in
      application_*) echo "Logs:      yarn logs -applicationId $id" ;;
      driver-*) echo "Logs:      $id/stdout and stderr in its worker's work folder, linked from the master's web page" ;;
      spark-*) echo "Logs:      kubectl logs --tail=-1 -l spark-app-selector=$id,spark-role=driver" ;;
    esac
  done >&2
}

command -v "$java" >/dev/null || fail 1 "no Java was found. Install a JDK, 17 or newer, or set JAVA_HOME."
# Under the C locale, Java cannot open a file with an accent in its name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# A command goes through spark-submit if it starts Spark, and also if it may open a file that is not
# local, so that it sees the settings and jars that a run would. Any other starts quicker without.
starts_spark=false
results=
case ${1:-} in
  run | sql | report | generate | export) starts_spark=true ;;
  replay) needs_submit=true ;;
esac
[[ ${1:-} != run ]] || results="results/ and the name of the settings file"
previous=
for argument in "$@"; do
  [[ $previous != --out && $argument != --out=* ]] || results=${argument#--out=}
  case $argument in
    -h | --help) starts_spark=false needs_submit=false && break ;;
    --dry-run) starts_spark=false needs_submit=true ;;
    *:/*) needs_submit=true ;;
  esac
  previous=$argument
done
! $starts_spark || needs_submit=true
[[ -z $results || $results == *:/* ]] || results+=", on the cluster's default file system"

spark=
scala=
if $needs_submit; then
  for candidate in "${SPARK_HOME:-}" "$(spark_on_path)"; do
    [[ -n $candidate && -z $spark ]] || continue
    scala=$(fitting_scala "$candidate")
    if [[ -n $scala ]]; then
      spark=$candidate
    else
      echo "The Spark in $candidate is not one that this build runs on, so it is passed over. Set SPARK_HOME to a Spark 4." >&2
    fi
  done
fi

if [[ -f $home/pom.xml ]]; then
  target=$home/jobs/target
  profile=(-P '!spark3')
  if [[ $scala == 2.12 ]]; then
    target=$target/spark3
    profile=(-P spark3)
  fi
  jar=$target/treesweep.jar
  own_spark=$target/spark
  mkdir -p "$target"
  # Two commands started together must not build at once.
  if command -v flock >/dev/null && [[ -w $target ]]; then
    (flock 9 && build) 9>"$target/build.lock"
  else
    build
  fi
else
  jar=$home/treesweep.jar
  own_spark=$home/spark
fi

if ! $needs_submit; then
  size_driver
  exec "$java" -XX:+UseSerialGC -XX:MaxRAMPercentage=50 "$logging" ${jvm_options[@]+"${jvm_options[@]}"} \
    -cp "$driver_path$jar$user_jars:$own_spark/jars/*" "$main" "$@"
fi

export SPARK_HOME=${spark:-$own_spark}
exported_memory=${SPARK_DRIVER_MEMORY:-}
if ! $starts_spark; then
  # Such a command runs here whatever the master is, and may still take half of the memory.
  deploy_mode=client
  spark_options+=(--master local --deploy-mode client)
  launcher+=(-XX:MaxRAMPercentage=50)
  if pages=$(getconf _PHYS_PAGES 2>/dev/null); then
    export SPARK_DRIVER_MEMORY=${SPARK_DRIVER_MEMORY:-$((pages * $(getconf PAGESIZE) / 2 >> 20))m}
  fi
fi
submit_log=-Dtreesweep.submit.log=${TREESWEEP_LOG:-off}
! is_cluster_mode || submit_log=-Dtreesweep.submit.log=info

if [[ -x $SPARK_HOME/bin/spark-submit ]]; then
  export SPARK_SUBMIT_OPTS="\"$logging\" $submit_log ${SPARK_SUBMIT_OPTS:-}"
  submit=("$SPARK_HOME/bin/spark-submit")
else
  export SPARK_SCALA_VERSION=${scala:-2.13}
  if is_cluster_mode; then
    driver_memory='' driver_options=''
  else
    # The driver is this JVM, so it is too late for Spark to apply these properties once it runs.
    driver_memory=${driver_memory:-$(property spark.driver.memory)}
    driver_memory=${driver_memory:-$exported_memory}
    driver_options=${driver_options:-$(property spark.driver.extraJavaOptions)}
    listed_path=$(property spark.driver.extraClassPath)
    driver_path=${driver_path:-${listed_path:+$listed_path:}}
  fi
  size_driver
  [[ ! -f $SPARK_HOME/classes.jsa ]] || launcher+=("-XX:SharedArchiveFile=$SPARK_HOME/classes.jsa" '-Xlog:cds*=off')
  submit=("$java" "${launcher[@]}" "$submit_log" ${jvm_options[@]+"${jvm_options[@]}"}
    -cp "$driver_path$SPARK_HOME/jars/*${HADOOP_CONF_DIR:+:$HADOOP_CONF_DIR}${YARN_CONF_DIR:+:$YARN_CONF_DIR}"
    org.apache.spark.deploy.SparkSubmit)
fi
submit+=(--class "$main" ${spark_options[@]+"${spark_options[@]}"} "$jar" "$@")
is_cluster_mode || exec "${submit[@]}"
"${submit[@]}" 2>&1 | announce
