#include <post_h>
PASS_INPUTS
#define DECLARES_LOOK
#include <pmrem>
#include "../internal/gbuffer.glsl"
#include "../internal/gradient.glsl"
#include "../internal/camera.glsl"
#include "../internal/occlusion.glsl"

// The middle of the scene and its radius.
uniform vec4 uStage;

// A glint on polished metal would otherwise overflow a half float.
const float BRIGHTEST = 60.0;

vec4 background(vec3 direction) {
  if (uSkyBackground == SKY_BACKGROUND_TRANSPARENT) return vec4(0.0);
  if (uSkyBackground == SKY_BACKGROUND_SKY) {
    vec3 sky = skyAbove(sqrt(max(direction.y, 0.0))) * 1.5;
    return vec4(mix(sky, litGround(), saturate(-6.0 * direction.y)), 1.0);
  }
  return vec4(litGround() * 0.5, 1.0);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec4 stored = texelFetch(uAlbedo, pixel, 0);
  vec4 surface = texelFetch(uSurface, pixel, 0);
  vec3 inView = viewPosition(vUv, depth);
  vec3 position = (uInverseView * vec4(inView, 1.0)).xyz;
  Geometry geometry = Geometry(position, unpackNormal(surface.xy), towardsEye(position));
vec2 roughnessAndGradient = unpackPair(surface.z);
  vec2 metallicAndEnv = unpackPair(surface.w);
  float environment = metallicAndEnv.y * FACET_MOST_ENV;
#ifdef LIGHT_ONLY
  Material material = Material(vec3(0.6), roughnessAndGradient.x, 0.0);
  vec3 light = vec3(0.0);
#else
  Material material = Material(srgbToLinear(stored.rgb), roughnessAndGradient.x, metallicAndEnv.x);
  vec3 light = texelFetch(uEmission, pixel, 0).rgb;
#endif

  float open = ambientVisibility(pixel, inView, mat3(uView) * geometry.normal) * (1.0 - uSkyCornerShade * stored.a);
  // Light that is kept out bounces between the walls, so crevices take on their colour rather than turn grey.
  vec3 reaching = open / (1.0 - 0.55 * material.albedo * (1.0 - open));

  vec3 mirrored = environmentReflectance(geometry, material);
  light += material.albedo * (1.0 - material.metallic) * (1.0 - mirrored) * irradiance(geometry.normal) * reaching * environment;
  light += mirrored * pmrem(reflect(-geometry.toEye, geometry.normal), material.roughness) * open * environment;
  // Some occlusion on the sunlit side too, or steps and creases there would vanish.
  light += PI * sunlight() * sunVisibility(position, geometry.normal) * directLight(geometry, material, uToSun)
      * mix(reaching, vec3(1.0), 0.55);
#ifdef WITH_GRADIENT
  light = facetShiftHue(light, roughnessAndGradient.y, position);
#endif

  // Only the ground lies outside the scene's sphere; it melts into the background.
  float away = saturate((distance(position, uStage.xyz) / uStage.w - 1.0) / 6.0);
  float fade = 1.0 - (1.0 - away) * (1.0 - away) * (1.0 - away);
  fade = depth < 1.0 ? smoothstep(0.0, 1.0, fade) : 1.0;
  outColor = mix(vec4(clamp(light, 0.0, BRIGHTEST), 1.0), background(-geometry.toEye), fade);
}
