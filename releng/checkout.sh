# shellcheck shell=bash
# Sourced with $root set: knows whether the checkout's built product is up to date.

# shellcheck source=releng/packages.sh
. "${root:?}/releng/packages.sh"

case $(uname) in
  Darwin) product=$root/releng/org.watertight.product/target/products/watertight/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse ;;
  *) product=$root/releng/org.watertight.product/target/products/watertight/linux/gtk/x86_64 ;;
esac
stamp=$root/releng/org.watertight.product/target/built-from

sources_checksum() {
  (cd "$root" && find pom.xml .mvn bundles features releng \
    \( -name target -o -name src-gen -o -name fonts -o -name '.polyglot.*' -o -name '.tycho-*' -o -name pom.tycho \) -prune \
    -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
}

is_built() { [ -f "$product/watertight" ] && [ "$(cat "$stamp" 2>/dev/null)" = "$(sources_checksum)" ]; }

# Holds the checkout until file descriptor 9 closes, so that two commands never build at once.
lock_checkout() {
  mkdir -p "$root/.build"
  exec 9>"$root/.build/lock"
  if command -v flock >/dev/null; then flock 9; fi
}
