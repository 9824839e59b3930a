// Enlarges the reflections, and lays them on the surfaces that mirror.
#include <post_h>
PASS_INPUTS
#include "../../internal/frame.glsl"
#include "../../internal/gbuffer.glsl"

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  outColor = texelFetch(uRadiance, pixel, 0);
#ifdef SHOW_ALONE
  outColor = vec4(0.0);
#endif
  vec4 surface = texelFetch(uSurface, pixel, 0);
  float depth = texelFetch(uDepth, pixel, 0).r;
  float share = facetReflectivity(surface) * uSsrIntensity;
  if (depth == 1.0 || share <= uSsrReflectivityThreshold) return;

  vec2 place = vec2(pixel) * uSsrResolutionScale;
  vec4 sum = vec4(0.0);
  float total = 1e-4;
#pragma loop_start 4
  {
    vec2 corner = vec2(LOOP_INDEX & 1, LOOP_INDEX >> 1);
    vec4 tap = texelFetch(uReflection, min(ivec2(place + corner), textureSize(uReflection, 0) - 1), 0);
    vec2 near = abs(1.0 - corner - fract(place)) + 0.1;
    float weight = near.x * near.y * step(0.0, tap.a);
    sum += weight * tap;
    total += weight;
  }
#pragma loop_end
  share = min(share, 1.0) * (1.0 - groundFade(toWorld(viewPosition(vUv, depth)), depth));
  vec4 reflection = sum / total * share;
  float metallic = facetIsMarked(surface, FACET_SEE_THROUGH) ? 0.0 : unpackPair(surface.w).x;
  reflection.rgb *= mix(vec3(1.0), srgbToLinear(texelFetch(uAlbedo, pixel, 0).rgb), metallic);
  outColor.rgb = outColor.rgb * (uSsrBlend == SSR_BLEND_MIX ? 1.0 - reflection.a : 1.0) + reflection.rgb;
  outColor.a += reflection.a * (1.0 - outColor.a);
}
