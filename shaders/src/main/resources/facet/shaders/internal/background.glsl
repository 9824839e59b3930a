// What shows where there is no surface, chosen by a BACKGROUND_ define.
#include <pmrem>
#include <random>

#if defined(BACKGROUND_SKY) && !defined(HAS_PANORAMA)
float stars(vec3 direction) {
  const float CELLS = 90.0;
  vec3 cell = floor(direction * CELLS);
  vec3 chance = hash3(ivec3(cell));
  float away = distance(direction, normalize(cell + 0.3 + 0.4 * chance)) * CELLS;
  float brightness = pow(hash(ivec3(cell)), 24.0);
  return 3.0 * brightness * (1.0 - smoothstep(0.04, 0.16, away)) * saturate(8.0 * direction.y);
}
#endif

vec4 background(vec3 direction) {
#if defined(BACKGROUND_TRANSPARENT)
  return vec4(0.0);
#elif defined(BACKGROUND_COLOR)
  return vec4(uSkyBackgroundColor, 1.0);
#elif defined(BACKGROUND_BACKDROP)
  return vec4(litGround() * 0.5, 1.0);
#elif defined(HAS_PANORAMA)
  return vec4(min(facetPanoramaAt(direction, uSkyBlur), 60.0), 1.0);
#else
  float towardsSun = max(dot(direction, uToSun), 0.0);
  float disc = smoothstep(0.99975, 0.99985, towardsSun) * step(0.0, direction.y);
  vec3 sky = skyAbove(sqrt(max(direction.y, 0.0))) * 1.5
      + sunlight() * (0.12 * pow(towardsSun, 8.0) + 0.25 * pow(towardsSun, 200.0) + 12.0 * disc);
  // Below the horizon lies far ground, seen through haze.
  return vec4(mix(sky + uSkyStars * stars(direction), litGround(), 1.0 - exp(5.0 * min(direction.y, 0.0))), 1.0);
#endif
}
