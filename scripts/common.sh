# What the scripts here and in .ci share.
# shellcheck shell=bash disable=SC2034
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
VERSION=$(sed -n 's:^  <version>\(.*\)</version>:\1:p' "$ROOT/pom.xml")
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}
# For runs that are too short for the optimising compiler to pay.
QUICK_JVM="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"

# The folder of third-party data that npm does not have; empty if there is none.
if [[ -z ${STUBWRIGHT_CORPUS+set} && -d $ROOT/../shared/corpus ]]; then
  STUBWRIGHT_CORPUS=$ROOT/../shared/corpus
fi
if [[ -n ${STUBWRIGHT_CORPUS:-} ]]; then
  if [[ ! -d $STUBWRIGHT_CORPUS ]]; then
    echo "STUBWRIGHT_CORPUS names $STUBWRIGHT_CORPUS, which is no folder." >&2
    exit 2
  fi
  STUBWRIGHT_CORPUS=$(realpath "$STUBWRIGHT_CORPUS")
fi
export STUBWRIGHT_CORPUS=${STUBWRIGHT_CORPUS:-}

# Says that a check was left out, and why. .ci/run lists these at its end.
skipped() {
  echo "Skipped: $*" | tee -a "${SKIPPED_LIST:-/dev/null}"
}

# Prints the class path of a module under tests/, after building it if its sources or the product's have changed.
# It names copies of what was built, so that another build may run while they are in use.
class_path_of() {
  local module=$ROOT/tests/$1 entry
  local paths=$module/target/class-path.txt copies=$module/target/copies
  local sources=("$ROOT"/pom.xml {"$ROOT"/{runtime,processor,tests/conformance},"$module"}/{pom.xml,src/main})
  if [[ ! -f $copies/class-path.txt || -n $(find "${sources[@]}" -newer "$copies/class-path.txt" -print -quit) ]]; then
    if [[ ! -f $paths || -n $(find "${sources[@]}" -newer "$paths" -print -quit) ]]; then
      MAVEN_OPTS="${MAVEN_OPTS:-} $QUICK_JVM" \
        mvn -B -q -f "$ROOT/pom.xml" -Dquick -DskipTests -pl "tests/$1" -am package >&2 || return
    fi
    rm -rf "$copies"
    mkdir "$copies"
    tr : '\n' <<<"$module/target/classes:$(cat "$paths")" | while read -r entry; do
      if [[ $entry == "$ROOT"/* ]]; then
        cp -r "$entry" "$copies"
        entry=$copies/${entry##*/}
      fi
      echo "$entry"
    done | paste -sd: >"$copies/class-path.txt"
  fi
  cat "$copies/class-path.txt"
}
