// Tree: a spreading crown on forked boughs, rooted in a mound.
#include <sdf>
#include <noise_simplex>
#include <uni_box>
#pragma box -24,0,-24 23,47,23

uniform int seed = 1;       // @range(1, 100) Each gives another tree
uniform float size = 1.0;   // @range(0.2, 1) How much of its box it fills
uniform bool mound = true;  // A patch of ground round its roots
uniform int boughs = 7;     // @range(2, 12) Each carries a clump of leaves
uniform float spread = 0.6; // @range(0.2, 0.7) How far they reach
uniform float clumps = 0.3; // @range(0.1, 0.4) How large the clumps are
uniform float fruit = 0.25; // @range(0, 1) How much is ripe
uniform vec3 leaves = vec3(0.17, 0.42, 0.04); // @color The crown
uniform vec3 bark = vec3(0.2, 0.09, 0.04);    // @color The trunk and boughs

SDFResult D(vec3 p) {
  // q runs from -1 to 1 across the box, so the tree fits any box.
  vec3 q = (p - uBoxCenter) / uBoxHalfSize;
  q = (q + vec3(0.0, 1.0 - size, 0.0)) / size;
  // The wood of a small tree is kept a cell thick, or it would break up.
  float thinnest = size < 1.0 || !mound ? 0.72 / (size * uBoxHalfSize.y) : 0.0;
  float noise = noiseSimplex(q * 4.5 + float(seed) * 5.3);

  // Bending space bends the trunk. It flares into roots below.
  vec3 bent = q;
  bent.xz += 0.05 * sin(q.y * 4.0 + float(seed) + vec2(0.0, 2.0));
  float girth = 0.085 - 0.04 * q.y + 0.14 * exp(-9.0 * (q.y + 1.0));
  vec3 top = vec3(0.0, 0.58, 0.0);
  float wood = sdCapsule(bent, vec3(0.0, -1.0, 0.0), top, max(girth, thinnest));
  vec3 squash = vec3(1.0, 1.35, 1.0);
  vec3 nearest = (bent - top) * squash / 1.25;

  for (int i = 0; i < boughs; i++) {
    // Turning by the golden angle keeps boughs out of each other's
    // light. The higher ones are shorter, which rounds the crown.
    vec3 luck = hash3(ivec3(i, seed, 0)) - 0.5;
    float rise = float(i) / float(boughs);
    float turn = float(i) * 2.4 + float(seed) + 0.6 * luck.x;
    float reach = spread * (1.0 - 0.35 * rise * rise + 0.15 * luck.y);
    vec3 tip = vec3(cos(turn), 0.0, sin(turn)) * reach;
    tip.y = 0.55 * rise - 0.05 + 0.1 * luck.z;
    vec3 fork = vec3(0.0, tip.y - 0.45, 0.0);
    wood = min(wood, sdCapsule(bent, fork, tip, max(0.045, thinnest)));
    vec3 offset = (bent - tip) * squash;
    if (length(offset) < length(nearest)) nearest = offset;
  }
  float crown = sdSphere(nearest, clumps) + 0.06 * noise;
  float ground = q.y + 0.87 + 0.3 * dot(q.xz, q.xz) + 0.015 * noise;
  if (!mound) ground = 1.0;

  // Each clump is sunny on top and cool beneath, in three tones.
  float sun = nearest.y / clumps + 0.4 * noise;
  vec3 color = leaves;
  if (sun > 0.45) color *= vec3(1.9, 1.35, 1.0);
  if (sun < -0.2) color *= vec3(0.4, 0.55, 0.9);
  if (random(p) < 0.08 * fruit) color = vec3(0.8, 0.06, 0.03);
  if (crown > 0.0) color = bark * (noise > 0.1 ? 1.4 : 1.0);
  if (ground < 0.0) color = vec3(0.2, 0.4, 0.07);
  float d = min(crown, min(wood, ground));
  return SDFResult(d, p, 0.0, vec4(color, 1.0));
}
