// The packing functions of GLSL ES 3.00: the driver's own, or else these, as on macOS. RelaxedGlsl.java adds them.
#ifdef GL_ARB_shading_language_packing
#extension GL_ARB_shading_language_packing : enable
#endif

#if __VERSION__ < 420 && !defined(GL_ARB_shading_language_packing)
uint facetJoin(ivec2 parts) { return uint(parts.x & 0xffff) | uint(parts.y) << 16; }
ivec2 facetSplitSigned(uint bits) { return ivec2(bits << 16, bits) >> 16; }
ivec2 facetSplit(uint bits) { return facetSplitSigned(bits) & 0xffff; }

// Rounds to the nearest, and a tie to the even one. The exponents' biases differ by 112.
int facetToHalf(float value) {
  int size = floatBitsToInt(value) & 0x7fffffff;
  int rounded = size > 0x7f800000 ? 0x7e00
      : size < 113 << 23 ? int(roundEven(abs(value) * 16777216.0))
      : min((size - (112 << 23) + 0xfff + (size >> 13 & 1)) >> 13, 0x7c00);
  return rounded | floatBitsToInt(value) >> 16 & 0x8000;
}

float facetFromHalf(int bits) {
  int size = bits & 0x7fff;
  int widened = size < 0x400 ? floatBitsToInt(float(size) / 16777216.0) : (size << 13) + ((size < 0x7c00 ? 112 : 224) << 23);
  return intBitsToFloat(widened | (bits & 0x8000) << 16);
}

uint facetPackHalf(vec2 v) { return facetJoin(ivec2(facetToHalf(v.x), facetToHalf(v.y))); }
uint facetPackUnorm(vec2 v) { return facetJoin(ivec2(roundEven(clamp(v, 0.0, 1.0) * 65535.0))); }
uint facetPackSnorm(vec2 v) { return facetJoin(ivec2(roundEven(clamp(v, -1.0, 1.0) * 32767.0))); }
vec2 facetUnpackHalf(uint bits) { return vec2(facetFromHalf(facetSplit(bits).x), facetFromHalf(facetSplit(bits).y)); }
vec2 facetUnpackUnorm(uint bits) { return vec2(facetSplit(bits)) / 65535.0; }
vec2 facetUnpackSnorm(uint bits) { return max(vec2(facetSplitSigned(bits)) / 32767.0, -1.0); }

#define packHalf2x16 facetPackHalf
#define packUnorm2x16 facetPackUnorm
#define packSnorm2x16 facetPackSnorm
#define unpackHalf2x16 facetUnpackHalf
#define unpackUnorm2x16 facetUnpackUnorm
#define unpackSnorm2x16 facetUnpackSnorm
#endif
