// What `outGradient` does.
#include <common>
#include <random>

vec3 facetShiftHue(vec3 color, float amount, vec3 position) {
  float drift = 0.5 + 0.5 * sin(position.x * 0.31 + 2.0 * sin(position.y * 0.23 + sin(position.z * 0.29)));
  float shift = 0.1 * saturate(amount) * mix(drift, hash(ivec3(gl_FragCoord.xy, 7)), 0.4);
  return amount > 0.0 ? hsv2rgb(rgb2hsv(color) + vec3(shift, 0.0, 0.0)) : color;
}
