// SMAA, last step: mixes each pixel with its neighbours by the areas.
#include <post_h>
PASS_INPUTS

vec4 at(sampler2D picture, int x, int y) {
  return texelFetch(picture, clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), ivec2(uResolution) - 1), 0);
}

void main() {
  vec4 own = at(uSteps, 0, 0);
  vec4 shares = vec4(own.x, at(uSteps, 0, 1).y, own.z, at(uSteps, 1, 0).w);
  float total = dot(shares, vec4(1.0));
  outColor = at(uDisplay, 0, 0);
  if (total > 0.0) {
    vec4 around = mat4(at(uDisplay, 0, -1), at(uDisplay, 0, 1), at(uDisplay, -1, 0), at(uDisplay, 1, 0)) * shares;
    outColor = mix(outColor, around / total, min(total, 0.5));
  }
}
