// Keeps the light above the threshold, at a quarter of the size. Each of the four taps averages four pixels.
#include <post_h>
PASS_INPUTS
#include "../../internal/scene_light.glsl"

#include "../../internal/bright.glsl"

vec3 bright(vec2 uv) {
  vec3 light = textureLod(uSceneLight, uv, 0.0).rgb;
#ifdef HAS_EMITTED
  // The emitted share of it. Fog or an effect may have left less light than was emitted.
  return bright(light) * saturate(textureLod(uEmitted, uv, 0.0).rgb / max(light, 1e-4));
#else
  return bright(light);
#endif
}

void main() {
  vec2 step = 0.25 / uResolution;
  vec2 across = vec2(step.x, -step.y);
  outColor = vec4(bright(vUv + step) + bright(vUv - step) + bright(vUv + across) + bright(vUv - across), 4.0) / 4.0;
}
