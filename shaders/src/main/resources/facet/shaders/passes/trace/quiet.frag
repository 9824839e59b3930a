// Marks the blocks of 4×4 pixels that can skip the next samples. A block gets them in proportion to its noise.
#include <post_h>

uniform sampler2D uTally;
// Where the first block starts, which is at or before the first pixel.
uniform vec2 uFirstBlock;
uniform float uSamples;
// The standard deviation of a sample, as a share of white, from which a block skips none.
uniform float uNoisy;

// Even a block that has shown no noise gets this share, in case it has yet to find some light.
const float LEAST_SHARE = 0.25;

void main() {
  ivec2 corner = 4 * ivec2(gl_FragCoord.xy) + ivec2(uFirstBlock);
  ivec2 last = textureSize(uTally, 0) - 1;
  float count = texelFetch(uTally, clamp(corner, ivec2(0), last), 0).w;
  float most = 0.0;
  float total = 0.0;
  // With a rim, since an edge that passes by may have missed all of this block's samples.
  for (int i = 0; i < 36; i++) {
    vec4 tally = texelFetch(uTally, clamp(corner + ivec2(i % 6, i / 6) - 1, ivec2(0), last), 0);
    vec3 mean = tally.xyz / tally.w;
    float variance = max(mean.z - dot(mean.xy, mean.xy), 0.0);
    most = max(most, variance);
    total += variance;
  }
  float deviation = sqrt(mix(total / 36.0, most, 0.2));
  outColor = vec4(count >= (uSamples + 4.0) * max(deviation / uNoisy, LEAST_SHARE));
}
