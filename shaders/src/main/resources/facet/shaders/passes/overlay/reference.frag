// Blends with the picture from before this pass, so a nearer face replaces a farther one instead of piling on it.
#include <common>
PASS_INPUTS

flat in float vDiffuse;
out vec4 outColor;

void main() {
  vec3 color = linearToSrgb(uReferenceColor) * (0.5 + 0.5 * vDiffuse);
  outColor = mix(texelFetch(uDisplay, ivec2(gl_FragCoord.xy), 0), vec4(color, 1.0), uReferenceAlpha);
}
