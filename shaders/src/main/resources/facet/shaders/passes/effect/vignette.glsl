#include <random>

vec4 effect(vec4 color, vec2 uv) {
  vec2 offset = uv - vec2(uVignetteCenter.x, 1.0 - uVignetteCenter.y);
  float away = length(offset * pictureSize() / pictureSize().y);
  vec3 factor = mix(vec3(1.0), linearToSrgb(uVignetteTint), uVignetteStrength * smoothstep(uVignetteRadius - uVignetteSoftness, uVignetteRadius, away));
  // Noise of under one level keeps the slow gradient from banding.
  return vec4(color.rgb * factor + (hash(ivec3(gl_FragCoord.xy, 1)) - 0.5) * FACET_DITHER, color.a);
}
