// Keeps the light above the threshold, at a quarter of the size. Each of the four taps averages four pixels.
#include <post_h>
PASS_INPUTS
#include "../internal/scene_light.glsl"

#include "../internal/bright.glsl"

vec3 bright(vec2 uv) { return bright(textureLod(uSceneLight, uv, 0.0).rgb); }

void main() {
  vec2 step = 0.25 / uResolution;
  vec2 across = vec2(step.x, -step.y);
  outColor = vec4(bright(vUv + step) + bright(vUv - step) + bright(vUv + across) + bright(vUv - across), 4.0) / 4.0;
}
