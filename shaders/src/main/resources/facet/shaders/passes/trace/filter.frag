// One round of an edge-avoiding wavelet filter. A neighbour counts if it lies on a like surface and its light differs by
// no more than the noise would explain, so the filter fades as the variance falls.
#include <post_h>
PASS_INPUTS
#include "../../internal/camera.glsl"

// In pixels.
uniform int uStride;
// How many standard deviations apart two pixels may be.
uniform float uTolerance;
// How fast the weight falls as normals part.
uniform float uCreases;

#if defined(HAS_LIGHT)
#define uSignal uLight
#elif defined(HAS_SHADOW)
#define uSignal uShadow
#elif defined(HAS_AIR)
#define uSignal uAir
#else
#define uSignal uClearness
#endif

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ivec2 last = ivec2(uResolution) - 1;
  vec4 own = texelFetch(uSignal, pixel, 0);
  vec4 shape = texelFetch(uGuide, pixel, 0);
  float slope = length(shape.xy) / max(abs(shape.z), 0.1);
  float depthScale = 1.0 / (float(uStride) * pixelSpanAt(vec3(0.0, 0.0, -shape.w)) * (1.5 + 2.0 * slope) + 1e-9);
  float brightness = luminance(own.rgb);
  vec4 sum = own;
  float total = 1.0;
  ivec2 offset;
  ivec2 at;
  vec4 tap;
  vec4 apart;
  float gap;
  float weight;
#pragma loop_start 8
  offset = ivec2((LOOP_INDEX + LOOP_INDEX / 4) % 3, (LOOP_INDEX + LOOP_INDEX / 4) / 3) - 1;
  at = clamp(pixel + offset * uStride, ivec2(0), last);
  tap = texelFetch(uSignal, at, 0);
  apart = (texelFetch(uGuide, at, 0) - shape) * vec4(vec3(uCreases), depthScale * min(uCreases, 1.0));
  gap = luminance(tap.rgb) - brightness;
  // The variances of both count alike, or bright pixels would give more than they take and the picture would darken.
  weight = dot(apart, apart) + gap * gap / (uTolerance * uTolerance * (own.a + tap.a) + 1e-12);
  weight = (offset.x * offset.y == 0 ? 0.7 : 0.5) * exp2(-weight);
  sum += tap * vec4(vec3(weight), weight * weight);
  total += weight;
#pragma loop_end
  outColor = sum / vec4(vec3(total), total * total);
}
