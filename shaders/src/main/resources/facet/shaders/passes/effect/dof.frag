// Blends from the sharp picture through the three blurs.
#include <post_h>
PASS_INPUTS
#include "../../internal/scene_light.glsl"
#include "../../internal/focus.glsl"

void main() {
  vec4 sharp = texelFetch(uSceneLight, ivec2(gl_FragCoord.xy), 0);
  float stage = blurStage(focusOffset(vUv));
#ifdef HAS_MEDIUM_BLUR
  // What is blurred before the focus spreads over what is sharp behind it.
  stage = max(stage, textureLod(uMediumWeight, facetToWhole(vUv), 0.0).g);
#endif
  vec4 blurred = mix(sharp, unweighted(uSmallBlur, uSmallWeight), saturate(stage));
#ifdef HAS_MEDIUM_BLUR
  blurred = mix(blurred, unweighted(uMediumBlur, uMediumWeight), saturate(stage - 1.0));
#endif
#ifdef HAS_LARGE_BLUR
  blurred = mix(blurred, unweighted(uLargeBlur, uLargeWeight), saturate(stage - 2.0));
#endif
  outColor = mix(sharp, blurred, uDofMaxBlurMix);
  outColor.a = outColor.a > 0.995 ? 1.0 : outColor.a;
}
