// The mean normal in view space, and the mean distance.
#include <post_h>
PASS_INPUTS

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 albedo = texelFetch(uAlbedoSum, pixel, 0);
  outColor = texelFetch(uShapeSum, pixel, 0) / max(luminance(albedo.rgb), 1e-9);
}
