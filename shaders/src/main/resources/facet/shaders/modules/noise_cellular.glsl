// Cellular (Voronoi) noise: plates, scales and cracks.
#include <random>

// The distance to the nearest of some scattered points, to the second nearest, and a number in 0..1 for the nearest.
vec3 noiseCellular(vec3 p) {
  // Each unit cube holds one point near its middle, so the eight cubes around p are enough.
  ivec3 corner = ivec3(floor(p - 0.5));
  vec3 found = vec3(9.0, 9.0, 0.0);
  for (int i = 0; i < 8; i++) {
    ivec3 cube = corner + (ivec3(i, i >> 1, i >> 2) & 1);
    float away = distance(p, vec3(cube) + 0.25 + 0.5 * hash3(cube));
    found = away < found.x ? vec3(away, found.x, hash(cube)) : vec3(found.x, min(found.y, away), found.z);
  }
  return found;
}
