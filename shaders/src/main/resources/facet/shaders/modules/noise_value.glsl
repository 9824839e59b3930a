// Value noise: the cheapest, with a faint grid.
#include <random>

// Smooth noise in 0..1, with features about one unit across.
float noiseValue(vec3 p) {
  ivec3 cell = ivec3(floor(p));
  vec3 t = smoothstep(0.0, 1.0, fract(p));
  vec4 near = vec4(hash(cell), hash(cell + ivec3(1, 0, 0)), hash(cell + ivec3(0, 1, 0)), hash(cell + ivec3(1, 1, 0)));
  cell.z++;
  vec4 far = vec4(hash(cell), hash(cell + ivec3(1, 0, 0)), hash(cell + ivec3(0, 1, 0)), hash(cell + ivec3(1, 1, 0)));
  vec4 square = mix(near, far, t.z);
  vec2 edge = mix(square.xy, square.zw, t.y);
  return mix(edge.x, edge.y, t.x);
}
float noiseValue(vec2 p) {
  ivec3 cell = ivec3(floor(p), 0);
  vec2 t = smoothstep(0.0, 1.0, fract(p));
  vec2 edge = mix(vec2(hash(cell), hash(cell + ivec3(1, 0, 0))), vec2(hash(cell + ivec3(0, 1, 0)), hash(cell + ivec3(1, 1, 0))), t.y);
  return mix(edge.x, edge.y, t.x);
}

// Layers of noiseValue, each twice as fine and half as strong as the last. In 0..1.
float fbmValue(vec3 p, int octaves) {
  vec2 sum = vec2(0.0);
  for (int i = 0; i < max(octaves, 1); i++) {
    sum += vec2(noiseValue(p), 1.0) * exp2(-float(i));
    p = p.yzx * 2.0 + 17.3;
  }
  return sum.x / sum.y;
}
float fbmValue(vec2 p, int octaves) { return fbmValue(vec3(p, 0.0), octaves); }
