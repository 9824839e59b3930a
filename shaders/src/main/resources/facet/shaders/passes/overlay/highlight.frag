// Selected or hovered faces.
#include <common>
PASS_INPUTS
#include "../../internal/cell_lines.glsl"

#ifdef IS_HOVER
#define uColor uHoverColor
#define uIntensity uHoverIntensity
#define uOutline uHoverOutline
#else
#define uColor uSelectionColor
#define uIntensity uSelectionIntensity
#define uOutline uSelectionOutline
#endif

// The colour that a tool would leave, if alpha is 1. It is shaded, so that its shape reads.
uniform vec4 uFill;
// The share of the intensity that is used.
uniform float uCover;

in vec2 vCell;
flat in float vDiffuse;
out vec4 outColor;

void main() {
  vec3 color = linearToSrgb(uColor);
  outColor = mix(vec4(color * 0.8, 1.0) * uIntensity * uCover, vec4(uFill.rgb * (0.65 + 0.4 * vDiffuse), 1.0) * sqrt(sqrt(uIntensity)), uFill.a);
  outColor = over(outColor, color, modelLines(vCell, uOutline));
  outColor = over(outColor, linearToSrgb(uGridColor), screenLines(vCell, uGridWidth) * uGridOpacity);
}
