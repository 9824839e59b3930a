// A mirror plane: a faint sheet with a clear rim.
#include <common>
#include "../../internal/cell_lines.glsl"

uniform vec3 uColor;
in vec2 vPlane;
out vec4 outColor;

void main() {
  vec2 rim = saturate(2.0 - (1.0 - abs(vPlane)) / cellsPerPixel(vPlane));
  outColor = vec4(uColor, 1.0) * mix(0.07, 0.7, max(rim.x, rim.y));
}
