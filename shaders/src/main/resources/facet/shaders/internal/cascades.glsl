// The shadow of a directional light. Cascades.java describes the maps.
#include "shadow_filter.glsl"

// Takes world space to lengths across the light, and to its depth.
uniform mat4 facetToLight;
// From coarse to fine: the middle of each, and 1 over its size.
uniform vec4 facetCascades[4];
uniform int facetCascadeCount;
uniform vec4 facetCascadeBlock;

// The finest cascade that holds a point well within its edge.
int facetCascadeAt(vec2 across, out vec4 box) {
  int found = 0;
  box = facetCascades[0];
  float inside = 0.5 - 12.0 / facetCascadeBlock.w;
  bool holds;
#pragma loop_start 3
  holds = LOOP_INDEX + 1 < facetCascadeCount
      && all(lessThan(abs(across - facetCascades[LOOP_INDEX + 1].xy) * facetCascades[LOOP_INDEX + 1].zw, vec2(inside)));
  found = holds ? LOOP_INDEX + 1 : found;
  box = holds ? facetCascades[LOOP_INDEX + 1] : box;
#pragma loop_end
  return found;
}

float facetCascadedShadow(sampler2DShadow map, vec3 position, vec3 normal, vec3 toLight) {
  vec3 place = (facetToLight * vec4(position, 1.0)).xyz;
  vec4 box;
  int cascade = facetCascadeAt(place.xy, box);
  place += mat3(facetToLight) * facetLift(normal, toLight) / (min(box.z, box.w) * facetCascadeBlock.w);
  vec4 view = facetCascadeBlock + vec4(cascade & 1, cascade >> 1, 0, 0) * facetCascadeBlock.z;
  // Less by what 16 bits of depth round away.
  return facetFiltered(map, vec3((place.xy - box.xy) * box.zw + 0.5, min(place.z, 0.9999) - 4e-5), view);
}
