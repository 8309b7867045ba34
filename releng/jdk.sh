# shellcheck shell=bash
# Sourced: finds the JDK that Tycho and BIRT need.

# Where a JDK goes that the system's packages could not provide.
own_jdk() { echo "${XDG_CACHE_HOME:-$HOME/.cache}/watertight/jdk"; }

# Exports JAVA_HOME as a JDK 21 or later, or fails.
find_jdk() {
  local jdk on_path
  on_path=$(command -v javac) && on_path=$(dirname "$(dirname "$(readlink -f "$on_path")")")
  for jdk in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /opt/java/* "$HOME"/.sdkman/candidates/java/* \
    "$HOME"/.jdks/* "$(own_jdk)/lib/jvm" /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if [ -x "$jdk/bin/javac" ] && grep -qsE '^JAVA_VERSION="(2[1-9]|[3-9][0-9])' "$jdk/release"; then
      export JAVA_HOME=$jdk
      return 0
    fi
  done
  return 1
}
