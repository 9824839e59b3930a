// Bands the light of surfaces. The background is taken out first, so the ground still melts into it smoothly.
#include <post_h>
PASS_INPUTS
#define DECLARES_LOOK
#include "../../internal/background.glsl"
#include "../../internal/frame.glsl"
#include "../../internal/gbuffer.glsl"

vec3 banded(vec3 color) {
  float peak = max(color.r, max(color.g, color.b));
  float borders = float(uToonLevels - 1);
  float band = floor(pow(saturate(peak) + 1e-30, uToonGamma) * borders + 0.5) / borders;
  float level = mix(uToonFloor, 1.0, band > 0.0 ? pow(band, 1.0 / uToonGamma) : 0.0);
  return level * (peak > 1e-5 ? color / peak : vec3(1.0));
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  outColor = texelFetch(uRadiance, pixel, 0);
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec3 position = toWorld(viewPosition(vUv, depth));
  float fade = groundFade(position, depth);
#ifdef CATCHES_SHADOWS
  if (facetIsMarked(texelFetch(uSurface, pixel, 0), FACET_GROUND)) return;
#endif
  vec4 own = max(outColor - background(-towardsEye(position)) * fade, 0.0);
  if (own.a > 0.004) outColor.rgb = max(outColor.rgb + uToonStrength * (banded(own.rgb / own.a) * own.a - own.rgb), 0.0);
}
