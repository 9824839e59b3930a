// Adds the bloom, compresses the light, encodes it for the display and grades it: the one place where that happens.
#include <post_h>
#include <random>
PASS_INPUTS
#include "../../internal/scene_light.glsl"
#include "../../internal/whole.glsl"

const int CURVE_STEPS = 128;
uniform vec4 uCurve[CURVE_STEPS];
uniform sampler2D uTable;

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

// The drawn curve works on Reinhard's result as a display value, so that its diagonal changes nothing.
float drawnCurve(float shown) {
  float place = min(shown, 0.99999) * float(CURVE_STEPS);
  vec2 ends = uCurve[int(place)].xy;
  return mix(ends.x, ends.y, fract(place));
}

vec3 compress(vec3 x) {
#if defined(TONE_NEUTRAL)
  return neutral(x);
#elif defined(TONE_ACES)
  return x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14);
#elif defined(TONE_REINHARD)
  return x / (uTonemapKnee + x);
#elif defined(TONE_UNCHARTED2)
  return filmic(2.0 * x) / filmic(vec3(11.2));
#elif defined(TONE_CURVE)
  vec3 shown = linearToSrgb(x / (1.0 + x));
  return srgbToLinear(vec3(drawnCurve(shown.r), drawnCurve(shown.g), drawnCurve(shown.b)));
#else
  return x;
#endif
}

// It keeps the luminance of grey.
vec3 whiteBalance() {
  vec3 gain = exp2(uGradeTemperature * vec3(0.5, 0.0, -0.7) + uGradeTint * vec3(0.2, -0.3, 0.2));
  return gain / luminance(gain);
}

vec3 lookedUp(vec3 shown) {
  float size = float(textureSize(uTable, 0).x);
  vec3 place = shown * (size - 1.0);
  float blue = min(floor(place.b), size - 2.0);
  vec2 uv = (vec2(place.r, place.g + blue * size) + 0.5) / vec2(size, size * size);
  return mix(textureLod(uTable, uv, 0.0).rgb, textureLod(uTable, uv + vec2(0.0, 1.0 / size), 0.0).rgb, place.b - blue);
}

vec3 graded(vec3 shown) {
  // An S-curve through black, middle grey and white.
  vec3 bent = 0.5 * pow(2.0 * min(shown, 1.0 - shown) + 1e-12, vec3(uGradeContrast));
  shown = mix(bent, 1.0 - bent, step(0.5, shown));
  shown = saturate(mix(vec3(luminance(shown)), shown, uGradeSaturation));
#ifdef WITH_TABLE
  shown = mix(shown, lookedUp(shown), uGradeTableStrength);
#endif
  return shown;
}

// The depth is that of the last sample alone. The others, already blackened, may have covered the next pixel.
bool showsSurface(ivec2 pixel) {
  float nearest = texelFetch(uDepth, pixel, 0).r;
#if defined(SAMPLES_BLACKENED) && defined(HAS_MEAN)
  for (int i = 0; i < 9; i++) {
    nearest = min(nearest, texelFetch(uDepth, clamp(pixel + ivec2(i % 3, i / 3) - 1, ivec2(0), ivec2(uResolution) - 1), 0).r);
  }
#endif
  return nearest < 1.0;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 light = texelFetch(uSceneLight, pixel, 0);
#ifdef HAS_BLOOM
  light.rgb += light.a * textureLod(uBloom, facetToWhole(vUv), 0.0).rgb;
#endif
#ifdef HAS_HALO
  // Only emitted light spreads over a transparent background, and it brings its own coverage.
  vec3 halo = textureLod(uHalo, facetToWhole(vUv), 0.0).rgb;
  light += (1.0 - light.a) * vec4(halo, saturate(max(halo.r, max(halo.g, halo.b))));
#endif
  vec3 color = light.rgb / max(light.a, 1e-4);
  #ifdef GRADED
  color *= whiteBalance();
#endif
#ifndef UNMAPPED
  color = saturate(compress(color * uTonemapExposure));
  color = mix(vec3(luminance(color)), color, uTonemapSaturation);
#endif
#ifdef ENCODE_GAMMA
  vec3 shown = min(pow(max(color, 1e-12), vec3(1.0 / uTonemapGamma)), 1.0);
#else
  vec3 shown = linearToSrgb(color);
#endif
#ifdef GRADED
  shown = graded(saturate(shown));
#endif
#ifdef BLACK_BACKGROUND
  shown *= float(showsSurface(pixel));
#endif
  // Noise of under one level keeps the backdrop's slow gradient from banding.
  float dither = (hash(ivec3(pixel, 0)) - 0.5) * FACET_DITHER;
  outColor = vec4(saturate(shown + dither), 1.0) * saturate(light.a);
}
