// Ripple: a simulated pond, whose rings cross and come back from the rim.
#include <frag_h>
#include <random>
#include <uni_box>

// Added from the gallery, it gets a slab of its own.
#pragma box -20,0,-20 19,2,19

uniform vec3 trough = vec3(0.0, 0.1, 0.3); // @color
uniform vec3 crest = vec3(0.2, 0.7, 0.85); // @color
uniform float relief = 1.0; // @range(0, 4) How steep the waves look

uniform float rain = 3.0;          // @range(0, 30) @group(Simulation) Drops in a second, after the one in the middle
uniform int seed = 1;              // @range(0, 999) @group(Simulation) Picks where they fall
uniform int size = 256;            // @range(16, 2048) @group(Simulation) Texels each way
uniform float stepsPerFrame = 1.0; // @range(0, 16, 0.05) @group(Simulation) Steps in a sixtieth of a second
uniform float timeStep = 1.0 / 60.0; // @range(0.001, 0.02, 0.001) @group(Simulation) The seconds that a step stands for
uniform float damping = 0.02;      // @range(0, 1) @group(Simulation) The share of its speed that the water loses in a step

// Red is the height, and green how much it rose in the last step.
#pragma image pond size=size format=rgba32f paired
#pragma rate stepsPerFrame

// A dent with a raised lip, so that the pond keeps its level.
float drop(vec2 centre) {
  vec2 away = (vec2(passCell) + 0.5 - centre) / max(0.018 * float(size), 1.5);
  float spread = dot(away, away);
  return 4.0 * (spread - 1.0) * exp(-spread);
}

#pragma start splash writes=pond
void splash() { outPond.r = drop(vec2(passSize) / 2.0); }

// Past the rim the image repeats its edge, which reflects the waves.
float height(int x, int y) {
  return texelFetch(pond, clamp(passCell + ivec2(x, y), ivec2(0), passSize - 1), 0).r;
}

#pragma step flow reads=pond writes=pond
void flow() {
  vec2 here = texelFetch(pond, passCell, 0).rg;
  float curve = (height(-1, 0) + height(1, 0)) + (height(0, -1) + height(0, 1)) - 4.0 * here.r;

  // A wave that crossed more than 0.7 texels in a step would blow up.
  float texels = min(0.14 * timeStep * float(size), 0.7);
  float rise = (here.g + texels * texels * curve) * (1.0 - damping);
  outPond.rg = vec2(here.r + rise, rise);

  vec3 dice = hash3(ivec3(uStep, seed, 7));
  if (dice.z < rain * timeStep) outPond.r += drop(dice.xy * vec2(passSize));
}

void main() {
  #include <frag_in>
  // The pond lies across the model's box, as seen from above.
  vec2 uv = (vLocal - uBoxCenter).xz / (2.0 * uBoxHalfSize.xz) + 0.5;
  vec2 reach = vec2(1.0 / float(size), 0.0);
  vec2 slope = vec2(
      texture(pond, uv + reach).r - texture(pond, uv - reach).r,
      texture(pond, uv + reach.yx).r - texture(pond, uv - reach.yx).r) * float(size) * 0.015;

  float top = saturate(vLocalNormal.y);
  vec3 tilted = vLocalNormal - top * relief * vec3(slope.x, 0.0, slope.y);
  outNormal = normalize(mat3(uNormalMatrix) * tilted);
  outColor.rgb = mix(trough, crest, saturate(0.3 + top * texture(pond, uv).r));
  outRoughness = 0.2;
  outMetalic = 0.0;
  #include <frag_out>
}
