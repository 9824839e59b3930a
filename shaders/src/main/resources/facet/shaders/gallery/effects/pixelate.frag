// Pixelate: large square pixels in a small set of colours.
#include <post_h>

uniform int rows = 60;     // @range(8, 240) Roughly how many pixels high
uniform int shades = 16;   // @range(2, 32) Steps of brightness
uniform float vivid = 1.2; // @range(0, 2) How strong the colours are
uniform float grid = 0.1;  // @range(0, 1) Dark lines between the pixels

void main() {
  // Whole screen pixels to a block, so that all are the same size.
  float size = max(round(uResolution.y / float(rows)), 1.0);
  vec2 block = floor(gl_FragCoord.xy / size);

  // One tap would make thin things flicker, so we average four.
  vec4 scene = vec4(0.0);
  for (int i = 0; i < 4; i++) {
    vec2 tap = block + 0.35 + 0.3 * vec2(i & 1, i >> 1);
    scene += 0.25 * texture(uScene, tap * size / uResolution);
  }

  // Rounding the brightness alone leaves the hues true.
  vec3 hsv = rgb2hsv(scene.rgb / max(scene.a, 0.001));
  hsv.y = saturate(hsv.y * vivid);
  hsv.z = round(hsv.z * float(shades)) / float(shades);
  vec3 color = hsv2rgb(hsv);

  // The line runs along two sides; the neighbours draw the others.
  vec2 within = gl_FragCoord.xy - block * size;
  float line = step(min(within.x, within.y), max(size * 0.1, 1.0));
  if (size > 1.0) color *= 1.0 - 0.6 * grid * line;

  // Colours go out multiplied by alpha, as they came in.
  outColor = vec4(color, 1.0) * scene.a;
}
