// Dither: a few tones woven into a pattern, like an early handheld.
#include <post_h>

uniform int inks = 0; // @enum(Two-tone, Colour) Shades of two inks, or the scene's colours
uniform vec3 dark = vec3(0.012, 0.004, 0.05); // @color The two-tone shadows
uniform vec3 light = vec3(1.0, 0.85, 0.45);   // @color The two-tone highlights
uniform int levels = 4;        // @range(2, 8) How many tones there are
uniform float rows = 180.0;    // @range(40, 400) Roughly how many dots high
uniform float contrast = 1.5;  // @range(0.5, 3) Spreads the tones apart

// A threshold for each dot of an 8 by 8 tile. Neighbours get values
// far apart, so that any tone comes out as an even weave.
float threshold(ivec2 spot) {
  int rank = 0;
  for (int bit = 0; bit < 3; bit++) {
    ivec2 odd = (spot >> bit) & 1;
    rank = rank * 4 + (odd.x ^ odd.y) * 2 + odd.y;
  }
  return (float(rank) + 0.5) / 64.0;
}

void main() {
  // A whole number of pixels to a dot keeps the weave regular.
  float size = max(round(uResolution.y / rows), 1.0);
  vec2 spot = floor(gl_FragCoord.xy / size);
  vec4 scene = texture(uScene, (spot + 0.5) * size / uResolution);

  // Colours come multiplied by alpha: undo that, then redo it.
  vec3 color = scene.rgb / max(scene.a, 0.001);
  if (inks == 0) color = vec3(luminance(color));
  color = saturate((color - 0.53) * contrast + 0.5);

  // The threshold decides whether a tone rounds up or down.
  float steps = float(levels - 1);
  color = floor(color * steps + threshold(ivec2(spot))) / steps;

  if (inks == 0) {
    // Red rises early and green late, which warms the middle tones.
    color = pow(color, vec3(0.7, 1.3, 0.8));
    color = mix(linearToSrgb(dark), linearToSrgb(light), color);
  }
  outColor = vec4(color, 1.0) * scene.a;
}
