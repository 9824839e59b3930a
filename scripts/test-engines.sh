#!/usr/bin/env bash
# ./test engines: installs three.js, Chromium, Godot, Blender and two slicers, and opens Facet's exports in them.
set -euo pipefail
ROOT=$(cd "$(dirname "$0")/.." && pwd)
. "$ROOT/scripts/common.sh"
cd "$ROOT"

need_jdk
need_test_packages chromium godot3-server blender python3-numpy admesh prusa-slicer
command -v npm >/dev/null || install_packages npm
find_gltf_validator
export FACET_THREE="$ROOT/target/three/node_modules/three"
[ -d "$FACET_THREE" ] || npm install --prefix "$ROOT/target/three" --ignore-scripts --no-audit --no-fund three@0.188.0
on_test_displays mvn -B -ntp verify -Dtest=EnginesTest,FbxTest,PrintTest,ModelExportTest -Dfacet.everyModel=true "$@"
