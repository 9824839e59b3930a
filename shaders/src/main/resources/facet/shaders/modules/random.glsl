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
