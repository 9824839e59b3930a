#!/usr/bin/env bash
# ./test drivers [zink|3.3]: runs the render tests on Mesa's zink over lavapipe, and on llvmpipe held to OpenGL 3.3.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/scripts/common.sh"
cd "$ROOT"

need_jdk
need_test_packages mesa-vulkan-drivers
# Vulkan's loader looks for Wayland there, and complains if it is not set.
export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$ROOT/target}

test_on() (
  case "$1" in
    zink) export GALLIUM_DRIVER=zink ;;
    3.3) export MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330 ;;
    *) say "unknown driver: $1. There are zink and 3.3" && exit 2 ;;
  esac
  # Mesa takes its usual driver when it cannot start the one that was named.
  on_test_display ./facet doctor | grep -E "^Graphics.*[ (]$1[ (]" || { say "Mesa did not give $1" && exit 1; }
  on_test_displays mvn -B -ntp verify '-Dtest=facet/render/**/*Test'
)

[ $# -gt 0 ] || set -- zink 3.3
for driver in "$@"; do test_on "$driver"; done
