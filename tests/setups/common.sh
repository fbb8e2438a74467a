# What the trials share. Each runs in an empty folder of its own, with $JARS filled by .ci/setups.
# shellcheck shell=bash disable=SC2034
set -euo pipefail
shopt -s globstar inherit_errexit

HERE=$(cd "$(dirname "$0")" && pwd)
ROOT=$(cd "$HERE/../../.." && pwd)
ALL_JAR=$(echo "$JARS"/tools/stubwright-processor-*-all.jar)
# The runtime and its three dependencies.
RUNTIME=$(printf '%s:' "$JARS"/runtime/*.jar)
RUNTIME=${RUNTIME%:}

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

maven() {
  mvn -B -ntp "$@"
}

# Starts from the standalone example, with the trial's own files on top.
copy_project() {
  cp -r "$ROOT"/examples/standalone/{pom.xml,src} .
  find "$HERE" -mindepth 1 -maxdepth 1 ! -name run -exec cp -r {} . \;
}

# expect_output TEXT COMMAND...
expect_output() {
  local actual
  actual=$("${@:2}")
  [[ $actual == "$1" ]] || fail "expected '$1', but ${*:2} printed '$actual'"
}

# expect_failure TEXT COMMAND...
expect_failure() {
  if "${@:2}" >failure.log 2>&1; then
    fail "${*:2} succeeded"
  fi
  grep -qF -- "$1" failure.log || fail "expected '$1' in: $(cat failure.log)"
}

# The job of every set-up: the example's program makes a call through the generated client.
expect_note() {
  expect_output 'Note 1: Buy milk (PINK)' "$@"
}

# expect_accessor CLASSES TYPE NAME
expect_accessor() {
  local members
  members=$(javap -cp "$1" "$2")
  [[ $members == *" $3();"* ]] || fail "$2 has no $3()"
}

# Edits the description as a user would between builds. Ant takes times within a second of each other as equal.
edit() {
  sleep 1.1
  sed -i "$@"
}

# expect_edits_followed CLASSES BUILD_COMMAND...
expect_edits_followed() {
  local model=$1/com/example/notes/model
  touch before
  "${@:2}"
  [[ -z $(find "$1" -name '*.class' -newer before) ]] || fail "an unedited build compiled something"

  edit 's/^properties:/&\n  pinned: {type: boolean}/' src/main/openapi/note.yaml
  "${@:2}"
  expect_accessor "$1" com.example.notes.model.Note pinned

  [[ -f $model/Label.class ]] || fail "there is no Label to remove"
  edit '/Label:/d' src/main/openapi/notes.yaml
  "${@:2}"
  [[ -z $(find . -name 'Label*') ]] || fail "a removed schema left $(find . -name 'Label*')"

  touch before
  "${@:2}"
  [[ -z $(find "$1" -name '*.class' -newer before) ]] || fail "a build after a regeneration compiled something"
  expect_note java -cp "$1:$RUNTIME" com.example.notes.Main
}
