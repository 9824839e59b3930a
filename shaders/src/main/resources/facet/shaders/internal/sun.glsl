// The sun's direction and shadow.
uniform vec3 uToSun;
uniform mat4 uToShadowMap;
// The length that one texel of the map covers.
uniform float uShadowTexel;

// 0 in shadow, 1 in the light.
float sunVisibility(vec3 position, vec3 normal) {
#ifdef HAS_SHADOW_MAP
  // Lifted off the surface by as much as the filter's four texels can lie above it.
  float facing = dot(normal, uToSun);
  float lift = uShadowTexel * (0.2 + 1.45 * sqrt(max(0.0, 1.0 - facing * facing)));
  vec3 place = (uToShadowMap * vec4(position + normal * lift, 1.0)).xyz * 0.5 + 0.5;
  return textureLod(uShadowMap, vec3(place.xy, min(place.z, 0.9999) - 4e-5), 0.0);
#else
  return 1.0;
#endif
}
