// Looks along a spiral for surfaces that rise above the shaded one. Neighbouring pixels turn the spiral differently,
// in a 3x3 pattern that the blur averages away.
#include <post_h>
#include <packing>
PASS_INPUTS
#include "../../internal/frame.glsl"
#include "../../internal/occlusion.glsl"

const float GOLDEN_ANGLE = 2.39996323;
const mat2 NEXT_TAP = mat2(cos(GOLDEN_ANGLE), sin(GOLDEN_ANGLE), -sin(GOLDEN_ANGLE), cos(GOLDEN_ANGLE));

void main() {
  ivec2 pixel = occludedPixel(textureSize(uDepth, 0));
  vec2 uv = (vec2(pixel) + 0.5) / vec2(textureSize(uDepth, 0));
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec3 position = viewPosition(uv, depth);
  vec3 normal = mat3(uView) * unpackNormal(texelFetch(uSurface, pixel, 0).xy);

  // The taps read the whole picture, which may be coarser than this tile.
  vec2 size = vec2(textureSize(uWideDepth, 0));
  vec2 middle = facetToWhole(uv) * size;
  float reach = uSsaoReach * uStage.w;
  float reachPixels = min(reach / pixelSpanAt(position) * size.y / facetWholeSize.y, 0.3 * min(size.x, size.y));
  vec2 toTile = 1.0 / (size * facetTileSize);
  vec2 firstTexel = facetToTile(0.5 / size);

  ivec2 pattern = ivec2(gl_FragCoord.xy) % 3;
  float phase = float(pattern.x * 3 + pattern.y);
  float angle = TPI * fract(phase / 9.0 + float(uSample) * 0.754877);
  float along = fract(phase * 4.0 / 9.0 + 0.05 + float(uSample) * 0.569840);
  vec2 direction = vec2(cos(angle), sin(angle));

  float hidden = 0.0;
  for (int i = 0; i < uSsaoSamples; i++) {
    float share = (float(i) + along) / float(uSsaoSamples);
    vec2 tap = clamp(floor(middle + direction * (1.5 + reachPixels * share * (0.3 + 0.7 * share))), vec2(0.0), size - 1.0);
    vec3 offset = viewPosition(firstTexel + tap * toTile, texelFetch(uWideDepth, ivec2(tap), 0).r) - position;
    float squared = dot(offset, offset) + 1e-4 * reach * reach;
    float rise = dot(offset, normal) * inversesqrt(squared);
    hidden += saturate(rise - uSsaoBias) * saturate(1.3 - squared / (2.0 * reach * reach));
    direction = NEXT_TAP * direction;
  }
  float visibility = exp(-2.6 * uSsaoStrength * hidden / float(uSsaoSamples));
  outColor = vec4(position, depth < 1.0 ? visibility : 1.0);
}
