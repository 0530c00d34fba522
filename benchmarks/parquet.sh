#!/usr/bin/env bash
# A whole sweep with Treesweep's writer of Parquet pages, and with Parquet's own writer in its place, by turns.
#   benchmarks/parquet.sh [TRIALS]
# shellcheck source=benchmarks/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

# Two installations that differ in one class.
for writer in own library; do
  mkdir "$scratch/$writer"
  cp -r "$home"/{submit.sh,conf,jobs/target/treesweep.jar} "$scratch/$writer"
  ln -s "$home/jobs/target/spark" "$scratch/$writer"
done
sed 's/^package .*/package org.treesweep.jobs.storage;/; s/LibraryTableFile/TableFile/g' \
  "$home/benchmarks/src/main/java/org/treesweep/benchmarks/LibraryTableFile.java" >"$scratch/TableFile.java"
javac -proc:none -nowarn -cp "$home/jobs/target/treesweep.jar:$home/jobs/target/spark/jars/*" -d "$scratch/classes" "$scratch/TableFile.java"
jar --update --file "$scratch/library/treesweep.jar" -C "$scratch/classes" .

for writer in own library library own; do
  home=$scratch/$writer measure "$writer writer" run "$scratch/own/conf/large-sweep.conf" --only flat --trials "${1:-500000}" \
    --distances local --out "$scratch/$writer/out" --overwrite
done
same "$scratch/own/out" "$scratch/library/out"
