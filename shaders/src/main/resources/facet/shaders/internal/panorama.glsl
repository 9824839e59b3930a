// The light of a panorama. Panorama.java describes the blurred levels.
uniform sampler2D facetPanorama;
uniform sampler2D facetBlurredPanorama;

const float FACET_PANORAMA_LEVELS = 4.0;

vec2 facetPanoramaPlace(vec3 direction) {
  // The middle of the picture lies behind a model that is seen from the front.
  float longitude = atan(direction.x, 1e-9 - direction.z) + radians(uSkyRotation);
  return vec2(longitude / TPI + 0.5, asin(clamp(direction.y, -1.0, 1.0)) / PI + 0.5);
}

vec3 facetBlurredLevel(vec2 place, float level) {
  float rim = 0.5 * FACET_PANORAMA_LEVELS / float(textureSize(facetBlurredPanorama, 0).y);
  float row = (level + clamp(place.y, rim, 1.0 - rim)) / FACET_PANORAMA_LEVELS;
  return textureLod(facetBlurredPanorama, vec2(place.x, row), 0.0).rgb * uSkyIntensity;
}

vec3 facetPanoramaAt(vec3 direction, float roughness) {
  vec2 place = facetPanoramaPlace(direction);
  float level = min(roughness * FACET_PANORAMA_LEVELS, FACET_PANORAMA_LEVELS - 1e-3);
  // Up to the first blurred level, mipmaps stand in.
  float lod = max(0.0, log2(float(textureSize(facetPanorama, 0).x) * level * level / 64.0 + 1e-6));
  vec3 sharper = level < 1.0 ? textureLod(facetPanorama, place, lod).rgb * uSkyIntensity : facetBlurredLevel(place, floor(level) - 1.0);
  return mix(sharper, facetBlurredLevel(place, floor(level)), level < 1.0 ? level * level * level : fract(level));
}

vec3 facetPanoramaIrradiance(vec3 normal) { return facetBlurredLevel(facetPanoramaPlace(normal), FACET_PANORAMA_LEVELS - 1.0); }
