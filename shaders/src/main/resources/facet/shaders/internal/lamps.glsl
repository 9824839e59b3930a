// Light objects and glowing voxels. Lamp.java describes the five vectors of each.
#include <light>

uniform vec4 facetLamps[80];
uniform int facetLampCount;

const float FACET_POINT = 0.0;
const float FACET_SPOT = 1.0;
const float FACET_DIRECTIONAL = 2.0;
const float FACET_GLOW = 3.0;

struct FacetLamp {
  vec4 positionAndReach;
  vec4 colorAndBlunting;
  vec3 direction;
  float kind;
  vec4 view;
  vec4 cosinesTangentAndNear;
};

FacetLamp facetLamp(int index) {
  int at = 5 * index;
  FacetLamp lamp = FacetLamp(
      facetLamps[at], facetLamps[at + 1], facetLamps[at + 2].xyz, facetLamps[at + 2].w, facetLamps[at + 3], facetLamps[at + 4]);
  // A constant lets the compiler drop the other kinds.
#if defined(ONLY_POINT)
  lamp.kind = FACET_POINT;
#elif defined(ONLY_SPOT)
  lamp.kind = FACET_SPOT;
#elif defined(ONLY_DIRECTIONAL)
  lamp.kind = FACET_DIRECTIONAL;
#elif defined(ONLY_GLOW)
  lamp.kind = FACET_GLOW;
#endif
  return lamp;
}

#if defined(HAS_LAMP_SHADOWS) && !defined(NONE_SHADOWED)
float facetLampShadow(FacetLamp lamp, vec3 position, vec3 normal, vec3 toLight) {
#ifdef ONLY_DIRECTIONAL
  return facetCascadedShadow(uLampShadows, position, normal, toLight);
#else
  vec3 offset = position - lamp.positionAndReach.xyz;
  float tangent = lamp.cosinesTangentAndNear.z;
  bool cube = lamp.kind == FACET_POINT;
  float along = cube ? max(abs(offset.x), max(abs(offset.y), abs(offset.z))) : dot(offset, lamp.direction);
  offset += facetLift(normal, toLight) * (2.0 * along * tangent / max(lamp.view.w, 1.0));
  vec3 ahead = lamp.direction;
  vec4 view = lamp.view;
  if (cube) {
    vec3 size = abs(offset);
    vec3 axis = size.x >= max(size.y, size.z) ? vec3(1, 0, 0) : size.y >= size.z ? vec3(0, 1, 0) : vec3(0, 0, 1);
    float side = axis.y * 2.0 + axis.z * 4.0 + step(dot(offset, axis), 0.0);
    ahead = axis * sign(offset);
    view.xy += (side < 3.0 ? vec2(side, 0.0) : vec2(side - 3.0, 1.0)) * view.z;
  }
  vec3 right = normalize(cross(ahead, abs(ahead.y) > 0.99 ? vec3(0, 0, 1) : vec3(0, 1, 0)));
  float near = lamp.cosinesTangentAndNear.w;
  float depth = max(dot(offset, ahead), near);
  vec2 across = vec2(dot(offset, right), dot(offset, cross(right, ahead))) / (depth * tangent);
  float reach = lamp.positionAndReach.w;
  float lit = facetFiltered(uLampShadows, vec3(across * 0.5 + 0.5, (reach + near) * (1.0 - near / depth) / reach - 3e-7), view);
  // A shader that takes all lamps at once has no room for the cascades of directional ones.
  return lamp.view.w == 0.0 || lamp.kind == FACET_DIRECTIONAL ? 1.0 : lit;
#endif
}
#endif

// What a matte white face turned to a lamp sends back. A point in the air has a normal of 0.
vec3 facetLampLight(FacetLamp lamp, vec3 position, vec3 normal, out vec3 toLight) {
  vec3 offset = lamp.positionAndReach.xyz - position;
  float squared = dot(offset, offset) + 1e-9;
  float inverse = inversesqrt(squared);
  float share = squared * inverse / lamp.positionAndReach.w;
  toLight = lamp.kind == FACET_DIRECTIONAL ? -lamp.direction : offset * inverse;
  vec2 cosines = lamp.cosinesTangentAndNear.xy;
  float cone = saturate((-dot(toLight, lamp.direction) - cosines.y) / (cosines.x - cosines.y));
  float left = saturate(1.0 - (lamp.kind == FACET_GLOW ? share * share : share));
  float strength = lamp.kind == FACET_DIRECTIONAL ? 1.0 : left * left;
  if (lamp.kind == FACET_SPOT) strength *= smoothstep(0.0, 1.0, cone);
  if (lamp.kind == FACET_GLOW) strength *= cone / (squared + lamp.colorAndBlunting.w);
#if defined(HAS_LAMP_SHADOWS) && !defined(NONE_SHADOWED)
  if (strength > 0.0 && dot(normal, toLight) >= 0.0) strength *= facetLampShadow(lamp, position, normal, toLight);
#endif
  return lamp.colorAndBlunting.rgb * strength;
}

// What one lamp makes a surface send to the eye. A glow lamp stands for many faces, so it gets no highlight of its own.
vec3 facetLitByLamp(FacetLamp lamp, Geometry geometry, Material material) {
  vec3 toLight;
  vec3 arriving = facetLampLight(lamp, geometry.position, geometry.normal, toLight);
  return arriving * (lamp.kind == FACET_GLOW
      ? material.albedo * (1.0 - 0.5 * material.metallic) * saturate(dot(geometry.normal, toLight))
      : PI * directLight(geometry, material, toLight));
}

vec3 facetLitByLamps(Geometry geometry, Material material) {
  vec3 sum = vec3(0.0);
  for (int i = 0; i < facetLampCount; i++) sum += facetLitByLamp(facetLamp(i), geometry, material);
  return sum;
}
