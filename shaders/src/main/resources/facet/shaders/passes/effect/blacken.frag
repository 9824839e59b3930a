// Blackens the background of one sample, so that outlines are averaged with black.
#include <post_h>
PASS_INPUTS

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  outColor = texelFetch(uRadiance, pixel, 0);
  outColor.rgb *= float(texelFetch(uDepth, pixel, 0).r < 1.0);
}
