// The traced scene lies in one buffer, which is read by the word or by the texel of four. Address 0 stands for none.
uniform usamplerBuffer uWords;
uniform usamplerBuffer uTexels;

uint wordAt(int address) { return texelFetch(uWords, address).x; }

uvec4 bitsAt(int address) { return texelFetch(uTexels, address); }

vec4 vectorAt(int address) { return uintBitsToFloat(bitsAt(address)); }

float largest(vec3 v) { return max(v.x, max(v.y, v.z)); }

float smallest(vec3 v) { return min(v.x, min(v.y, v.z)); }

const float FAR = 1e18;
