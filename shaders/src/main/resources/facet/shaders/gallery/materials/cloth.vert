// Cloth: presses the model flat, and lays it on the knots that cloth.frag simulates.
#include <vert_h>
#include <uni_box>

uniform float thickness = 0.4; // @range(0.1, 2) In cells

// The point of the cloth at a place on it, from 0 to 1 each way, in
// the model's cells.
vec3 cloth(vec2 place) {
  vec2 count = vec2(textureSize(knots, 0));
  vec3 knot = textureLod(knots, (place * (count - 1.0) + 0.5) / count, 0.0).xyz;
  vec3 box = 2.0 * uBoxHalfSize;
  return uBoxCenter + (knot - vec3(0.5, 0.0, 0.5)) * vec3(box.x, min(box.x, box.z), box.z) + vec3(0.0, box.y / 2.0, 0.0);
}

void main() {
  #include <vert_in>
  vec3 within = (outPos - uBoxCenter) / (2.0 * uBoxHalfSize) + 0.5;
  vec2 reach = vec2(0.03, 0.0);
  vec3 alongX = normalize(cloth(within.xz + reach) - cloth(within.xz - reach));
  vec3 alongZ = normalize(cloth(within.xz + reach.yx) - cloth(within.xz - reach.yx));
  vec3 up = normalize(cross(alongZ, alongX));

  outPos = cloth(within.xz) - up * thickness * (1.0 - within.y);
  outNormal = mat3(alongX, up, alongZ) * outNormal;
  #include <vert_out>
}
