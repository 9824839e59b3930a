// The Cook-Torrance BRDF: GGX distribution, Smith geometry and Schlick Fresnel; and the sun with its shadow.
#include <common>
#include "../internal/look.glsl"
#include "../internal/cascades.glsl"

// The reflectance when looking straight at a surface.
vec3 reflectanceOf(Material material) { return mix(vec3(0.04), material.albedo, material.metallic); }

// The share of light that is reflected rather than let in, at an angle with this cosine.
vec3 fresnelSchlick(vec3 reflectance, float cosine) {
  float away = 1.0 - cosine;
  float squared = away * away;
  return reflectance + (1.0 - reflectance) * (squared * squared * away);
}

// The mirror-like part of the BRDF without its Fresnel term, for light from the unit vector `toLight`.
float specularLobe(Geometry geometry, float roughness, vec3 toLight, vec3 halfway) {
  float alpha = max(roughness * roughness, 0.004);
  float nl = saturate(dot(geometry.normal, toLight));
  float nv = saturate(dot(geometry.normal, geometry.toEye));
  float nh = saturate(dot(geometry.normal, halfway));
  float spread = nh * nh * (alpha * alpha - 1.0) + 1.0;
  float distribution = alpha * alpha / (PI * spread * spread);
  float k = alpha / 2.0;
  return distribution / (4.0 * mix(nl, 1.0, k) * mix(nv, 1.0, k));
}

// The light sent to the eye, for each unit of light that arrives from `toLight`.
vec3 directLight(Geometry geometry, Material material, vec3 toLight) {
  vec3 halfway = normalize(toLight + geometry.toEye + 1e-6);
  vec3 fresnel = fresnelSchlick(reflectanceOf(material), saturate(dot(halfway, geometry.toEye)));
  vec3 diffuse = (1.0 - fresnel) * (1.0 - material.metallic) * material.albedo / PI;
  return (diffuse + fresnel * specularLobe(geometry, material.roughness, toLight, halfway))
      * saturate(dot(geometry.normal, toLight));
}

// The share of light from all around that is mirrored. Rough surfaces gain less at grazing angles.
vec3 environmentReflectance(Geometry geometry, Material material) {
  vec3 reflectance = reflectanceOf(material);
  float smoothness = 1.0 - material.roughness;
  float grazing = fresnelSchlick(vec3(0.0), saturate(dot(geometry.normal, geometry.toEye))).x;
  return reflectance + (max(vec3(smoothness * smoothness), reflectance) - reflectance) * grazing;
}

// The unit vector towards the sun, in world space.
uniform vec3 uToSun;

// What a matte white face turned to the sun sends back.
vec3 sunlight() { return uSunEnabled ? uSunColor * uSunIntensity : vec3(0.0); }

// 0 in the sun's shadow, 1 in its light. Only transparent materials are drawn late enough to see shadows; others get 1.
float sunVisibility(vec3 position, vec3 normal) {
#ifdef HAS_SHADOW_MAP
  return facetCascadedShadow(uShadowMap, position, normal, uToSun);
#else
  return 1.0;
#endif
}
