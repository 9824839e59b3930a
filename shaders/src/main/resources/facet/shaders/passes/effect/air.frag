// Lays the fog and the light shafts over the scene.
#include <post_h>
PASS_INPUTS
#include "../../internal/frame.glsl"
#include "../../internal/gbuffer.glsl"

// The share of light that gets through mist which thins exponentially with height.
float clearness(vec3 start, vec3 direction, float end) {
  float height = uFogHeight * uStage.w;
  vec2 levels = max(vec2(start.y, start.y + direction.y * end) - uGroundLevel, 0.0) / height;
  float rise = abs(levels.y - levels.x) + 1e-3;
  float mean = exp(-min(levels.x, levels.y)) * (1.0 - exp(-rise)) / rise;
  return exp(-uFogDensity * mean * end / uStage.w);
}

#ifdef HAS_SHAFTS
// Averages away the 3x3 pattern of the steps, among texels at about this depth.
vec3 shafts(vec3 inView) {
  float own = (-inView.z + (uView * vec4(uStage.xyz, 1.0)).z) / uStage.w;
  ivec2 last = textureSize(uShafts, 0) - 1;
  vec4 sum = vec4(0.0);
  vec4 tap;
#pragma loop_start 9
  tap = texelFetch(uShafts, clamp(ivec2(gl_FragCoord.xy) / 2 + ivec2(LOOP_INDEX % 3, LOOP_INDEX / 3) - 1, ivec2(0), last), 0);
  sum += vec4(tap.rgb, 1.0) * max(1.0 - abs(tap.a - own) * 8.0 / (1.0 + abs(own)), 1e-3);
#pragma loop_end
  return sum.rgb / sum.a;
}
#endif

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  outColor = texelFetch(uRadiance, pixel, 0);
  vec3 inView = viewPosition(vUv, texelFetch(uDepth, pixel, 0).r);
#ifdef WITH_FOG
  vec3 start = toWorld(viewPosition(vUv, 0.0));
  vec3 direction = -towardsEye(start);
  float end = airEnd(start, direction, toWorld(inView));
  // An orthographic view starts very far back, and a level one would see nothing through all that mist.
  float from = uEye.w > 0.5 ? 0.0 : max(min(end, dot(uStage.xyz - start, direction)) - 2.0 * uStage.w, 0.0);
  float clear = clearness(start + direction * from, direction, end - from);
#ifdef SPARES_SOME
  clear = facetIsMarked(texelFetch(uSurface, pixel, 0), FACET_NO_FOG) ? 1.0 : clear;
#endif
  outColor.rgb = mix(uFogColor * outColor.a, outColor.rgb, clear);
#endif
#ifdef SHOW_ALONE
  outColor = vec4(0.0, 0.0, 0.0, 1.0);
#endif
#ifdef HAS_SHAFTS
  outColor.rgb += shafts(inView) * outColor.a;
#endif
}
