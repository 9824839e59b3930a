// Life: Conway's cellular automaton, simulated on the faces of the voxels.
#include <frag_h>
#include <random>

uniform vec3 alive = vec3(0.3, 1.0, 0.45); // @color
uniform vec3 trail = vec3(0.0, 0.12, 0.5); // @color What a cell leaves when it dies
uniform int density = 2; // @range(1, 8) Cells along a voxel's edge

uniform int pattern = 0;           // @enum(Random, Blinker, Gliders) @group(Simulation) What it starts from
uniform int seed = 1;              // @range(0, 999) @group(Simulation) Picks the random start
uniform int size = 256;            // @range(16, 2048) @group(Simulation) Cells each way, before it repeats
uniform float stepsPerFrame = 1.0; // @range(0, 16, 0.05) @group(Simulation) Generations in a sixtieth of a second
uniform float damping = 0.02;      // @range(0, 1) @group(Simulation) How fast the trails fade

// Red is 1 in a live cell, and green holds the trail.
#pragma image cells size=size filter=nearest wrap=repeat paired
#pragma rate stepsPerFrame

#pragma start sow writes=cells
void sow() {
  // Each 8 x 8 tile has a copy of the small patterns, whose three
  // rows are the digits of an octal number.
  ivec2 at = passCell % 8 - 2;
  int rows = pattern == 1 ? 0070 : 0247;
  bool drawn = all(lessThan(uvec2(at), uvec2(3))) && (rows >> (at.y * 3 + at.x) & 1) == 1;
  outCells.r = float(pattern == 0 ? hash(ivec3(passCell, seed)) < 0.35 : drawn);
}

#pragma step breed reads=cells writes=cells
void breed() {
  vec2 here = texture(cells, vUv).rg;
  float neighbours = -here.r;
  for (int i = 0; i < 9; i++) {
    neighbours += texture(cells, vUv + vec2(i % 3 - 1, i / 3 - 1) / vec2(passSize)).r;
  }
  outCells.r = float(neighbours == 3.0 || neighbours + here.r == 3.0);
  outCells.g = max(here.r, here.g) * (1.0 - damping);
}

void main() {
  #include <frag_in>
  vec2 cell = texture(cells, vUv * float(density) / float(size)).rg;
  outColor.rgb = mix(outColor.rgb * 0.06, alive, cell.r);
  outEmission += mix(trail * cell.g * cell.g, alive, cell.r);
  #include <frag_out>
}
