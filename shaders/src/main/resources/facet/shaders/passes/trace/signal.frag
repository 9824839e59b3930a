// Turns one of the sums into a mean with its variance, for the filter.
#include <post_h>
PASS_INPUTS

// The mean colour, and the mean of the squared brightness.
vec4 moments(ivec2 pixel) {
  pixel = clamp(pixel, ivec2(0), ivec2(uResolution) - 1);
  float count = texelFetch(uTally, pixel, 0).w;
#if defined(HAS_LIGHT_SUM)
  // The light that arrives, so that filtering it leaves textures and face paint alone.
  vec4 albedo = texelFetch(uAlbedoSum, pixel, 0);
  vec3 mean = albedo.rgb / max(albedo.a, 1.0) + 0.01;
  return texelFetch(uLightSum, pixel, 0) / (vec4(mean, luminance(mean)) * count);
#elif defined(HAS_SUN_SUM)
  vec4 sun = texelFetch(uSunSum, pixel, 0);
  return vec4(min(luminance(sun.rgb) / max(sun.a, 1e-9), 1.0));
#elif defined(HAS_AIR_SUM)
  return texelFetch(uAirSum, pixel, 0) / count;
#else
  return texelFetch(uClearSum, pixel, 0) / count;
#endif
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 own = moments(pixel);
  // A few samples tell little of a pixel's variance, so its neighbours' count too, and at first their differences.
  float within = 0.0;
  vec2 between = vec2(0.0);
  vec4 tap;
#pragma loop_start 9
  tap = moments(pixel + ivec2(LOOP_INDEX % 3, LOOP_INDEX / 3) - 1);
  tap.xy = vec2(luminance(tap.rgb), luminance(tap.rgb) * luminance(tap.rgb));
  within += max(tap.a - tap.y, 0.0) / 9.0;
  between += tap.xy / 9.0;
#pragma loop_end
  float count = texelFetch(uTally, pixel, 0).w;
  // A firefly knows of its own variance, which lets the filter spread it.
  within = mix(within, max(own.a - luminance(own.rgb) * luminance(own.rgb), within), 0.6);
  float variance = within + max(between.y - between.x * between.x, 0.0) / (count * count);
  // Evenly spread samples converge faster than random ones, whose variance would fall as their count. A higher
  // power comes a little nearer to converged pictures, but leaves grain on the walls of a room.
  outColor = vec4(own.rgb, variance * 1.9 / pow(count, 1.3));
}
