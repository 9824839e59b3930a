// A line round the selected objects, fainter where something stands before them.
#include <post_h>
PASS_INPUTS

const vec3 ORANGE = vec3(1.0, 0.62, 0.16);
const vec2 AROUND[8] = vec2[](
    vec2(1, 0), vec2(-1, 0), vec2(0, 1), vec2(0, -1), vec2(0.7, 0.7), vec2(-0.7, 0.7), vec2(0.7, -0.7), vec2(-0.7, -0.7));

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float reach = max(2.0, uResolution.y / 450.0);
  float nearest = 1.0;
  float found = 0.0;
  float tap;
#pragma loop_start 8
  tap = texelFetch(uOutlined, clamp(pixel + ivec2(round(AROUND[LOOP_INDEX] * reach)), ivec2(0), ivec2(uResolution) - 1), 0).r;
  nearest = min(nearest, tap);
  found += float(tap < 1.0);
#pragma loop_end
  if (found == 0.0 || texelFetch(uOutlined, pixel, 0).r < 1.0) discard;
  // The ground that an object stands on is a little nearer than its foot, and must not count as hiding it.
  bool hidden = (1.0 - texelFetch(uDepth, pixel, 0).r) > 1.03 * (1.0 - nearest);
  outColor = vec4(ORANGE, 1.0) * min(0.3 + 0.35 * found, 1.0) * (hidden ? 0.45 : 1.0);
}
