// Normals, depths and pairs of values in few bits.

// Folds a unit vector onto an octahedron, as two numbers in 0..1. The axes survive 16 bits exactly.
vec2 packNormal(vec3 normal) {
  vec3 n = normal / (abs(normal.x) + abs(normal.y) + abs(normal.z));
  vec2 signs = step(0.0, n.xy) * 2.0 - 1.0;
  vec2 folded = n.z >= 0.0 ? n.xy : (1.0 - abs(n.yx)) * signs;
  return (folded + 1.0) * (32767.0 / 65535.0);
}

// The inverse of packNormal.
vec3 unpackNormal(vec2 stored) {
  vec2 folded = stored * (65535.0 / 32767.0) - 1.0;
  float z = 1.0 - abs(folded.x) - abs(folded.y);
  vec2 signs = step(0.0, folded) * 2.0 - 1.0;
  return normalize(vec3(folded - signs * max(-z, 0.0), z));
}

// Spreads a depth in 0..1 over three channels of 8 bits.
vec3 packDepth(float depth) {
  uint bits = uint(clamp(depth, 0.0, 1.0) * 16777215.0);
  return vec3((uvec3(bits) >> uvec3(16u, 8u, 0u)) & 255u) / 255.0;
}

// The inverse of packDepth.
float unpackDepth(vec3 stored) { return dot(round(stored * 255.0), vec3(65536.0, 256.0, 1.0)) / 16777215.0; }

// Puts two numbers in 0..1 into one channel of 16 bits, with 8 bits for each.
float packPair(float first, float second) {
  return dot(round(clamp(vec2(first, second), 0.0, 1.0) * 255.0), vec2(256.0, 1.0)) / 65535.0;
}

// The inverse of packPair.
vec2 unpackPair(float stored) {
  float bits = floor(stored * 65535.0 + 0.5);
  float first = floor(bits / 256.0);
  return vec2(first, bits - 256.0 * first) / 255.0;
}
