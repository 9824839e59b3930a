// A layer of an OpenEXR file, chosen by a LAYER_ define: one sample of it, or its mean handed on.
#include <post_h>
PASS_INPUTS
#include "../../internal/frame.glsl"
#include "../../internal/gbuffer.glsl"
#include "../../internal/scene_light.glsl"

// The background's distance, as Cycles writes it.
const float FAR_AWAY = 1e10;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
#if defined(LAYER_LIGHT)
  outColor = texelFetch(uSceneLight, pixel, 0);
#elif defined(HAS_MEAN_ALBEDO)
  outColor = texelFetch(uMeanAlbedo, pixel, 0);
#elif defined(HAS_MEAN_NORMAL)
  outColor = texelFetch(uMeanNormal, pixel, 0);
#else
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec3 inView = viewPosition(vUv, depth);
  // The ground melts into the background as it does in the picture, so its rim shows in no layer.
  float shown = 1.0 - groundFade(toWorld(inView), depth);
#if defined(LAYER_ALBEDO)
  // The G-buffer has the colour of what lies behind glass. Denoisers expect white there.
  vec3 albedo = facetIsMarked(texelFetch(uSurface, pixel, 0), FACET_SEE_THROUGH) ? vec3(1.0) : srgbToLinear(texelFetch(uAlbedo, pixel, 0).rgb);
  outColor = vec4(shown * albedo, 1.0);
#elif defined(LAYER_NORMAL)
  outColor = vec4(shown * unpackNormal(texelFetch(uSurface, pixel, 0).xy), 1.0);
#else
  outColor = vec4(vec3(shown > 0.0 ? -inView.z : FAR_AWAY), 1.0);
#endif
#endif
}
