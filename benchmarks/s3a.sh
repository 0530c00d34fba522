#!/usr/bin/env bash
# A run, a kill, a resume and the other commands on S3A, against SeaweedFS on loopback, with the rows of a local run.
# It downloads the connector (700 MB), and with micromamba SeaweedFS, unless weed is on the PATH.
# shellcheck source=benchmarks/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

if ! command -v weed >/dev/null; then
  micromamba create -q -y -p "$scratch/seaweedfs" -c conda-forge seaweedfs >&2
  PATH=$scratch/seaweedfs/bin:$PATH
fi
fetch "org.apache.hadoop:hadoop-aws:$(version hadoop)" software.amazon.awssdk:bundle:2.35.4 \
  software.amazon.s3.analyticsaccelerator:analyticsaccelerator-s3:1.3.1
jars=$(printf '%s,' "$scratch"/jars/*)

port=${PORT:-18330}
mkdir "$scratch/store" "$scratch/conf"
cat >"$scratch/identities.json" <<EOF
{"identities": [{"name": "test", "actions": ["Admin"], "credentials": [{"accessKey": "test", "secretKey": "test-secret"}]}]}
EOF
weed server -dir="$scratch/store" -ip=127.0.0.1 -ip.bind=127.0.0.1 -master.telemetry=false -master.volumeSizeLimitMB=64 \
  -master.port="$port" -volume.port=$((port + 1)) -volume.max=30 -volume.preStopSeconds=0 \
  -filer.port=$((port + 2)) -filer.localSocket="$scratch/filer.sock" \
  -s3 -s3.port=$((port + 3)) -s3.port.iceberg=0 -s3.localSocket="$scratch/s3.sock" -s3.config="$scratch/identities.json" \
  &>"$scratch/store.log" &
daemons+=($!)

# put FILE NAME: stores a file in the bucket, without Hadoop.
put() {
  curl -fsS --noproxy '*' -o /dev/null -F "file=@$1" "http://127.0.0.1:$((port + 2))/buckets/sweeps/$2"
}
await $! put "$home/conf/large-sweep.conf" large-sweep.conf
put "$home/conf/examples/metro.graphml" metro.graphml

# Keys, region and endpoint are all given, so the AWS SDK asks no other host.
export AWS_EC2_METADATA_DISABLED=true
cat >"$scratch/conf/spark-defaults.conf" <<EOF
spark.hadoop.fs.s3a.endpoint http://127.0.0.1:$((port + 3))
spark.hadoop.fs.s3a.endpoint.region us-east-1
spark.hadoop.fs.s3a.path.style.access true
spark.hadoop.fs.s3a.aws.credentials.provider org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider
spark.hadoop.fs.s3a.access.key test
spark.hadoop.fs.s3a.secret.key test-secret
EOF
submit=("$home/submit.sh" --properties-file "$scratch/conf/spark-defaults.conf" --jars "${jars%,}")
sweep=(--only flat --trials 15000 --set batch-memory=6)
run=(run s3a://sweeps/large-sweep.conf "${sweep[@]}" --out s3a://sweeps/out)

"${submit[@]}" "${run[@]}" &>"$scratch/killed.log" &
daemons+=($!)
await $! grep -q 'left$' "$scratch/killed.log"
kill -9 $!
wait $! 2>/dev/null || true
TREESWEEP_LOG=warn expect '^Resuming' "${submit[@]}" "${run[@]}"
if grep Exception "$scratch/output"; then
  echo "The run logged an exception." >&2
  exit 1
fi

expect '^Tables' "$home/submit.sh" run "$home/conf/large-sweep.conf" "${sweep[@]}" --distances local --out "$scratch/local"
echo "spark.jars ${jars%,}" >>"$scratch/conf/spark-defaults.conf"
SPARK_CONF_DIR=$scratch/conf same "$scratch/local" s3a://sweeps/out

expect 'metro' "${submit[@]}" inspect s3a://sweeps/metro.graphml
expect 'trials' "${submit[@]}" "${run[@]}" --dry-run
expect 'The topology is in' "${submit[@]}" replay s3a://sweeps/out --experiment flat --trial 7 --out "$scratch/replay"

# A run on another machine shows that it is alive by rewriting its lock, which no cache may hide.
while true; do
  printf 'elsewhere\n1\n%s\n' "$(date +%s)" >"$scratch/lock"
  put "$scratch/lock" out/_lock/other
  sleep 5
done &
daemons+=($!)
if "${submit[@]}" "${run[@]}" &>"$scratch/output" || ! grep 'is in use by another run' "$scratch/output"; then
  cat "$scratch/output" >&2
  echo "A folder in use was not refused." >&2
  exit 1
fi
