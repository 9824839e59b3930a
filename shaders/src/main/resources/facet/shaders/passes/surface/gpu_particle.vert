// One triangle around each particle of a GPU emitter. A particle follows from its number and the time, so nothing is stored.
#include <random>
#include "../../internal/billboard.glsl"

const int TRAIL = 48;

uniform int uCount;
uniform int uSeed;
uniform int uKinds;
uniform float uThickness;

// The seconds since the latest burst, those between bursts, and the share of those over which its particles leave.
uniform vec3 uClock;
// What the latest burst and the one before it are drawn by; negative for one that does not take place.
uniform vec2 uBursts;

// Three rows of the emitter's transform at each of some times; the age of the first, the step between them, and the last's place.
uniform vec4 uTrail[3 * TRAIL];
uniform vec3 uTrailTimes;

// Flight.java describes these three.
uniform vec3 uFlight;

// Emitter.java describes the rest. A second number is the spread.
uniform vec3 uPositionSpread;
uniform vec3 uVelocity;
uniform vec3 uVelocitySpread;
uniform vec3 uGravity;
uniform vec2 uLife;
uniform vec2 uSize;
uniform float uEndSize;
uniform float uSpin;
uniform float uStreak;
uniform vec4 uColor;
uniform vec4 uColorSpread;
uniform vec4 uEndColor;
uniform float uFadeIn;
uniform float uGlow;

// Four numbers from -1 to 1.
vec4 spread(uint key, uint draw) {
  uint first = hashBits(key + draw * 0x9e3779b9u);
  uint second = hashBits(first + 1u);
  return vec4(uvec4(first, first >> 16, second, second >> 16) & 0xffffu) / 32767.5 - 1.0;
}

// Takes a point or a direction from the emitter's space, as it was so many seconds ago.
mat3x4 emitterAt(float age) {
  float along = clamp((uTrailTimes.x - age) / uTrailTimes.y, 0.0, uTrailTimes.z);
  int before = 3 * int(along);
  int after = 3 * int(ceil(along));
  float share = fract(along);
  return mat3x4(mix(uTrail[before], uTrail[after], share), mix(uTrail[before + 1], uTrail[after + 1], share),
      mix(uTrail[before + 2], uTrail[after + 2], share));
}

// (exp(-x) - 1 + x) / x², by its series where a float would lose it.
float bendOf(float x) { return x < 0.1 ? 0.5 - x * (1.0 / 6.0 - x * (1.0 / 24.0 - x / 120.0)) : (exp(-x) - 1.0 + x) / (x * x); }

void main() {
  int number = gl_VertexID / 3;
  float age = uClock.x - uClock.y * uClock.z * float(number) / float(uCount);
  float burst = age < 0.0 ? uBursts.y : uBursts.x;
  age += age < 0.0 ? uClock.y : 0.0;

  uint key = hashBits(uint(number) + hashBits(uint(max(burst, 0.0)) + hashBits(uint(uSeed))));
  vec4 ofPlace = spread(key, 0u);
  vec4 ofSpeed = spread(key, 1u);
  vec4 ofColor = spread(key, 2u) * uColorSpread;
  vec2 ofTurn = spread(key, 3u).xy;
  float life = max(0.01, uLife.x + uLife.y * ofPlace.w);
  float old = min(age / life, 1.0);

  mat3x4 emitter = emitterAt(age);
  vec3 scales = sqrt(emitter[0].xyz * emitter[0].xyz + emitter[1].xyz * emitter[1].xyz + emitter[2].xyz * emitter[2].xyz);
  float scale = (scales.x + scales.y + scales.z) / 3.0;
  vec3 velocity = vec4(uVelocity + uVelocitySpread * ofSpeed.xyz, 0.0) * emitter;
  vec3 gravity = uGravity * scale;
  float slowed = uFlight.x * age;
  float bend = bendOf(slowed);
  float coasting = age * uFlight.y * (1.0 - slowed * bend);
  vec3 center = vec4(uPositionSpread * ofPlace.xyz, 1.0) * emitter + velocity * coasting
      + gravity * age * (uFlight.z + uFlight.y * uFlight.y * age * bend);

  vec4 color = vec4(srgbToLinear(saturate(mix(uColor.rgb, uEndColor.rgb, old) + ofColor.rgb)) * uGlow,
      mix(saturate(uColor.a + ofColor.a), uEndColor.a, old) * (old < uFadeIn ? old / uFadeIn : 1.0));
  float size = scale * max(0.0, uSize.x + uSize.y * ofSpeed.w) * mix(1.0, uEndSize, old);
  float angle = uSpin > 0.0 ? PI * ofTurn.x + uSpin * ofTurn.y * age : 0.0;
  int corner = gl_VertexID - 3 * number;
  place(Billboard(center, vec2(size), angle, vec3(0.0), (velocity * exp(-slowed) + gravity * coasting) * uStreak, color,
      (ivec4(uKinds) >> ivec4(0, 4, 8, 12)) & 15, vec3(uThickness, 1.0, 1.0)), vec2(corner & 1, corner >> 1) * 4.0 - 1.0);
  if (burst < 0.0 || age >= life) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}
