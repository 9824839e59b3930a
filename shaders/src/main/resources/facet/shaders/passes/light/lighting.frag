#include <post_h>
PASS_INPUTS
#define DECLARES_LOOK
#include "../../internal/background.glsl"
#include "../../internal/stored_surface.glsl"

uniform vec3 uSkyGain;

#ifdef HAS_GLOW
// Enlarged as the occlusion is.
vec3 glow(Geometry geometry) {
  vec3 position = (uView * vec4(geometry.position, 1.0)).xyz;
  vec3 normal = mat3(uView) * geometry.normal;
  float span = pixelSpanAt(position);
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 sum = vec4(0.0);
  vec4 tap;
  ivec2 texel;
#pragma loop_start 4
  texel = min((pixel + ivec2(LOOP_INDEX & 1, LOOP_INDEX >> 1)) >> 1, textureSize(uGlow, 0) - 1);
  tap = texelFetch(uGlow, texel, 0);
  sum += vec4(tap.rgb, 1.0) * planeWeight(
      (position + vec3(2 * texel - pixel, 0) * span) * vec3(vec2(mix(1.0, tap.a / position.z, uEye.w)), 0.0) + vec3(0.0, 0.0, tap.a),
      position, normal, span);
#pragma loop_end
  return sum.rgb / sum.a;
}
#endif

void main() {
  Stored stored = storedSurface();
  Geometry geometry = stored.geometry;
  Material material = stored.material;
#ifdef LIGHT_ONLY
  vec3 light = vec3(0.0);
#else
  vec3 light = texelFetch(uEmission, ivec2(gl_FragCoord.xy), 0).rgb;
#endif

  float open = stored.open * (1.0 - uSkyCornerShade * stored.cornerShade);
  // Light that is kept out bounces between the walls, so crevices take on their colour rather than turn grey.
  vec3 reaching = open / (1.0 - 0.55 * material.albedo * (1.0 - open));
  vec3 mirrored = environmentReflectance(geometry, material);
  vec3 sky = irradiance(geometry.normal);
  light += material.albedo * (1.0 - material.metallic) * (1.0 - mirrored) * sky * reaching * stored.environment * uSkyGain;
  light += mirrored * pmrem(reflect(-geometry.toEye, geometry.normal), material.roughness) * open * stored.environment * uSkyGain;

  #ifdef HAS_GLOW
  // A glow lamp stands for many faces, so it gives no highlight; polished surfaces mirror the voxels themselves.
  light += material.albedo * (1.0 - 0.5 * material.metallic) * glow(geometry) * mix(reaching, vec3(1.0), 0.55);
#endif

  // Some occlusion on the sunlit side too, or steps and creases there would vanish.
  float sunlit = sunVisibility(geometry.position, geometry.normal);
  light += PI * sunlight() * sunlit * directLight(geometry, material, uToSun) * mix(reaching, vec3(1.0), 0.55);

  vec4 behind = background(-geometry.toEye);
  outColor = mix(vec4(finished(light, stored), 1.0), behind, stored.fade);
  if (stored.catcher) {
    vec2 sources = vec2(luminance(sky) + 1e-4, luminance(sunlight()) * max(uToSun.y, 0.0));
    // Darker than the share of light would make it, since viewers blend a picture's alpha on display values.
    float left = pow(dot(sources, vec2(open, sunlit)) / (sources.x + sources.y) + 1e-9, mix(0.6, 1.0, behind.a));
    outColor = mix(vec4(0.0, 0.0, 0.0, 1.0), behind, mix(min(left, 1.0), 1.0, stored.fade));
  }
}
