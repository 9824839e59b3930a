// Shows a step of an effect, chosen by a SHOW_ define.
#include <post_h>
PASS_INPUTS
#include "../../internal/bright.glsl"
#include "../../internal/focus.glsl"
#include "../../internal/scene_light.glsl"

vec3 shown(ivec2 pixel) {
#if defined(SHOW_FOCUS)
  // What is sharp keeps its colour, and a line marks where the plane of focus cuts the scene.
  float offset = focusOffset(vUv);
  vec3 color = texelFetch(uDisplay, pixel, 0).rgb;
  color = mix(color, vec3(0.35 * luminance(color)), 0.9 * saturate(blurStage(offset)));
  return mix(vec3(1.0, 0.75, 0.1), color, saturate(abs(offset) / clamp(fwidth(offset), 1e-4, 0.02) - 0.5));
#elif defined(SHOW_STAGES)
  const vec3 COLORS[4] = vec3[](vec3(0.2, 0.75, 0.3), vec3(0.95, 0.85, 0.2), vec3(0.95, 0.5, 0.15), vec3(0.75, 0.15, 0.25));
  return COLORS[int(blurStage(focusOffset(vUv)) + 0.5)];
#elif defined(SHOW_SMALL_BLUR)
  return linearToSrgb(unweighted(uSmallBlur, uSmallWeight).rgb);
#elif defined(SHOW_MEDIUM_BLUR)
  return linearToSrgb(unweighted(uMediumBlur, uMediumWeight).rgb);
#elif defined(SHOW_LARGE_BLUR)
  return linearToSrgb(unweighted(uLargeBlur, uLargeWeight).rgb);
#elif defined(SHOW_BRIGHT)
  return linearToSrgb(bright(texelFetch(uSceneLight, pixel, 0).rgb));
#elif defined(SHOW_HEAT)
  // From blue for no bloom, through green, to red for 8 and more.
  float heat = saturate(log2(1.0 + 8.0 * luminance(bright(texelFetch(uSceneLight, pixel, 0).rgb))) / 6.0);
  return hsv2rgb(vec3(0.66 * (1.0 - heat), 0.9, mix(0.25, 1.0, saturate(8.0 * heat))));
#elif defined(SHOW_EDGES)
  return texelFetch(uEdges, pixel, 0).rgb;
#elif defined(HAS_BLOOM)
  return linearToSrgb(textureLod(uBloom, facetToWhole(vUv), 0.0).rgb);
#elif defined(HAS_RADIANCE)
  return linearToSrgb(texelFetch(uSceneLight, pixel, 0).rgb);
#else
  return vec3(0.0);
#endif
}

void main() {
  outColor = vec4(shown(ivec2(gl_FragCoord.xy)), 1.0);
}
