// Normals in two numbers.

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
