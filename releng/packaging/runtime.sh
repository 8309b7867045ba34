# shellcheck shell=bash
# Sourced by releng/package: links the Java runtimes from conda-forge's OpenJDK, and keeps them.

java_version=21.0.10
# Without jdk.dynalink only BIRT fails.
java_modules=java.se,jdk.charsets,jdk.dynalink,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs
java_cache=${XDG_CACHE_HOME:-$HOME/.cache}/watertight/java-$java_version

# Argument: conda's name for the system. Sets $environment to the folder of its JDK and libraries.
fetch_jdk() {
  environment=$java_cache/$1
  [ ! -f "$environment/complete" ] || return 0
  command -v micromamba >/dev/null || {
    echo "watertight: a Java runtime is fetched with micromamba. Install it and put it on the PATH, then try again." >&2
    return 1
  }
  rm -rf "$environment"
  micromamba create -q -y -p "$environment" --platform "$1" --override-channels -c conda-forge "openjdk=$java_version" >&2 </dev/null
  touch "$environment/complete"
}

# Arguments: the output folder, then jlink's options. Only the same version's jlink can link a JDK.
link_runtime() {
  "$java_cache/linux-64/lib/jvm/bin/jlink" --add-modules $java_modules --strip-java-debug-attributes \
    --no-header-files --no-man-pages --output "$@"
}

link_linux_runtime() {
  local library
  fetch_jdk linux-64
  # jlink runs the new runtime to make its class-data archive.
  LD_LIBRARY_PATH=$environment/lib link_runtime "$1" --generate-cds-archive >&2
  # This one serves only heaps of 32 GB and more.
  rm "$1/lib/server/classes_nocoops.jsa"
  # conda-forge's JDK leaves these two to other packages, and a system may well lack them. Those that
  # GTK uses too must stay the system's own, or one process would hold two versions.
  for library in libjpeg.so.8 liblcms2.so.2; do cp -L "$environment/lib/$library" "$1/lib"; done
  for library in libjpeg-turbo lcms2; do
    cp -R "$(grep -h '"extracted_package_dir"' "$environment/conda-meta/$library"-*.json | cut -d'"' -f4)/info/licenses" \
      "$1/legal/$library"
  done
}

link_windows_runtime() {
  fetch_jdk linux-64
  fetch_jdk win-64
  link_runtime "$1" --add-modules jdk.crypto.mscapi --module-path "$environment/Library/lib/jvm/jmods"
  cp "$environment/Library/lib/jvm/DISCLAIMER" "$1/legal"
}

# Arguments: linux or windows, and the product's folder. A change to this file links it anew.
add_runtime() {
  local linked
  linked=$java_cache/$1-$(cksum <"${BASH_SOURCE[0]}" | cut -d' ' -f1)
  mkdir -p "$java_cache"
  (
    flock 8
    if [ ! -d "$linked" ]; then
      rm -rf "$linked.part"
      "link_$1_runtime" "$linked.part"
      mv "$linked.part" "$linked"
    fi
  ) 8>"$java_cache/lock"
  # Links become files, which every unpacking program can make.
  cp -RL "$linked" "$2/runtime"
  chmod -R u+w "$2/runtime"
}
