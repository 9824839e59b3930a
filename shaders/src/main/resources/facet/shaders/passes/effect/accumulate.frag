// Hands a sample on; blending makes the mean.
#include <post_h>

uniform sampler2D uSource;

void main() {
  outColor = texelFetch(uSource, ivec2(gl_FragCoord.xy), 0);
}
