// The cell grid, then the boundary.
#include <common>
PASS_INPUTS
#include "../../internal/cell_lines.glsl"

in vec2 vCell;
out vec4 outColor;

void main() {
  float grid = screenLines(vCell, uGridWidth) * uGridOpacity * float(uGridEnabled);
  float boundary = modelLines(vCell, uBoundaryWidth) * uBoundaryIntensity * float(uBoundaryEnabled);
  outColor = over(over(vec4(0.0), linearToSrgb(uGridColor), grid), linearToSrgb(uBoundaryColor), boundary);
}
