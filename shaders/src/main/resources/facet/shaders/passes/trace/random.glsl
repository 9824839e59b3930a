// Each pixel scrambles the sample's Sobol points in its own way, which keeps them evenly spread over its samples.
#include <random>

// Sobol.java makes them, as whole numbers of 24 bits.
const int POINT_SETS = 20;
uniform vec4 uPoints[POINT_SETS];

uint pixelSeed;

// Four numbers in 0..1. Sets past the last that was given are plain noise.
vec4 randoms(int set) {
  uint seed = pixelSeed + uint(set) * 0x9e3779b9u + (set < POINT_SETS ? 0u : uint(uSample) * 0x85ebca77u);
  uvec4 bits = uvec4(hashBits(seed)) * uvec4(0x2c1b3c6du, 0x297a2d39u, 0x7feb352du, 0x68e31da5u);
  bits = (bits ^ (bits >> 15)) * 0x846ca68bu;
  return vec4(ivec4(bits >> 8) ^ ivec4(uPoints[min(set, POINT_SETS - 1)])) / 16777216.0;
}

// The unit vector that makes an angle of this cosine with an axis, at a share of a turn around it.
vec3 around(vec3 axis, float cosine, float sine, float turn) {
  vec3 across = normalize(abs(axis.y) < 0.9 ? vec3(axis.z, 0.0, -axis.x) : vec3(0.0, -axis.z, axis.y));
  return axis * cosine + (across * cos(TPI * turn) + cross(axis, across) * sin(TPI * turn)) * sine;
}

vec3 onSphere(vec2 u) {
  float height = 1.0 - 2.0 * u.x;
  float width = sqrt(max(1.0 - height * height, 0.0));
  return vec3(width * cos(TPI * u.y), height, width * sin(TPI * u.y));
}
