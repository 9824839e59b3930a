// Cloth: a simulated sheet that hangs from the top corners of the model's box.
#include <frag_h>
#include <noise_value>

// Added from the gallery, it gets a block of its own, which
// cloth.vert presses flat and lays on the sheet.
#pragma box -16,0,-16 15,15,15

uniform vec3 check = vec3(0.8, 0.74, 0.62); // @color The squares that alternate with the model's colour

uniform float slack = 0.08;        // @range(0, 0.2) @group(Simulation) How much wider the cloth is than the box
uniform float wind = 0.5;          // @range(0, 2) @group(Simulation) The strength of the gusts, where gravity's is 1
uniform int seed = 1;              // @range(0, 999) @group(Simulation) Picks the gusts
uniform int size = 32;             // @range(16, 256) @group(Simulation) Knots each way
uniform float stepsPerFrame = 1.0; // @range(0, 16, 0.05) @group(Simulation) Steps in a sixtieth of a second
uniform float timeStep = 1.0 / 60.0; // @range(0.001, 0.04, 0.001) @group(Simulation) The seconds that a step stands for
uniform float damping = 0.02;      // @range(0, 1) @group(Simulation) The share of its speed that a knot loses in a step

// Where each knot is, and where it was a step ago. The pins are at
// y = 0, with x and z 0 or 1.
#pragma image knots size=size format=rgba32f paired
#pragma image former size=size format=rgba32f paired
#pragma rate stepsPerFrame

vec3 spread(ivec2 knot) { return vec3(knot.x, 0, knot.y) / float(size - 1); }

bool pinned() { return passCell % (size - 1) == ivec2(0); }

#pragma start lay writes=knots,former
void lay() {
  outKnots.xyz = spread(passCell);
  outFormer = outKnots;
}

// Each knot keeps its speed, and gravity and the wind add to it.
#pragma step fall reads=knots,former writes=knots,former
void fall() {
  vec3 now = texelFetch(knots, passCell, 0).xyz;
  vec3 moved = now - texelFetch(former, passCell, 0).xyz;
  float clock = float(uStep) * timeStep;
  float gust = smoothstep(0.3, 0.8, noiseValue(vec3(now.xz * 2.5 - vec2(clock, 0.0), float(seed) + 0.4 * clock)));
  vec3 force = 3.0 * (vec3(0.0, -1.0, 0.0) + wind * gust * vec3(0.8, 3.0, 0.3));
  outKnots.xyz = pinned() ? now : now + moved * (1.0 - damping) + force * timeStep * timeStep;
  outFormer.xyz = now;
}

// The move that brings a point within a thread's length of its other end.
vec3 pull(vec3 point, vec3 end, ivec2 endKnot) {
  float thread = distance(spread(passCell), spread(endKnot)) * (1.0 + slack);
  return (end - point) * max(1.0 - thread / max(distance(point, end), 1e-6), 0.0);
}

// Threads pull on their neighbours. That spreads by only one knot in
// an iteration, so each knot is also tied straight to the four pins.
#pragma step tighten reads=knots writes=knots iterations=8
void tighten() {
  vec3 now = texelFetch(knots, passCell, 0).xyz;
  vec3 next = now;
  for (int i = 0; i < 9; i++) {
    ivec2 other = clamp(passCell + ivec2(i % 3, i / 3) - 1, 0, size - 1);
    next += 0.25 * pull(now, texelFetch(knots, other, 0).xyz, other);
  }
  vec3 tied = next;
  for (int i = 0; i < 4; i++) {
    ivec2 pin = ivec2(i & 1, i >> 1) * (size - 1);
    tied += 0.5 * pull(next, spread(pin), pin);
  }
  outKnots.xyz = pinned() ? now : tied;
}

void main() {
  #include <frag_in>
  ivec2 square = voxelCell().xz >> 2;
  if ((square.x + square.y & 1) == 0) outColor.rgb = check;
  outRoughness = 0.9;
  #include <frag_out>
}
