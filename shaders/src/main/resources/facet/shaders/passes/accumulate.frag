// Hands a sample on; blending makes the mean.
#include <post_h>
PASS_INPUTS

void main() {
  outColor = texelFetch(uRadiance, ivec2(gl_FragCoord.xy), 0);
}
