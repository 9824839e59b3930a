// Rock: a boulder with flat, broken faces and a cap of moss.
#include <sdf>
#include <noise_simplex>
#include <uni_box>
#pragma box -12,0,-12 11,15,11

uniform int seed = 1;     // @range(1, 100) Each gives another rock
uniform int cuts = 12;    // @range(0, 24) How many faces are broken off
uniform float moss = 0.3; // @range(0, 1) How far down it grows
uniform vec3 stone = vec3(0.3, 0.29, 0.28); // @color The bare rock

SDFResult D(vec3 p) {
  // q runs from -1 to 1 across the box. The ball is sunk, for a flat base.
  vec3 q = (p - uBoxCenter) / uBoxHalfSize;
  q.y = 0.7 * q.y + 0.3;
  float d = sdSphere(q, 1.0);

  // Each cut takes off what lies beyond a plane.
  for (int i = 0; i < cuts; i++) {
    vec3 luck = hash3(ivec3(i, seed, 7));
    float turn = float(i) * 2.4 + luck.x;
    vec3 facing = normalize(vec3(cos(turn), 1.6 * luck.y - 0.3, sin(turn)));
    d = max(d, dot(q, facing) - 0.62 - 0.25 * luck.z);
  }

  float noise = noiseSimplex(q * 2.0 + float(seed) * 3.1);
  vec3 color = stone * (noise > 0.15 ? 1.3 : 1.0);
  if (q.y + 0.35 * noise > 1.2 - 1.6 * moss) color = vec3(0.13, 0.27, 0.05);
  return SDFResult(d, p, 0.0, vec4(color, 1.0));
}
