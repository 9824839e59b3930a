// Looks along a spiral for surfaces that rise above the shaded one. Neighbouring pixels turn the spiral differently,
// in a 3x3 pattern that the blur averages away.
#include <post_h>
#include <packing>
PASS_INPUTS
#include "../internal/camera.glsl"

uniform float uStageRadius;
uniform int uSample;

const float GOLDEN_ANGLE = 2.39996323;
const mat2 NEXT_TAP = mat2(cos(GOLDEN_ANGLE), sin(GOLDEN_ANGLE), -sin(GOLDEN_ANGLE), cos(GOLDEN_ANGLE));
// Keeps the depth buffer's rounding from shading a flat surface.
const float FLAT_BIAS = 0.04;

void main() {
  ivec2 size = textureSize(uDepth, 0);
  ivec2 pixel = min(ivec2(gl_FragCoord.xy) * 2, size - 1);
  vec2 texel = 1.0 / vec2(size);
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec3 position = viewPosition((vec2(pixel) + 0.5) * texel, depth);
  vec3 normal = mat3(uView) * unpackNormal(texelFetch(uSurface, pixel, 0).xy);

  float reach = uSsaoReach * uStageRadius;
  float reachPixels = min(reach / pixelSpanAt(position), 0.3 * float(min(size.x, size.y)));
  ivec2 pattern = ivec2(gl_FragCoord.xy) % 3;
  float phase = float(pattern.x * 3 + pattern.y);
  float angle = TPI * fract(phase / 9.0 + float(uSample) * 0.754877);
  float along = fract(phase * 4.0 / 9.0 + 0.05 + float(uSample) * 0.569840);
  vec2 direction = vec2(cos(angle), sin(angle));

  float hidden = 0.0;
  for (int i = 0; i < uSsaoSamples; i++) {
    float share = (float(i) + along) / float(uSsaoSamples);
    ivec2 tap = clamp(pixel + ivec2(direction * (1.5 + reachPixels * share * (0.3 + 0.7 * share))), ivec2(0), size - 1);
    vec3 offset = viewPosition((vec2(tap) + 0.5) * texel, texelFetch(uDepth, tap, 0).r) - position;
    float squared = dot(offset, offset) + 1e-9;
    float rise = dot(offset, normal) * inversesqrt(squared);
    hidden += saturate(rise - FLAT_BIAS) * saturate(1.3 - squared / (2.0 * reach * reach));
    direction = NEXT_TAP * direction;
  }
  float visibility = exp(-2.6 * uSsaoStrength * hidden / float(uSsaoSamples));
  outColor = vec4(position, depth < 1.0 ? visibility : 1.0);
}
