// The prefiltered environment: the look's panorama, or a gradient above the horizon and what the ground sends back below it.
#include <light>
#ifdef HAS_PANORAMA
#include "../internal/panorama.glsl"
#endif

// The light of the procedural sky, from the horizon at 0 to overhead at 1.
vec3 skyAbove(float height) { return mix(uSkyHorizon, uSkyZenith, height) * uSkyIntensity; }

// The light that the ground sends back.
vec3 litGround() {
#ifdef HAS_PANORAMA
  vec3 sky = facetPanoramaIrradiance(vec3(0.0, 1.0, 0.0));
#else
  vec3 sky = skyAbove(0.75);
#endif
  return uGroundColor * (sky + sunlight() * max(uToSun.y, 0.0));
}

// What a matte white face with this normal sends back of the light from all around.
vec3 irradiance(vec3 normal) {
#ifdef HAS_PANORAMA
  return facetPanoramaIrradiance(normal);
#else
  // The sun's half of the sky is brighter, which tells shaded sides apart.
  vec3 sideways = 0.5 * (skyAbove(0.4) * (1.3 + 0.45 * dot(normal.xz, uToSun.xz)) + litGround());
  return mix(sideways, normal.y > 0.0 ? skyAbove(0.75) : litGround(), abs(normal.y));
#endif
}

// What is seen along a unit vector, blurred as a surface of this roughness would.
vec3 pmrem(vec3 direction, float roughness) {
#ifdef HAS_PANORAMA
  return facetPanoramaAt(direction, roughness);
#else
  float blur = 0.01 + roughness;
  float towardsSun = max(dot(direction, uToSun), 0.0);
  vec3 above = skyAbove(sqrt(max(direction.y, 0.0))) + sunlight() * 0.3 * towardsSun * towardsSun * towardsSun;
  vec3 sharp = mix(litGround(), above, smoothstep(-blur, blur, direction.y));
  return mix(sharp, irradiance(direction), roughness * roughness);
#endif
}
