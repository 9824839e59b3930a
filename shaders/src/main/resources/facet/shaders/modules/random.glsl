// Repeatable noise without a texture.

// Scrambles the bits of a number.
uint hashBits(uint x) {
  x = (x ^ (x >> 16)) * 0x45d9f3bu;
  x = (x ^ (x >> 16)) * 0x45d9f3bu;
  return x ^ (x >> 16);
}

// A number in 0..1 for a whole-number place, such as a pixel and a frame.
float hash(ivec3 place) {
  uvec3 p = uvec3(place);
  return float(hashBits(p.x * 7919u + p.y * 104729u + p.z * 15485863u) >> 8) / 16777216.0;
}

// Three numbers in 0..1 for a whole-number place, such as a cell.
vec3 hash3(ivec3 place) {
  uvec3 p = uvec3(place);
  uint bits = hashBits(p.x * 1597334677u ^ p.y * 3812015801u ^ p.z * 2798796415u ^ 0x9e3779b9u);
  return vec3((uvec3(bits) >> uvec3(0u, 10u, 20u)) & 1023u) / 1024.0;
}

// A number in 0..1 that is unrelated for any two different places.
float random(vec3 place) {
  uvec3 bits = floatBitsToUint(place);
  return float(hashBits(bits.x + hashBits(bits.y + hashBits(bits.z + 1u))) >> 8) / 16777216.0;
}
float random(vec2 place) { return random(vec3(place, 0.0)); }
float random(float place) { return random(vec3(place, 0.0, 0.0)); }
