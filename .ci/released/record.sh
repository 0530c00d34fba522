#!/usr/bin/env bash
# Packs the public classes of a release into api.jar, which every build is held against:
#   .ci/released/record.sh COMMIT
# The jar is committed, so that the check needs neither git's history nor a second build.
set -euo pipefail
here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git -C "$here/../.." archive "${1:?Give the released commit.}" | tar -x -C "$scratch"
(cd "$scratch" && mvn -B -q -Dmaven.compiler.debug=false -pl jobs -am compile)
mkdir "$scratch/api"
for module in graph-gen algorithms jobs; do
  cd "$scratch/$module/target/classes"
  find . -name '*.class' -not -path '*/internal/*' -print0 | xargs -0 javap -public |
    sed -nE 's/^public [a-z ]*(class|interface) ([[:alnum:].$]+).*/\2/p' | tr . / |
    while read -r type; do
      # A nested type is offered only if the type around it is.
      if grep -q '^public ' "../../src/main/java/${type%%\$*}.java"; then
        cp --parents "$type.class" "$scratch/api"
      fi
    done
done
echo "Released-Commit: $(git -C "$here" rev-parse "$1")" >"$scratch/manifest"
jar --create --file "$here/api.jar" --manifest "$scratch/manifest" -C "$scratch/api" .
