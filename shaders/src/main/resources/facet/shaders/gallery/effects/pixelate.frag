// Pixelate: large square pixels.
#include <post_h>

uniform int rows = 60; // @range(8, 240) How many pixels high the picture is

void main() {
  vec2 grid = float(rows) * vec2(uResolution.x / uResolution.y, 1.0);
  outColor = texture(uScene, (floor(vUv * grid) + 0.5) / grid);
}
