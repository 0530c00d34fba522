#!/usr/bin/env bash
# YARN and HDFS on loopback: a run in each deploy mode, with the rows of a local run. In cluster mode the driver is
# killed, and its second attempt must resume although the command says --overwrite.
# shellcheck source=benchmarks/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

fetch "org.apache.hadoop:hadoop-client-minicluster:$(version minicluster)" org.bouncycastle:bc{prov,pkix,util}-jdk18on:1.82 \
  javax.xml.bind:jaxb-api:2.2.11
port=${PORT:-18020}
export JAVA_HOME=${JAVA_HOME:-$(dirname "$(dirname "$(readlink -f "$(command -v java)")")")}
sweep=(--only flat --trials 15000 --set batch-memory=6)
expect '^Tables' "$home/submit.sh" run "$home/conf/large-sweep.conf" "${sweep[@]}" --distances local --out "$scratch/local"

export HADOOP_CONF_DIR=$scratch/conf
mkdir "$HADOOP_CONF_DIR"

# site NAME KEY=VALUE...: writes one of Hadoop's files of settings.
site() {
  local setting
  {
    echo '<configuration>'
    for setting in "${@:2}"; do
      echo "<property><name>${setting%%=*}</name><value>${setting#*=}</value></property>"
    done
    echo '</configuration>'
  } >"$HADOOP_CONF_DIR/$1-site.xml"
}

site core "fs.defaultFS=hdfs://127.0.0.1:$port" "hadoop.tmp.dir=$scratch/hadoop"
site hdfs dfs.replication=1 dfs.{namenode.http-,datanode.,datanode.http.,datanode.ipc.}address=127.0.0.1:0
site yarn yarn.{resource,node}manager.{hostname,bind-host}=127.0.0.1 "yarn.resourcemanager.address=127.0.0.1:$((port + 1))" \
  "yarn.resourcemanager.scheduler.address=127.0.0.1:$((port + 2))" "yarn.resourcemanager.resource-tracker.address=127.0.0.1:$((port + 3))" \
  "yarn.resourcemanager.admin.address=127.0.0.1:$((port + 4))" "yarn.resourcemanager.webapp.address=127.0.0.1:$((port + 5))" \
  "yarn.nodemanager.localizer.address=127.0.0.1:$((port + 6))" "yarn.nodemanager.webapp.address=127.0.0.1:$((port + 7))" \
  "yarn.nodemanager.log-dirs=$scratch/logs" yarn.nodemanager.resource.memory-mb=6144 yarn.nodemanager.{p,v}mem-check-enabled=false \
  yarn.nodemanager.disk-health-checker.enable=false yarn.scheduler.capacity.root.{queues=default,default.capacity=100} \
  yarn.scheduler.capacity.maximum-am-resource-percent=1
cat >"$scratch/properties" <<EOF
spark.master yarn
spark.driver.host 127.0.0.1
spark.driver.memory 1g
spark.executor.memory 1g
spark.ui.enabled false
spark.sql.shuffle.partitions 2
spark.executorEnv.SPARK_LOCAL_IP 127.0.0.1
spark.yarn.appMasterEnv.SPARK_LOCAL_IP 127.0.0.1
EOF
submit=("$home/submit.sh" --properties-file "$scratch/properties")

hadoop=(java "@$home/conf/jvm.options" -XX:TieredStopAtLevel=1 "-Dlog4j2.configurationFile=$home/conf/log4j2.properties"
  -cp "$HADOOP_CONF_DIR:$home/jobs/target/spark/jars/*:$scratch/jars/*")
"${hadoop[@]}" org.apache.hadoop.hdfs.server.namenode.NameNode -format >/dev/null
for daemon in hdfs.server.{namenode.NameNode,datanode.DataNode} yarn.server.{resourcemanager.ResourceManager,nodemanager.NodeManager}; do
  TREESWEEP_LOG=info "${hadoop[@]}" "org.apache.hadoop.$daemon" &>"$scratch/${daemon##*.}.log" &
  daemons+=($!)
done
await "${daemons[1]}" grep -q 'Successfully sent block report' "$scratch/DataNode.log"
await "${daemons[2]}" grep -q 'NodeManager from node .* registered' "$scratch/ResourceManager.log"
"${hadoop[@]}" org.apache.hadoop.fs.FsShell -put "$home/conf/large-sweep.conf" "$home/conf/examples/metro.graphml" /
run=(run hdfs:///large-sweep.conf "${sweep[@]}")

"${submit[@]}" --deploy-mode cluster --num-executors 2 "${run[@]}" --out /cluster --overwrite &>"$scratch/cluster.log" &
client=$!
await "$client" grep -q '^Logs' "$scratch/cluster.log"
cat "$scratch/cluster.log"
id=$(sed -n 's/^Submitted: //p' "$scratch/cluster.log")
first=container_${id#application_}_01_000001
await "$client" grep -q 'left$' "$scratch/logs/$id/$first/stderr"
# The NodeManager notes the process group of each container.
kill -9 -- "-$(cat "$scratch/hadoop/nm-local-dir/nmPrivate/$id/$first/$first.pid")"
wait "$client"
expect '^Resuming' cat "$scratch/logs/$id/${first/_01_/_02_}/stderr"

# These commands start no Spark, and find the NameNode only in HADOOP_CONF_DIR.
expect 'metro' "$home/submit.sh" inspect hdfs:///metro.graphml
expect 'trials' "${submit[@]}" --deploy-mode cluster "${run[@]}" --dry-run

expect '^Tables' "${submit[@]}" --conf spark.dynamicAllocation.enabled=true --conf spark.dynamicAllocation.maxExecutors=2 \
  "${run[@]}" --out /client
expect 'The topology is in' "$home/submit.sh" replay /client --experiment flat --trial 7 --out "$scratch/replay"

same "file:$scratch/local" /client /cluster
