# The Windows part of ../package.sh, which sources it. It runs no Windows program, so it works on any system.

# Sets WINDOWS_JDK. jlink links only the modules of its own major version.
find_windows_jdk() {
  local major cache
  major=$("${TOOLS}jlink" --version | sed 's/[^0-9].*//')
  cache="${XDG_CACHE_HOME:-$HOME/.cache}/facet/windows-jdk-$major"
  if [ -z "$WINDOWS_JDK" ] && [ $HOST = windows ]; then
    WINDOWS_JDK=$(cygpath "$("$JAVA" -XshowSettings:properties -version 2>&1 | tr -d '\r' | sed -n 's/^ *java.home = //p')")
  elif [ -z "$WINDOWS_JDK" ]; then
    WINDOWS_JDK="$cache/Library/lib/jvm"
    if [ ! -f "$cache/complete" ]; then
      command -v micromamba >/dev/null || {
        say "a JDK $major for Windows is missing. Install micromamba, which fetches it, or unpack one and give --jdk DIR"
        exit 1
      }
      say "fetching a JDK $major for Windows into $cache"
      rm -rf "$cache"
      micromamba create -q -y -p "$cache" --platform win-64 --override-channels -c conda-forge "openjdk=$major" >&2 </dev/null
      touch "$cache/complete"
    fi
  fi
  grep -qs "^JAVA_VERSION=\"${major}[.\"]" "$WINDOWS_JDK/release" &&
    "${TOOLS}jmod" describe "$WINDOWS_JDK/jmods/java.base.jmod" 2>&1 | grep 'platform windows-amd64' >/dev/null || {
    say "$WINDOWS_JDK: is not a JDK $major for Windows on x64 with a jmods folder"
    exit 1
  }
}

# Builds a copy of the sources, so that this system's jars stay as they are.
build_for_windows() {
  say "building with the libraries for Windows"
  mkdir "$WORK/sources"
  tar -C "$ROOT" --exclude=target -cf - pom.xml .mvn examples shaders model render ui-fxml app src-test/pom.xml |
    tar -C "$WORK/sources" -xf -
  (cd "$WORK/sources" && quiet_maven -pl app -am package -Dlwjgl.natives=natives-windows -Dbullet.platform=Windows64 -Djavafx.platform=win)
  BUILT="$WORK/sources/app/target"
}

# Lays out what jpackage would, around its launchers. jpackage itself packs only for the system that it runs on.
package_windows() {
  local app="$WORK/Facet" launchers="$WORK/jpackage/classes/jdk/jpackage/internal/resources" jar
  mkdir -p "$app/app"
  mv "$WORK/runtime" "$app"
  cp -R "$BUILT/facet.jar" "$BUILT/lib" "$ROOT/LICENSE" "$app/app"
  {
    printf '%s\n' '[Application]' app.mainclass=facet.app.Main
    for jar in "$app"/app/facet.jar "$app"/app/lib/*; do echo "app.classpath=\$APPDIR${jar#"$app/app"}"; done | tr / '\\'
    echo '[JavaOptions]'
    sed -n 's/^-/java-options=-/p' "$ROOT/scripts/jvm.options"
  } | tee "$app/app/Facet.cfg" >"$app/app/facet-cli.cfg"

  # Facet.exe opens no console, so the command line has a launcher of its own.
  "${TOOLS}jmod" extract --dir "$WORK/jpackage" "$WINDOWS_JDK/jmods/jdk.jpackage.jmod"
  cp "$launchers/jpackageapplauncherw.exe" "$app/Facet.exe"
  cp "$launchers/jpackageapplauncher.exe" "$app/facet-cli.exe"
  (cd "$ROOT" && quiet_maven -N dependency:copy -Dartifact=com.kichik.pecoff4j:pecoff4j:0.4.1 -Dmdep.stripVersion "-DoutputDirectory=$WORK")
  "$JAVA" -cp "$WORK/pecoff4j.jar" "$ROOT/scripts/windows/EditResources.java" \
    "$ROOT/scripts/icons/facet.ico" "$VERSION" "$app"/{Facet,facet-cli,runtime/bin/java}.exe

  "${TOOLS}jar" --create --no-manifest --file "$OUT/facet-$VERSION-windows.zip" -C "$WORK" Facet
  echo "$OUT/facet-$VERSION-windows.zip"
}
