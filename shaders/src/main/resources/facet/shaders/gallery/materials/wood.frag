// Wood: growth rings and grain, as if carved from one log.
#include <common>
#include <frag_h>
#include <noise_value>
#include <uni_box>

uniform vec3 pale = vec3(0.62, 0.33, 0.12); // @color The spring growth
uniform vec3 dark = vec3(0.24, 0.085, 0.025); // @color The autumn growth
uniform int axis = 1;        // @enum(X, Y, Z) Which way the log lies
uniform float rings = 11.0;  // @range(2, 40) Rings from heart to bark
uniform float wobble = 0.5;  // @range(0, 1) How crookedly it grew
uniform float varnish = 0.5; // @range(0, 1) How much it shines
uniform float stain = 0.15;  // @range(0, 1) How much of the model's colour stays

void main() {
  #include <frag_in>
  // vLocal moves with the object, so the grain stays put. As the
  // pattern fills space, it meets itself round every corner.
  vec3 p = (vLocal - uBoxCenter) / length(uBoxHalfSize);
  p = axis == 0 ? p.yxz : axis == 2 ? p.xzy : p;

  // A heart that leans gives the arches of a sawn plank.
  vec2 fromHeart = p.xz - vec2(0.12, 0.08) - p.y * vec2(0.16, 0.12);
  float bend = fbmValue(p * vec3(3.5, 1.2, 3.5) + 7.0, 2) - 0.5;
  float years = (length(fromHeart) + 0.3 * wobble * bend) * rings;

  // Each ring darkens slowly, then ends sharply with the winter.
  float season = fract(years);
  float ring = season * season * (1.0 - smoothstep(0.85, 1.0, season));
  // Rings finer than a pixel would shimmer: use their average.
  ring = mix(ring, 0.3, smoothstep(0.3, 0.8, fwidth(years)));

  // Noise stretched along the log makes the fibres.
  float fibre = noiseValue(p * vec3(90.0, 4.0, 90.0));
  float shade = saturate(ring + 0.35 * fibre + 0.4 * bend - 0.05);
  vec3 color = mix(pale, dark, shade);

  outColor.rgb = color * mix(vec3(1.0), 2.0 * outColor.rgb, stain);
  outRoughness = mix(0.9, 0.15, varnish) + 0.1 * shade;
  outMetalic = 0.0;
  #include <frag_out>
}
