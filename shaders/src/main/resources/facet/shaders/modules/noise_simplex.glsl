// Simplex noise: even in all directions.
#include <random>

// Smooth noise in -1..1, with features about one unit across.
float noiseSimplex(vec3 p) {
  // Space is sheared so that each cube splits into six tetrahedra; `rank` picks the one that holds p.
  vec3 cell = floor(p + dot(p, vec3(1.0 / 3.0)));
  vec3 inside = p - cell + dot(cell, vec3(1.0 / 6.0));
  vec3 rank = vec3(greaterThanEqual(inside.xyy, inside.yzz));
  float xOverZ = float(inside.x >= inside.z);
  rank = vec3(rank.x + xOverZ, 1.0 - rank.x + rank.y, 2.0 - xOverZ - rank.y);
  float sum = 0.0;
  for (int i = 0; i < 4; i++) {
    vec3 corner = step(2.5 - float(i), rank);
    vec3 offset = inside - corner + float(i) / 6.0;
    float reach = max(0.5 - dot(offset, offset), 0.0);
    sum += reach * reach * reach * dot(offset, normalize(hash3(ivec3(cell + corner)) - 0.4995));
  }
  return clamp(38.0 * sum, -1.0, 1.0);
}
float noiseSimplex(vec2 p) { return noiseSimplex(vec3(p, 0.37)); }

// Layers of noiseSimplex, each twice as fine and half as strong as the last. In -1..1.
float fbmSimplex(vec3 p, int octaves) {
  vec2 sum = vec2(0.0);
  for (int i = 0; i < max(octaves, 1); i++) {
    sum += vec2(noiseSimplex(p), 1.0) * exp2(-float(i));
    p = p.yzx * 2.0 + 17.3;
  }
  return sum.x / sum.y;
}
float fbmSimplex(vec2 p, int octaves) { return fbmSimplex(vec3(p, 0.37), octaves); }
