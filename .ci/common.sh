# Shared by the scripts that test Free-FISTA from outside its build.
# shellcheck shell=bash
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
out=$scratch/stdout
err=$scratch/stderr

# Prints the JDK in use, and then the newest one installed if that is another.
jdks() {
  local current newest
  current=$(readlink -f "${JAVA_HOME:-$(dirname "$(readlink -f "$(command -v javac)")")/..}")
  newest=$(grep -Hs '^JAVA_VERSION=' /usr/lib/jvm/*/release | sort -t'"' -k2,2V | tail -1 || true)
  newest=$(readlink -f "${newest%/release:*}" || true)
  echo "$current"
  if [ -x "$newest/bin/java" ] && [ "$newest" != "$current" ]; then
    echo "$newest"
  fi
}

fail() {
  echo "FAILED: $1" >&2
  echo "after: ${last:-}" >&2
  tail -n 30 "$out" "$err" >&2
  exit 1
}

# exits CODE COMMAND...: runs a command, keeping its output in $out and $err.
exits() {
  local expected=$1 code=0
  shift
  last="$*"
  timeout 900 "$@" </dev/null >"$out" 2>"$err" || code=$?
  [ "$code" = "$expected" ] || fail "exit code $code, not $expected"
}

# Copies the demo's files here. They are made once for each build of the launcher.
demo_files() {
  local made=$root/target/launcher/free-fista-demo
  exits 0 "$root/free-fista" --version
  if [ ! -d "$made" ]; then
    exits 0 "$root/free-fista" demo
    mv free-fista-demo "$made"
  fi
  cp -R "$made" .
}

# says FILE TEXT...: requires every text in a file.
says() {
  local file=$1 text
  shift
  for text in "$@"; do
    grep -qF -- "$text" "$file" || fail "'$text' is missing from ${file##*/}"
  done
}

# Requires an empty standard error, but for the JVM's own notice that the Vector API is on.
quiet() {
  ! grep -qv '^WARNING: Using incubator modules: jdk.incubator.vector$' "$err" ||
    fail "something was written to standard error"
}

# holds EXPRESSION: requires a jq expression to be true of the JSON in $out.
holds() {
  [ "$(jq "def near(\$x): (. - \$x | fabs) < 1e-6; $1" "$out")" = true ] || fail "not true: $1"
}
