// Dissolve: burns the model away behind a glowing edge.
#include <common>
#include <frag_h>
#include <noise_simplex>
#include <uni_box>
#include <uni_time>

uniform float amount = 0.42; // @range(0, 1) How much has burnt away
uniform vec3 ember = vec3(1.0, 0.2, 0.0); // @color The colour of the edge
uniform float glow = 2.0;    // @range(0, 12) How bright the edge is
uniform float width = 0.06;  // @range(0.01, 0.2) How broad the edge is
uniform float patches = 1.4; // @range(0.5, 8) Higher makes smaller holes
uniform float speed = 0.5;   // @range(0, 3) How fast it comes and goes
uniform bool blocky = false; // Burn whole voxels at a time

void main() {
  #include <frag_in>
  vec3 place = blocky ? vec3(voxelCell()) + 0.5 : vLocal;
  place -= uBoxCenter;

  // Each point has a share of fuel. The top has the least.
  float noise = fbmSimplex(place / length(uBoxHalfSize) * patches, 3);
  float height = place.y / uBoxHalfSize.y;
  float fuel = saturate(0.5 + 0.5 * noise - 0.25 * height);

  // The swing dies at both ends: 0 is whole and 1 is gone.
  float swing = sin(uTime * speed) * amount * (1.0 - amount);
  float burnt = mix(-3.0 * width, 1.01, amount + 0.5 * swing);
  float left = (fuel - burnt) / width;

  // What is discarded casts no shadow either.
  if (left < 0.0) discard;

  // A band of soot makes the edge seem brighter.
  float heat = saturate(1.0 - left);
  outColor.rgb *= pow(smoothstep(0.7, 2.6, left), 2.0);
  vec3 core = pow(ember, vec3(0.2)) * pow(heat, 3.0);
  outEmission += (ember * heat + core) * glow;
  #include <frag_out>
}
