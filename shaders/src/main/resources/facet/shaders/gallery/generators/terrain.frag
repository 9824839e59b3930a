// Terrain: fills the cells where a distance is at most 0.
#include <sdf>
#include <noise_simplex>
#include <uni_box>
#pragma box -16,0,-16 15,31,15

uniform float radius = 12.0; // @range(1, 32) In cells
uniform float lumps = 3.0;   // @range(0, 8) How rough it is
uniform int seed = 1;        // @range(1, 100)
uniform vec3 low = vec3(0.08, 0.1, 0.5);  // @color
uniform vec3 high = vec3(1.0, 0.55, 0.2); // @color

// p is the centre of a cell. The last value is its colour.
SDFResult D(vec3 p) {
  vec3 q = p - uBoxCenter;
  float bump = noiseSimplex(q * 0.07 + float(seed) * 7.1);
  float d = sdSphere(q, radius) + lumps * bump;

  vec3 color = mix(low, high, smoothstep(-radius, radius, q.y));
  return SDFResult(d, p, 0.0, vec4(color, 1.0));
}
