# shellcheck shell=bash
# Sourced with $root set: knows whether the checkout's built product is up to date.

# shellcheck source=releng/packages.sh
. "${root:?}/releng/packages.sh"

products=$root/releng/org.watertight.product/target/products/watertight
case $(uname) in
  Darwin) product=$products/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) product=$products/linux/gtk/x86_64 ;;
esac
stamp=$root/releng/org.watertight.product/target/built-from

sources_checksum() {
  (cd "$root" && find pom.xml README.md LICENSE NOTICE.md .mvn bundles docs features releng \
    \( -name target -o -name bin -o -name src-gen -o -name fonts -o -name '.polyglot.*' -o -name '.tycho-*' -o -name pom.tycho \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
}

is_built() { [ -f "$product/watertight" ] && [ "$(cat "$stamp" 2>/dev/null)" = "$(sources_checksum)" ]; }

# Holds the checkout until file descriptor 9 closes, so that two commands never build at once.
lock_checkout() {
  mkdir -p "$root/.build"
  exec 9>"$root/.build/lock"
  if command -v flock >/dev/null; then flock 9; fi
}

build_if_changed() {
  local sources
  require jdk
  if is_built; then return; fi
  lock_checkout
  if ! is_built; then
    echo "watertight: building, which takes a few minutes the first time (log: $root/.build/log)" >&2
    sources=$(sources_checksum)
    if ! "$root/releng/maven" -B clean package -Dwatertight.tests=false >"$root/.build/log" 2>&1 </dev/null 9>&-; then
      tail -n 40 "$root/.build/log" >&2
      echo "watertight: the build failed" >&2
      exit 1
    fi
    echo "$sources" >"$stamp"
  fi
  exec 9>&-
}
