// Simulation: a material with a memory, in which sparks heat the surface.
#include <frag_h>
#include <random>

uniform int size = 64;             // @range(16, 2048) Texels each way
uniform float stepsPerFrame = 1.0; // @range(0, 16, 0.25)
uniform float damping = 0.01;      // @range(0, 1) The heat lost at each step
uniform vec3 glow = vec3(1.0, 0.25, 0.03); // @color

// The state. A pass reads it as `heat` and writes it as `outHeat`.
// Only a paired image can be both read and written by one pass.
#pragma image heat size=size wrap=repeat paired
#pragma rate stepsPerFrame

// Runs for each texel when the time is 0.
#pragma start kindle writes=heat
void kindle() {
  outHeat.r = hash(ivec3(passCell / 4, 0)) > 0.9 ? 2.0 : 0.0;
}

// Runs for each texel at each step. Press K to let the time run.
#pragma step spread reads=heat writes=heat
void spread() {
  vec2 texel = 1.0 / vec2(passSize);
  float around = 0.0;
  for (int i = 0; i < 4; i++) {
    around += texture(heat, vUv + texel * (vec2(i & 1, i >> 1) - 0.5) * 0.4).r;
  }
  float spark = hash(ivec3(passCell / 2, uStep + 1)) > 0.9997 ? 6.0 : 0.0;
  outHeat.r = around / 4.0 * (1.0 - damping) + spark;
}

void main() {
  #include <frag_in>
  float hot = texture(heat, vUv / 32.0).r;
  outColor.rgb /= 1.0 + 4.0 * hot;
  outEmission += glow * hot * 2.0;
  #include <frag_out>
}
