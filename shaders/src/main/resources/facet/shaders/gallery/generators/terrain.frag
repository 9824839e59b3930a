// Terrain: an island with beaches, meadows and snowy peaks.
#include <common>
#include <sdf>
#include <noise_simplex>
#include <uni_box>
#pragma box -32,0,-32 31,31,31

uniform int seed = 3;        // @range(1, 100) Each gives another island
uniform float peaks = 0.95;   // @range(0.2, 1) How high they reach in the box
uniform float rugged = 0.6;  // @range(0, 1) How broken the land is
uniform float sea = 0.15;    // @range(0, 0.5) The level of the water
uniform float snow = 0.6;    // @range(0.2, 1) The level where snow begins
uniform vec3 grass = vec3(0.17, 0.42, 0.06); // @color The lowlands
uniform vec3 water = vec3(0.02, 0.27, 0.6);  // @color The open sea

const vec3 SAND = vec3(0.85, 0.68, 0.36);
const vec3 ROCK = vec3(0.27, 0.24, 0.23);
const vec3 SNOW = vec3(0.92, 0.95, 1.0);
const vec3 LAGOON = vec3(0.15, 0.8, 0.72);

SDFResult D(vec3 p) {
  // q.xz runs from -1 to 1 across the box, and y from 0 to 1.
  vec3 q = (p - uBoxCenter) / uBoxHalfSize;
  float y = q.y * 0.5 + 0.5;
  vec3 place = vec3(q.xz, float(seed) * 3.7);

  // A dome keeps the land off the edges; noise carves its bays.
  float coast = fbmSimplex(place * 1.3, 3);
  float inland = max(1.0 - length(q.xz) * (0.94 + 0.4 * coast), 0.0);
  // Noise folded at zero has sharp crests, like a mountain range.
  float crest = 1.0 - 2.0 * abs(fbmSimplex(place * 1.5 + 9.0, 2));
  float mountain = pow(saturate(inland * 1.5 - 0.45), 1.3);
  mountain *= mix(1.0, crest, rugged);
  float land = 0.04 + 0.45 * min(inland, 0.45);
  land += 0.75 * peaks * mountain;

  // A few flat colours read better in voxels than a gradient.
  float ragged = 0.06 * noiseSimplex(place * 5.0);
  vec3 color = SAND;
  if (land > sea + 0.04) color = grass;
  if (land > sea + 0.12 + ragged) color = grass * 0.6;
  if (land > 0.4 + ragged) color = ROCK;
  if (land > 0.4 + ragged && y > 0.5 + ragged) color = ROCK * 1.4;
  if (y > snow + ragged) color = SNOW;

  // The sea takes its colour from the depth, in four steps.
  if (y > land) {
    float depth = min(floor((sea - land) * 40.0), 3.0) / 3.0;
    color = mix(LAGOON, water, sqrt(max(depth, 0.0)));
  }
  return SDFResult(y - max(land, sea), p, 0.0, vec4(color, 1.0));
}
