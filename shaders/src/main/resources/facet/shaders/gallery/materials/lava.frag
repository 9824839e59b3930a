// Lava: plates of dark crust with molten rock in the cracks.
#include <common>
#include <frag_h>
#include <noise_cyclic>
#include <random>
#include <uni_box>
#include <uni_time>

uniform vec3 molten = vec3(1.0, 0.08, 0.0); // @color The glow in the cracks
uniform vec3 crust = vec3(0.045, 0.035, 0.04); // @color The cooled rock
uniform float plates = 3.5; // @range(1, 12) Higher makes them smaller
uniform float cracks = 0.12; // @range(0.02, 0.4) How wide they gape
uniform float glow = 3.0;   // @range(0, 10) How much light they give off
uniform float speed = 0.6;  // @range(0, 3) How fast the heat shifts

// Each unit cube holds one seed, and a plate is all that is nearest
// to it. Gives the way to that seed, and in w how far the crack is.
vec4 plateAt(vec3 p) {
  // Seeds keep near their cubes' middles, so eight are enough.
  ivec3 corner = ivec3(floor(p - 0.5));
  vec4 nearest = vec4(9.0);
  float second = 9.0;
  for (int i = 0; i < 8; i++) {
    ivec3 cube = corner + (ivec3(i, i >> 1, i >> 2) & 1);
    vec3 way = vec3(cube) + 0.2 + 0.6 * hash3(cube) - p;
    float d = length(way);
    second = min(second, max(d, nearest.w));
    if (d < nearest.w) nearest = vec4(way, d);
  }
  return vec4(nearest.xyz, second - nearest.w);
}

void main() {
  #include <frag_in>
  vec3 p = vLocal / length(uBoxHalfSize) * plates;
  vec3 rough = fbmCyclic(p * 5.0, 3);
  // Reading at a slant hides the grid; the noise frays the edges.
  vec3 slanted = p + 0.35 * vec3(p.y, -p.z, p.x);
  vec4 plate = plateAt(slanted + 0.12 * rough);

  // Warm and cool patches drift, so the cracks seem to breathe.
  float flow = noiseCyclic(p * 1.6 + uTime * speed).x;
  float gap = plate.w / (cracks * (1.0 + 0.8 * flow));
  float heat = saturate(1.0 - gap);
  float halo = 0.04 * exp(-gap);

  // Red clips first, so the hottest parts turn yellow.
  vec3 fire = molten + vec3(0.0, 0.4, 0.01) * heat * heat;
  outEmission = fire * (heat * heat + halo) * glow;
  outColor.rgb = crust * (1.0 + rough.x) * (1.0 - heat);
  vec3 tilt = mat3(uNormalMatrix) * (0.4 * rough - 0.4 * plate.xyz);
  outNormal = normalize(outNormal + tilt);
  outRoughness = 0.6;
  outMetalic = 0.0;
  #include <frag_out>
}
