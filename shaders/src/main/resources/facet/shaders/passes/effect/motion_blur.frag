// Averages the light along each pixel's way.
#include <post_h>
PASS_INPUTS
#include "../../internal/frame.glsl"
#include "../../internal/scene_light.glsl"

// As a share of the picture. A jump of the camera would otherwise smear all of it.
const float LONGEST = 0.08;

void main() {
  vec2 streak = texelFetch(uVelocity, ivec2(gl_FragCoord.xy), 0).xy * uMotionBlurShutter;
  streak *= min(1.0, LONGEST / (length(streak) + 1e-9));
  outColor = vec4(0.0);
  for (int i = 0; i < uMotionBlurSamples; i++) {
    outColor += textureLod(uSceneLight, vUv + streak * ((float(i) + stagger()) / float(uMotionBlurSamples) - 0.5), 0.0);
  }
  outColor /= float(uMotionBlurSamples);
}
