// Shows one channel, chosen by a SHOW_ define.
#include <post_h>

PASS_INPUTS
#define DECLARES_LOOK
#include <light>
#include "../../internal/frame.glsl"
#include "../../internal/gbuffer.glsl"
#include "../../internal/occlusion.glsl"

uniform float uBackgroundAlpha;

vec3 channel(ivec2 pixel, vec3 inView) {
#ifdef HAS_SURFACE
  vec4 surface = texelFetch(uSurface, pixel, 0);
  vec3 normal = unpackNormal(surface.xy);
#endif
#if defined(SHOW_ALBEDO)
  return texelFetch(uAlbedo, pixel, 0).rgb;
#elif defined(SHOW_NORMAL)
  // Nudged, so that a component of 0 rounds to 128 from either side.
  return mat3(uView) * normal * 0.5 + 0.5005;
#elif defined(SHOW_METALLIC)
  return vec3(unpackPair(surface.w).x);
#elif defined(SHOW_ROUGHNESS)
  return vec3(unpackPair(surface.z).x);
#elif defined(SHOW_REFLECTIVITY)
  return vec3(facetReflectivity(surface));
#elif defined(SHOW_VELOCITY)
  // Grey stands still; red grows with motion to the right and green with motion upwards.
  return vec3(0.5005 + 8.0 * texelFetch(uVelocity, pixel, 0).xy, 0.5005);
#elif defined(SHOW_CASCADES)
  const vec3 COLORS[4] = vec3[](vec3(0.45, 0.6, 1.0), vec3(0.4, 0.9, 0.45), vec3(1.0, 0.85, 0.3), vec3(1.0, 0.4, 0.35));
  vec4 box;
  return COLORS[facetCascadeAt((facetToLight * vec4(toWorld(inView), 1.0)).xy, box)]
      * mix(0.4, 1.0, step(0.0, dot(normal, uToSun)) * sunVisibility(toWorld(inView), normal));
#elif defined(SHOW_EMISSION)
  return linearToSrgb(texelFetch(uEmission, pixel, 0).rgb);
#elif defined(SHOW_DEPTH)
  // White at the front of the scene's sphere, black at its back.
  return vec3(0.5 + (inView.z - (uView * vec4(uStage.xyz, 1.0)).z) / (2.0 * uStage.w));
#elif defined(SHOW_SHADOW)
  return vec3(step(0.0, dot(normal, uToSun)) * sunVisibility(toWorld(inView), normal));
#else
  return vec3(ambientVisibility(pixel, inView, mat3(uView) * normal) * (1.0 - uSkyCornerShade * texelFetch(uAlbedo, pixel, 0).a));
#endif
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float depth = texelFetch(uDepth, pixel, 0).r;
  outColor = vec4(channel(pixel, viewPosition(vUv, depth)), 1.0);
if (depth == 1.0) outColor = vec4(0.0, 0.0, 0.0, uBackgroundAlpha);
}
