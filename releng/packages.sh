# shellcheck shell=bash
# Sourced: installs missing system packages where it may, else prints the command that would.

# shellcheck source=releng/jdk.sh
. "$(dirname "${BASH_SOURCE[0]}")/jdk.sh"

has_library() { PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null | grep -F "$1" >/dev/null; }

is_present() {
  case $1 in
    jdk) find_jdk ;;
    gtk) [ "$(uname)" != Linux ] || has_library libgtk-3.so.0 ;;
    fonts) [ "$(uname)" != Linux ] || [ -n "$(fc-list 2>/dev/null)" ] ;;
    xvfb) command -v xvfb-run >/dev/null && command -v xauth >/dev/null ;;
    mingw) command -v x86_64-w64-mingw32-gcc >/dev/null ;;
    *) command -v "$1" >/dev/null ;;
  esac
}

# Arguments: the package manager and what is needed.
package_names() {
  case $1:$2 in
    apt-get:jdk) echo openjdk-21-jdk ;;
    dnf:jdk) echo java-latest-openjdk-devel ;;
    zypper:jdk) echo java-21-openjdk-devel ;;
    pacman:jdk) echo jdk21-openjdk ;;
    brew:jdk) echo openjdk@21 ;;
    apt-get:gtk | zypper:gtk) echo libgtk-3-0 ;;
    *:gtk) echo gtk3 ;;
    apt-get:fonts) echo fontconfig fonts-dejavu-core ;;
    dnf:fonts) echo fontconfig dejavu-sans-fonts ;;
    zypper:fonts) echo fontconfig dejavu-fonts ;;
    pacman:fonts) echo fontconfig ttf-dejavu ;;
    apt-get:xvfb) echo xvfb xauth ;;
    dnf:xvfb) echo xorg-x11-server-Xvfb xorg-x11-xauth ;;
    zypper:xvfb) echo xvfb-run xauth ;;
    pacman:xvfb) echo xorg-server-xvfb xorg-xauth ;;
    dnf:shellcheck | zypper:shellcheck) echo ShellCheck ;;
    apt-get:mingw) echo gcc-mingw-w64-x86-64-win32 ;;
    dnf:mingw) echo mingw64-gcc ;;
    zypper:mingw) echo mingw64-cross-gcc ;;
    pacman:mingw) echo mingw-w64-gcc ;;
    apt-get:rsvg-convert) echo librsvg2-bin ;;
    dnf:rsvg-convert) echo librsvg2-tools ;;
    pacman:rsvg-convert) echo librsvg ;;
    apt-get:png2icns) echo icnsutils ;;
    dnf:png2icns) echo libicns-utils ;;
    *:png2icns) echo libicns ;;
    *:icotool) echo icoutils ;;
    *:dpkg-deb) echo dpkg ;;
    *:unshare | *:setpriv) echo util-linux ;;
    pacman:soffice) echo libreoffice-still ;;
    brew:soffice) echo libreoffice ;;
    *:soffice) echo libreoffice-calc ;;
    *:mvn) echo maven ;;
    *) echo "$2" ;;
  esac
}

# Arguments: any of jdk, gtk, fonts, xvfb, mingw, or the name of a program.
require() {
  local need manager missing="" packages="" install
  for need in "$@"; do is_present "$need" || missing="$missing $need"; done
  [ -n "$missing" ] || return 0

  for manager in apt-get dnf zypper pacman brew ""; do command -v "$manager" >/dev/null && break; done
  for need in $missing; do packages="$packages $(package_names "$manager" "$need")"; done
  case $manager in
    apt-get) install="apt-get update; DEBIAN_FRONTEND=noninteractive apt-get install -y$packages" ;;
    dnf | zypper) install="$manager install -y$packages" ;;
    pacman) install="pacman -S --needed --noconfirm$packages" ;;
    brew) install="brew install$packages" ;;
    *) echo "watertight: install these, then try again:$missing" >&2; return 1 ;;
  esac

  if [ "$(id -u)" = 0 ] || [ "$manager" = brew ]; then
    echo "watertight: installing$packages" >&2
    sh -c "$install" >&2 </dev/null || true
  elif sudo -n true 2>/dev/null; then
    echo "watertight: installing$packages" >&2
    sudo -n sh -c "$install" >&2 </dev/null || true
  fi
  # Debian 12, for one, has no JDK 21.
  if [[ $missing == *jdk* ]] && ! find_jdk && command -v micromamba >/dev/null; then
    micromamba create -y -p "$(own_jdk)" -c conda-forge 'openjdk=21' >&2 </dev/null || true
  fi
  for need in $missing; do
    is_present "$need" && continue
    [ "$manager" = brew ] || install="sudo sh -c '$install'"
    printf 'watertight: %s is missing. Run this, then try again:\n  %s\n' "$need" "$install" >&2
    [ "$need" != jdk ] || echo "Any JDK 21 or later will do, if JAVA_HOME names it." >&2
    return 1
  done
}
