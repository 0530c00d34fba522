#!/usr/bin/env bash
# A supervised driver that was started with --overwrite loses its worker. The master starts it on another, under a new id.
# It must delete the results of an earlier submission, but not what it has committed itself.
# shellcheck source=benchmarks/cluster.sh
source "$(dirname "${BASH_SOURCE[0]}")/cluster.sh"

# worker NUMBER: starts one with room for a driver and an executor.
worker() {
  daemon "0-$(($(nproc) - 1))" worker.Worker --cores 2 --memory 3g --work-dir "$scratch/worker-$1" "$master"
}

sweep=(run "$home/conf/large-sweep.conf" --only flat --trials 15000 --set batch-memory=6)
supervised=("$home/submit.sh" "${cluster[@]}" --total-executor-cores 1 --conf spark.driver.host=127.0.0.1 --deploy-mode cluster
  --supervise "${sweep[@]}" --out "file:$scratch/out" --overwrite)
worker 1
await $! grep -q "Registering worker" "$scratch/daemons.log"
first=$!
expect '^Submitted' "${supervised[@]}" --set seed=2 --distances local
await "$first" grep -q '"complete" : true' "$scratch/out/run.json"

expect '^Submitted' "${supervised[@]}"
id=$(sed -n 's/^Submitted: //p' "$scratch/output")
await "$first" grep -q 'left$' "$scratch/worker-1/$id/stderr"
# The driver and its executor end with their worker.
kill -9 "$first"
worker 2
await $! grep -q '"complete" : true' "$scratch/out/run.json"
expect '^Resuming' cat "$scratch"/worker-2/driver-*/stderr
expect '^Tables' "$home/submit.sh" "${sweep[@]}" --distances local --out "$scratch/local"
same "$scratch/local" "$scratch/out"
