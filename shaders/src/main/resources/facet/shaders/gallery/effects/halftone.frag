// Halftone: dots of four inks on paper, like a printed comic.
#include <post_h>
#include <rotate>

uniform float dots = 80.0; // @range(20, 200) Dots from top to bottom
uniform float angle = 45.0; // @range(0, 90) The slant of the rows, in degrees
uniform float black = 1.0;  // @range(0, 1) How much of the grey is black ink
uniform float ink = 1.1;    // @range(0.4, 1.6) How heavily it is printed
uniform vec3 paper = vec3(1.0, 0.93, 0.78); // @color What it is printed on

// How much of this pixel a grid of dots covers, for a tone in 0..1.
float screen(float tone, float turn) {
  float pitch = max(uResolution.y / dots, 3.0);
  vec2 p = rotate(radians(angle + turn)) * gl_FragCoord.xy / pitch;
  // A field of round hills, which the tone floods: dots grow,
  // touch, and at last leave only specks of paper.
  float hill = 0.5 + 0.25 * (cos(TPI * p.x) + cos(TPI * p.y));
  float soft = 0.6 / pitch;
  float level = mix(-soft, 1.0 + soft, saturate(tone * ink));
  return smoothstep(-soft, soft, level - hill);
}

void main() {
  vec4 scene = texture(uScene, vUv);
  vec3 color = scene.rgb / max(scene.a, 0.001);

  // Inks take light away: cyan takes red, magenta green and yellow
  // blue. What all three would share is printed in black instead.
  vec3 cmy = 1.0 - color;
  float grey = min(cmy.r, min(cmy.g, cmy.b));
  cmy = (cmy - grey * black) / max(1.0 - grey * black, 0.001);
  // Black dots look heavier than they are, so they are held back.
  float key = black * pow(max(grey, 0.0), 1.5);

  // Each ink has its own angle, or the grids would form blotches.
  vec3 page = linearToSrgb(paper);
  page *= 1.0 - vec3(0.95, 0.25, 0.05) * screen(cmy.r, -30.0);
  page *= 1.0 - vec3(0.03, 0.8, 0.35) * screen(cmy.g, 30.0);
  page *= 1.0 - vec3(0.0, 0.04, 0.85) * screen(cmy.b, 45.0);
  page *= 1.0 - 0.88 * screen(key, 0.0);
  outColor = vec4(page, 1.0) * scene.a;
}
