# shellcheck shell=bash disable=SC2154
# Sourced by releng/package: one package_KIND function for each kind. It lays the package out in the
# empty folder $stage, and writes it to $out.

# Arguments: Tycho's folder for the system, and where it goes. p2's metadata stays behind.
copy_product() {
  local from=$products/$1 jar
  require zip
  mkdir -p "$2"
  cp -R "$from/." "$2"
  rm -rf "$2"/{artifacts.xml,features,p2,configuration/org.eclipse.update}
  grep -vE '^(#|eclipse\.p2\.)' "$from/configuration/config.ini" >"$2/configuration/config.ini"
  chmod 755 "$2/watertight"
  # Java checks these two jars' signatures at every start, and archives none of their classes.
  # That is a fifth of a short command's work.
  for jar in "$2"/plugins/org.eclipse.{osgi,equinox.launcher}_*.jar; do zip -qd "$jar" 'META-INF/*.SF' 'META-INF/*.RSA'; done
}

# Arguments: the size in pixels and the file.
draw_icon() {
  require rsvg-convert
  mkdir -p "${2%/*}"
  rsvg-convert -w "$1" -h "$1" -o "$2" "$root/bundles/org.watertight.app/icons/watertight.svg"
}

# Argument: the system, for the file's name.
write_tar() {
  tar -C "$stage" --owner=0 --group=0 --numeric-owner --mode=a+rX,go-w --sort=name -czf "$work/part" "$name"
  mv "$work/part" "$out/$name-$1.tar.gz"
}

write_zip() {
  (cd "$stage" && zip -qrX "$work/part.zip" "$name")
  mv "$work/part.zip" "$out/$name-$1.zip"
}

lay_out_linux() {
  copy_product linux/gtk/x86_64 "$1"
  # For a system with no font at all.
  mkdir "$1/fonts"
  cp "$root"/bundles/org.watertight.report/fonts/{DejaVuSans.ttf,LICENSE} "$packaging/linux/fonts.conf" "$1/fonts"
}

package_linux() {
  lay_out_linux "$stage/$name"
  write_tar linux-x86_64
}

package_linux_java() {
  lay_out_linux "$stage/$name"
  add_runtime linux "$stage/$name"
  write_tar linux-x86_64-with-java
}

package_deb() {
  local share=$stage/usr/share size
  require dpkg-deb
  lay_out_linux "$stage/usr/lib/watertight"
  add_runtime linux "$stage/usr/lib/watertight"
  mkdir -p "$stage"/{DEBIAN,usr/bin} "$share"/{applications,bash-completion/completions,doc/watertight}
  ln -s /usr/lib/watertight/watertight "$stage/usr/bin/watertight"
  cat "$root/NOTICE.md" "$root/LICENSE" >"$share/doc/watertight/copyright"
  cp "$packaging/linux/watertight.desktop" "$share/applications"
  for size in 16 32 48 128 256; do draw_icon $size "$share/icons/hicolor/${size}x$size/apps/watertight.png"; done
  XDG_CACHE_HOME=$work/cache "$stage/usr/lib/watertight/watertight" completion >"$share/bash-completion/completions/watertight"
  sed "s/@BUILD@/$build_id/; s/@SIZE@/$(du -sk "$stage" | cut -f1)/" "$packaging/linux/control" >"$stage/DEBIAN/control"
  chmod -R a+rX,go-w "$stage"
  dpkg-deb --root-owner-group -Zxz -z1 --build "$stage" "$work/part" >/dev/null
  mv "$work/part" "$out/${name/-/_}_amd64.deb"
}

lay_out_windows() {
  local size version=${build_id%.*} compile
  require mingw icotool
  copy_product win32/win32/x86_64 "$1"
  rm "$1/watertight"
  for size in 16 24 32 48 64 256; do draw_icon $size "$work/ico/$size.png"; done
  icotool -c -o "$work/watertight.ico" "$work"/ico/{16,24,32,48,64}.png --raw="$work/ico/256.png"
  cp "$packaging/windows/watertight.manifest" "$work"
  sed "s/@VERSION@/$version/; s/@NUMBERS@/${version//./,},0/" "$packaging/windows/watertight.rc" >"$work/watertight.rc"
  (cd "$work" && x86_64-w64-mingw32-windres watertight.rc resources.o)
  compile=(x86_64-w64-mingw32-gcc -std=c17 -Os -s -municode -Wall -Wextra -Werror "$packaging"/windows/*.c "$work/resources.o")
  "${compile[@]}" -mwindows -DWINDOWED=1 -o "$1/Watertight.exe"
  "${compile[@]}" -mconsole -DWINDOWED=0 -o "$1/watertight-cli.exe"
}

package_windows() {
  lay_out_windows "$stage/$name"
  write_zip windows-x86_64
}

package_windows_java() {
  lay_out_windows "$stage/$name"
  add_runtime windows "$stage/$name"
  write_zip windows-x86_64-with-java
}

package_macos() {
  local contents=$stage/$name/Watertight.app/Contents size
  require png2icns
  copy_product macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse "$contents/Eclipse"
  mkdir "$contents"/{MacOS,Resources}
  install -m 755 "$packaging/macos/Watertight" "$contents/MacOS"
  sed "s/@VERSION@/${build_id%.*}/" "$packaging/macos/Info.plist" >"$contents/Info.plist"
  for size in 16 32 128 256 512; do draw_icon $size "$work/icns/$size.png"; done
  png2icns "$contents/Resources/watertight.icns" "$work"/icns/*.png >/dev/null
  ln -s Watertight.app/Contents/Eclipse/watertight "$stage/$name/watertight"
  write_tar macos-aarch64
}
