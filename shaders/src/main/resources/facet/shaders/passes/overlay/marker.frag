#include <common>
PASS_INPUTS

in vec2 vOffset;
flat in float vAlpha;
out vec4 outColor;

void main() {
  float away = length(vOffset);
  float cover = saturate((1.0 - away) / fwidth(away));
  outColor = vec4(linearToSrgb(uMarkersColor) * (1.0 + uMarkersGlow), 1.0) * vAlpha * cover;
}
