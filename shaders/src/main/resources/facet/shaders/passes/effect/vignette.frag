#include <post_h>
#include <random>
PASS_INPUTS
#include "../internal/whole.glsl"

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec2 offset = facetToWhole(vUv) - vec2(uVignetteCenter.x, 1.0 - uVignetteCenter.y);
  float away = length(offset * facetWholeSize / facetWholeSize.y);
  vec3 factor = mix(vec3(1.0), linearToSrgb(uVignetteTint), uVignetteStrength * smoothstep(uVignetteRadius - uVignetteSoftness, uVignetteRadius, away));
  outColor = texelFetch(uDisplay, pixel, 0);
  // Noise of under one level keeps the slow gradient from banding.
  outColor.rgb = outColor.rgb * factor + (hash(ivec3(pixel, 1)) - 0.5) * (0.9 / 255.0);
}
