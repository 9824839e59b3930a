// The ground grid: every cell, every eighth more strongly, and the X and Z axes in their colours.
#include <common>
PASS_INPUTS
#include "../../internal/cell_lines.glsl"

in vec3 vPos;
in vec2 vPlane;
out vec4 outColor;

void main() {
  float lines = max(0.55 * screenLines(vPos.xz, 1.0), screenLines(vPos.xz / 8.0, 1.2));
  vec2 axes = saturate(1.3 - abs(vPos.xz) / cellsPerPixel(vPos.xz)) * saturate(3.5 * uFloorOpacity);
  outColor = over(vec4(0.0), vec3(1.0), lines * uFloorOpacity);
  outColor = over(over(outColor, vec3(0.94, 0.38, 0.42), axes.y), vec3(0.35, 0.64, 0.96), axes.x);
  outColor *= 1.0 - smoothstep(0.5, 1.0, length(vPlane));
}
