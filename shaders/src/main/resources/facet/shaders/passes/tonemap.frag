// Adds the bloom, compresses the light and encodes it as sRGB: the one place where that happens.
#include <post_h>
#include <random>
PASS_INPUTS
#include "../internal/scene_light.glsl"

// Khronos PBR Neutral: colours stay as they are up to a knee, then roll off and pale.
vec3 neutral(vec3 color) {
  const float REFLECTANCE = 0.04;
  const float KNEE = 0.8 - REFLECTANCE;
  const float PALING = 0.15;
  float least = min(color.r, min(color.g, color.b));
  color -= least < 2.0 * REFLECTANCE ? least - least * least / (4.0 * REFLECTANCE) : REFLECTANCE;
  float peak = max(KNEE, max(color.r, max(color.g, color.b)));
  float rolled = 1.0 - (1.0 - KNEE) * (1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
  return mix(vec3(rolled), color * (rolled / peak), 1.0 / (PALING * (peak - rolled) + 1.0));
}

vec3 filmic(vec3 x) {
  return (x * (0.15 * x + 0.05) + 0.004) / (x * (0.15 * x + 0.5) + 0.06) - 0.02 / 0.3;
}

vec3 compress(vec3 x) {
  if (uTonemapMode == TONEMAP_MODE_NEUTRAL) return neutral(x);
  if (uTonemapMode == TONEMAP_MODE_ACES) return x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14);
  if (uTonemapMode == TONEMAP_MODE_REINHARD) return x / (1.0 + x);
  if (uTonemapMode == TONEMAP_MODE_UNCHARTED2) return filmic(2.0 * x) / filmic(vec3(11.2));
  return x;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 light = texelFetch(uSceneLight, pixel, 0);
#ifdef HAS_BLOOM
  vec3 glow = textureLod(uBloom, vUv, 0.0).rgb;
  // Over a transparent background the glow brings its own coverage.
  light += vec4(glow, (1.0 - light.a) * saturate(max(glow.r, max(glow.g, glow.b))));
#endif
  vec3 color = light.rgb / max(light.a, 1e-4);
  if (uTonemapEnabled) {
    color = saturate(compress(color * uTonemapExposure));
    color = mix(vec3(luminance(color)), color, uTonemapSaturation);
  }
  // Noise of under one level keeps the backdrop's slow gradient from banding.
  float dither = (hash(ivec3(pixel, 0)) - 0.5) * (0.9 / 255.0);
  outColor = vec4(saturate(linearToSrgb(color) + dither), 1.0) * saturate(light.a);
}
