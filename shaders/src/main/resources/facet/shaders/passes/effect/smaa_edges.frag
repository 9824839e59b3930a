// SMAA, first step: marks the left (x) and the lower (y) border of a pixel where the shade jumps. A jump beside a much
// larger one is passed over, as the eye does.
#include <post_h>
PASS_INPUTS

const float LEAST_CONTRAST = 0.07;

float shadeAt(int x, int y) {
  return dot(texelFetch(uDisplay, clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), ivec2(uResolution) - 1), 0), vec4(0.25, 0.5, 0.1, 0.15));
}

void main() {
  float own = shadeAt(0, 0);
  vec2 before = vec2(shadeAt(-1, 0), shadeAt(0, -1));
  vec2 jump = abs(own - before);
  vec2 around = max(jump, max(abs(own - vec2(shadeAt(1, 0), shadeAt(0, 1))), abs(before - vec2(shadeAt(-2, 0), shadeAt(0, -2)))));
  outColor = vec4(step(max(LEAST_CONTRAST, 0.5 * max(around.x, around.y)), jump), 0.0, 0.0);
}
