#!/usr/bin/env bash
# ./test windows: builds the Windows package, and tests it under Wine. Arguments go to JUnit's console launcher, in place
# of the usual choice of tests: ./test windows -c facet.app.shell.SceneWindowTest
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/../.." && pwd)
. "$ROOT/scripts/common.sh"
WORK="$ROOT/target/windows"
# No one code page has all these letters.
PACKAGE="$WORK/Mes applis é 騎士/Facet"
export WINEPREFIX="$WORK/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8

prepare() {
  need_jdk
  need_test_packages wine wine64 unzip bsdutils
  (cd "$ROOT" && quiet_maven package -DskipTests &&
    quiet_maven -N dependency:copy -Dartifact=org.junit.platform:junit-platform-console-standalone:1.14.5 \
      -Dmdep.stripVersion "-DoutputDirectory=$WORK")
  local archive
  archive=$("$ROOT/scripts/package.sh" "$WORK" --for windows ${FACET_WINDOWS_JDK:+--jdk "$FACET_WINDOWS_JDK"})
  rm -rf "$PACKAGE"
  unzip -q "$archive" -d "${PACKAGE%/*}"
}

# JUnit could give the program only pipes. Wine makes a console, in code page 437, of the terminal that script opens.
test_console() {
  local shown
  cp "$ROOT/examples/house.facet" "$WORK/café.facet"
  shown=$(cd "$WORK" && PACKAGE=$PACKAGE script -qc 'wine "$PACKAGE/facet-cli.exe" info café.facet Tür.vox' /dev/null </dev/null)
  [[ $shown = *café.facet:*voxels*14\ x\ 14* && $shown = *Tür.vox:*such* ]] || { say "a console showed: $shown" && return 1; }
}

# The tests run on the package's runtime and jars. Wine's drive Z is the root folder.
run_junit() {
  local libraries
  libraries=$(tr : '\n' <"$ROOT/src-test/target/classpath.txt" | grep -E '/(assertj|testfx|hamcrest|bytebuddy)/' | sed 's/^/Z:/' | paste -sd';')
  [ $# -gt 0 ] || set -- -c facet.WindowsPackageTest -c facet.model.base.UserFilesTest -c facet.model.shader.ShaderLinksTest \
    -c facet.app.session.RecoveryTest -c facet.app.shell.FirstMinutesTest -c facet.app.shell.HouseTest \
    -m facet.app.shell.ShaderLabWindowTest#includesAreReloadedAndUndoingAReloadNeverOverwritesTheFile
  FACET_CONFIG_DIR="Z:$WORK/settings" wine "$PACKAGE/runtime/bin/java.exe" "@Z:$ROOT/scripts/jvm.options" -XX:TieredStopAtLevel=1 \
    -Dtestfx.robot=glass -Dtestfx.robot.move_max_count=16 -Djava.awt.headless=true "-Dfacet.root=Z:$ROOT" "-Dfacet.package=Z:$PACKAGE" \
    -cp "Z:$PACKAGE/app/facet.jar;Z:$PACKAGE/app/lib/*;Z:$ROOT/src-test/target/test-classes;$libraries;Z:$WORK/junit-platform-console-standalone.jar" \
    org.junit.platform.console.ConsoleLauncher execute --disable-banner --disable-ansi-colors --fail-if-no-tests \
    --config junit.jupiter.execution.timeout.default=600s "$@" </dev/null 2>&1 | cat
}

if [ -z "${FACET_ON_TEST_DISPLAY:-}" ]; then
  prepare
  FACET_ON_TEST_DISPLAY=1 on_test_display "$0" "$@"
else
  # Ends the programs of this prefix only.
  trap 'wineserver -k || true' EXIT
  [ -d "$WINEPREFIX" ] || { say "setting up Wine in $WINEPREFIX" && wineboot --init 2>/dev/null; }
  test_console
  run_junit "$@"
fi
