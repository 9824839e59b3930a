// Planet: a small world with oceans, ice caps, clouds and a ring.
#include <sdf>
#include <noise_simplex>
#include <rotate>
#include <uni_box>
#pragma box -32,0,-32 31,43,31

uniform int seed = 2;       // @range(1, 100) Each gives another world
uniform float flood = 0.5;  // @range(0, 1) How much is under water
uniform float clouds = 0.45; // @range(0, 1) How overcast it is
uniform float tilt = 14.0;  // @range(-40, 40) The lean of its axis, in degrees
uniform bool ring = true;   // A belt of dust round the equator
uniform vec3 land = vec3(0.17, 0.45, 0.06);  // @color The lowlands
uniform vec3 ocean = vec3(0.015, 0.14, 0.55); // @color The deep water

const vec3 SAND = vec3(0.85, 0.66, 0.34);
const vec3 WHITE = vec3(0.92, 0.95, 1.0);

SDFResult D(vec3 p) {
  // One scale for all three axes keeps it round in any box.
  // Lengths below are in radii of the globe.
  vec3 room = uBoxHalfSize / vec3(1.7, 1.15, 1.7);
  float radius = min(room.x, min(room.y, room.z));
  vec3 q = (p - uBoxCenter) / radius;
  q = rotateAbout(vec3(1.0, 0.0, 1.0), radians(-tilt)) * q;
  float r = length(q);

  // Noise read on a sphere has no seam and no pinch at the poles.
  vec3 up = q / max(r, 1e-4);
  vec3 place = up + float(seed) * 4.3;
  float height = fbmSimplex(place * 0.8, 3) - (flood - 0.5);
  float d = r - 1.0 - 0.2 * clamp(height, 0.0, 0.5);

  vec3 color = ocean;
  if (height > -0.1) color = mix(ocean, vec3(0.1, 0.7, 0.8), 0.5);
  if (height > 0.0) color = SAND;
  if (height > 0.05) color = land;
  if (height > 0.2) color = land * 0.5;
  if (height > 0.38) color = vec3(0.3, 0.25, 0.2);
  if (abs(up.y) + 0.1 * height > 0.88) color = WHITE;

  // Clouds are a thin shell, stretched along the latitudes.
  float vapour = noiseSimplex(place * vec3(1.1, 2.8, 1.1));
  if (abs(r - 1.1) < 0.05 && vapour > 0.95 - 1.2 * clouds) {
    return SDFResult(-1.0, p, 0.0, vec4(WHITE, 1.0));
  }

  // The ring is measured in cells, so that it never has holes.
  if (ring && abs(q.y) * radius < 0.7 && r > 1.32 && r < 1.69) {
    color = r < 1.44 ? SAND * vec3(0.8, 0.5, 0.45) : SAND;
    if (r > 1.57) color = mix(SAND, WHITE, 0.5);
    d = -1.0;
  }
  return SDFResult(d, p, 0.0, vec4(color, 1.0));
}
