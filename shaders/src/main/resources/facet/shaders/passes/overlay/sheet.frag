// The grid of a view along an axis: every cell, every 8th, 64th and 512th as the zoom allows, and the two axes.
#include <common>
PASS_INPUTS
#include "../../internal/cell_lines.glsl"

uniform vec2 uMiddleCell;
uniform float uReach;
// 1 puts it just before the far plane, so that it shows only on the background.
uniform float uBehind;
uniform vec3 uColorU;
uniform vec3 uColorV;
in vec2 vPlane;
out vec4 outColor;

void main() {
  vec2 cell = uMiddleCell + vPlane * uReach;
  float lines = max(max(0.4 * screenLines(cell, 1.0), 0.75 * screenLines(cell / 8.0, 1.0)),
                    max(screenLines(cell / 64.0, 1.2), screenLines(cell / 512.0, 1.2)));
  vec2 axes = saturate(1.1 - abs(cell) / cellsPerPixel(cell)) * saturate(2.5 * uFloorOpacity);
  outColor = over(vec4(0.0), vec3(1.0), lines * uFloorOpacity);
  outColor = over(over(outColor, uColorU, axes.y), uColorV, axes.x);
  // A written depth takes no offset from the driver, and the grid must not fight with the ground.
  gl_FragDepth = mix(gl_FragCoord.z - 2e-6 - 1.5 * fwidth(gl_FragCoord.z), 1.0 - 1e-6, uBehind);
}
