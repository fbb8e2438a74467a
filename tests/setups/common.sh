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
  "${MVN:-mvn}" -B -ntp "$@"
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

# Edits a file as a user would between builds. A tool that takes close times as equal needs an EDIT_DELAY.
edit() {
  sleep "${EDIT_DELAY:-0.1}"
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

# An edit to a caller compiles the caller again, and nothing of the client.
# expect_client_left_alone CLASSES BUILD_COMMAND...
expect_client_left_alone() {
  touch before
  edit '$a // An edit.' src/main/java/com/example/notes/Main.java
  "${@:2}"
  [[ $1/com/example/notes/Main.class -nt before ]] || fail "the edited file was not compiled"
  [[ -z $(find "$1" \( -name 'Note.class' -o -name 'NotesClient.class' \) -newer before) ]] ||
    fail "an unrelated edit compiled the client"
}

# A property that is renamed fails the code that uses it, build after build, until it has its name again.
# expect_callers_broken BUILD_COMMAND...
expect_callers_broken() {
  edit 's/text/words/' src/main/openapi/note.yaml
  expect_failure 'Main.java' "$@"
  expect_failure 'cannot find symbol' "$@"
  edit 's/words/text/' src/main/openapi/note.yaml
  "$@"
}

# Runs the one command in README.md, and compares what it prints with the block that follows it.
expect_readme() {
  local command expected
  command=$(awk '/^```/ {fences++; next} fences == 1' README.md)
  expected=$(awk '/^```/ {fences++; next} fences == 3' README.md)
  # Debian's Maven prints colour codes even when it is quiet.
  [[ -n $expected && $(bash -c "$command" | sed 's/\x1b\[[0-9;]*m//g') == "$expected" ]] ||
    fail "'$command' does not print what README.md says, but: $(bash -c "$command" 2>&1)"
}
