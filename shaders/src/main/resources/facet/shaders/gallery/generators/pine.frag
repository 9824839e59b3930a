// Pine: tiers of drooping branches on a straight trunk.
#include <sdf>
#include <noise_simplex>
#include <uni_box>
#pragma box -16,0,-16 15,55,15

uniform int seed = 1;      // @range(1, 100) Each gives another pine
uniform int tiers = 5;     // @range(2, 9) Rings of branches
uniform float bare = 0.18; // @range(0.05, 0.5) How much of the trunk shows
uniform float snow = 0.0;  // @range(0, 1) How much lies on the branches
uniform vec3 needles = vec3(0.03, 0.2, 0.07); // @color The branches
uniform vec3 bark = vec3(0.16, 0.07, 0.035);  // @color The trunk

SDFResult D(vec3 p) {
  // q.xz runs from -1 to 1 across the box, and y from 0 to 1.
  vec3 q = (p - uBoxCenter) / uBoxHalfSize;
  float y = q.y * 0.5 + 0.5;
  float away = length(q.xz);
  float noise = noiseSimplex(vec3(q.xz * 2.2, y * 7.0) + float(seed) * 5.3);

  // The crown is a cone, cut into tiers that each taper again.
  float up = (y - bare) / (1.0 - bare);
  float within = fract(up * float(tiers));
  float reach = (1.0 - 0.88 * up) * (1.0 - 0.5 * within) * (0.9 + 0.16 * noise);

  // Lengths that must not vanish in a small box are at least a cell.
  float cell = 0.75 / uBoxHalfSize.x;
  float crown = up < 0.0 ? 1.0 : away - max(reach, cell);
  float trunk = up > 0.5 ? 1.0 : away - max(0.13, cell);

  // The top of each tier catches the light, or the snow.
  vec3 color = needles * (within + 0.3 * noise > 0.4 ? 1.6 : 1.0);
  if (within + 0.3 * noise > 1.3 - 1.2 * snow) color = vec3(0.9, 0.93, 1.0);
  if (crown > 0.0) color = bark;
  return SDFResult(min(crown, trunk), p, 0.0, vec4(color, 1.0));
}
