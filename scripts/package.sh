#!/usr/bin/env bash
# ./facet package: makes the built Facet an application with a Java runtime of its own.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/scripts/common.sh"

usage() {
  cat <<USAGE
Usage: facet package [FOLDER] [--for SYSTEM] [--jdk DIR]
Builds packages with their own Java runtime into FOLDER, by default target/package.
  --for SYSTEM   linux, macos or windows; by default this one. Only windows can be built on another system.
  --jdk DIR      An unpacked JDK for Windows on x64, in place of the one that micromamba would fetch.
USAGE
}

refuse() { say "$*" && usage >&2 && exit 2; }

case "$OSTYPE" in
  msys* | cygwin*) HOST=windows ;;
  darwin*) HOST=macos ;;
  *) HOST=linux ;;
esac
OUT='' SYSTEM=$HOST WINDOWS_JDK=''
while [ $# -gt 0 ]; do
  case "$1" in
    -h | --help) usage && exit 0 ;;
    --for=* | --jdk=*) set -- "${1%%=*}" "${1#*=}" "${@:2}" && continue ;;
    --for) SYSTEM=${2:-} && shift ;;
    --jdk) WINDOWS_JDK=${2:-} && shift && [ -n "$WINDOWS_JDK" ] || refuse "--jdk needs a folder" ;;
    -*) refuse "unknown option: $1" ;;
    *) [ -z "$OUT" ] && OUT=$1 || refuse "one folder is enough: $1" ;;
  esac
  shift || true
done
[[ $SYSTEM = "$HOST" || $SYSTEM = windows ]] || refuse "--for '$SYSTEM' cannot be built on $HOST"
[[ -z $WINDOWS_JDK || $SYSTEM = windows ]] || refuse "--jdk goes with --for windows"

TOOLS=${JAVA_HOME:+$JAVA_HOME/bin/}
BUILT="$ROOT/app/target"
ICON="$ROOT/ui-fxml/src/main/resources/facet/ui/icon.png"
VERSION=$(sed -n 's|^  <version>\(.*\)</version>.*|\1|p' "$ROOT/pom.xml")
SUMMARY="A desktop studio for voxel models, scenes and shaders"
# What the jars use, apart from their converters for SQL. The built-in shaders are listed through jdk.zipfs.
MODULES=java.desktop,java.logging,jdk.management,jdk.unsupported,jdk.zipfs,javafx.controls,javafx.fxml

for tool in jlink jmod jpackage; do
  command -v "$TOOLS$tool" >/dev/null || { say "$tool is missing; it comes with a full JDK" && exit 1; }
done
mkdir -p "${OUT:=$ROOT/target/package}"
OUT=$(cd "$OUT" && pwd)
WORK=$(mktemp -d "$OUT/work.XXXXXX")
trap 'rm -rf "$WORK"' EXIT
umask 022

# The runtime keeps its java program, since meshes are read in a process of their own.
link_runtime() {
  say "linking a Java runtime"
  mkdir "$WORK/modules"
  # The jars without a system in their name are empty.
  cp "$BUILT"/javafx/javafx-*-*.jar "$WORK/modules"
  if [ -n "$WINDOWS_JDK" ]; then cp "$WINDOWS_JDK"/jmods/*.jmod "$WORK/modules"; fi
  "${TOOLS}jlink" --module-path "$WORK/modules" --add-modules $MODULES --no-header-files --no-man-pages --output "$WORK/runtime" >&2
  if [ "$SYSTEM" = $HOST ]; then "$WORK/runtime/bin/java" -Xshare:dump >/dev/null; fi
}

# Takes jpackage's further options.
make_application() {
  local options=() option
  mkdir "$WORK/input"
  cp -R "$BUILT/facet.jar" "$BUILT/lib" "$ROOT/LICENSE" "$WORK/input"
  while read -r option; do options+=(--java-options "$option"); done < <(grep '^-' "$ROOT/scripts/jvm.options")
  "${TOOLS}jpackage" --type app-image --dest "$WORK" --description "$SUMMARY" --vendor "The Facet contributors" \
    --runtime-image "$WORK/runtime" --input "$WORK/input" --main-jar facet.jar --main-class facet.app.Main "${options[@]}" "$@"
}

package_linux() {
  local app="$WORK/facet" archive
  make_application --name facet --app-version "$VERSION"
  # A script takes the place of jpackage's launcher, which could set neither the locale nor a class-data archive.
  rm -f "$app"/bin/facet "$app"/lib/{libapplauncher.so,facet.png} "$app"/lib/app/{facet.cfg,.jpackage.xml}
  install -m755 "$ROOT"/scripts/linux/{facet,add-to-desktop} "$app/bin"
  install -Dm644 -t "$app/lib/scripts" "$ROOT"/scripts/{launch.sh,locale.sh,jvm.options}
  install -Dm644 -t "$app/share/applications" "$ROOT/scripts/linux/facet.desktop"
  install -Dm644 -t "$app/share/mime/packages" "$ROOT/scripts/linux/facet.xml"
  install -Dm644 "$ICON" "$app/share/icons/hicolor/128x128/apps/facet.png"
  install -Dm644 -t "$app/share/doc/facet" "$ROOT"/{README.md,LICENSE}
  cp -R "$ROOT/docs" "$app/share/doc/facet"
  install -Dm644 -t "$app/share/doc/facet/examples" "$ROOT"/examples/*.{facet,txt}
  mkdir -p "$app/share/bash-completion/completions"
  XDG_CACHE_HOME="$WORK/cache" "$app/bin/facet" completion >"$app/share/bash-completion/completions/facet"
  chmod -R u+w,go=u-w "$app"

  archive="$OUT/facet-$VERSION-linux-$(uname -m).tar.gz"
  tar -C "$WORK" --owner=0 --group=0 -czf "$archive" facet
  echo "$archive"
  if command -v dpkg-deb >/dev/null; then make_deb "$app"; else say "no .deb was made, since dpkg-deb is missing"; fi
}

# Some JDKs, Debian's among them, leave compression and pictures to the system's libraries.
packages_under_runtime() {
  local library
  ldd "$1"/lib/{server/libjvm,libzip,libjavajpeg,liblcms}.so | sed -n 's|.*=> /.*/\(lib[^/ ]*\) .*|\1|p' | sort -u |
    while read -r library; do
      [ -n "$(find "$1" -name "$library")" ] || dpkg-query -S "*/$(uname -m)-linux-gnu/$library" | sed -n '1s/:.*//p'
    done | sort -u | paste -sd, | sed 's/,/, /g'
}

# Made with dpkg-deb, whose triggers register the menu entry. jpackage's own .deb fails to install where no desktop is.
make_deb() {
  local tree="$WORK/deb" architecture
  architecture=$(dpkg --print-architecture)
  mkdir -p "$tree"/{DEBIAN,opt,usr/bin}
  mv "$1/share" "$tree/usr"
  rm "$1/bin/add-to-desktop"
  mv "$1" "$tree/opt/facet"
  ln -s /opt/facet/bin/facet "$tree/usr/bin/facet"
  cat >"$tree/DEBIAN/control" <<CONTROL
Package: facet
Version: $VERSION
Architecture: $architecture
Maintainer: The Facet contributors
Section: graphics
Priority: optional
Installed-Size: $(du -sk "$tree" | cut -f1)
Depends: $(packages_under_runtime "$tree/opt/facet/lib/runtime"), libgtk-3-0 | libgtk-3-0t64, libxtst6, libegl1, libgl1, libgl1-mesa-dri
Suggests: ffmpeg
Description: $SUMMARY
 Model, arrange, light, animate, write GLSL and play in one window. Everything
 also runs from the command line, with no display and no GPU.
CONTROL
  dpkg-deb --root-owner-group -Zgzip -z6 --build "$tree" "$OUT/facet_${VERSION}_$architecture.deb" >/dev/null
  echo "$OUT/facet_${VERSION}_$architecture.deb"
}

package_macos() {
  # macOS refuses a version that begins with 0.
  make_application --name Facet --app-version "${VERSION#0.}" --icon "$ROOT/scripts/icons/facet.icns"
  tar -C "$WORK" -czf "$OUT/facet-$VERSION-macos-$(uname -m).tar.gz" Facet.app
  echo "$OUT/facet-$VERSION-macos-$(uname -m).tar.gz"
}

if [ "$SYSTEM" = windows ]; then
  . "$ROOT/scripts/windows/package.sh"
  find_windows_jdk
  if [ $HOST != windows ]; then build_for_windows; fi
fi
link_runtime
say "packing"
"package_$SYSTEM"
