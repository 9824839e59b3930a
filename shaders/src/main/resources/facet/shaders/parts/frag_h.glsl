// The header of a material's fragment shader.
#include <common>
#include "../internal/gbuffer.glsl"
#include "../internal/camera.glsl"
#include "../internal/surface.glsl"
#ifdef IS_MESH
#include "../internal/mesh_surface.glsl"
#endif
#ifdef VOXEL_STYLE
#include "../internal/voxel_style.glsl"
#endif

layout(location = 0) out vec4 facetAlbedo;
layout(location = 1) out vec4 facetSurface;
#ifdef IS_FORWARD
layout(location = 2) out vec4 facetEmitted;
#else
layout(location = 2) out vec3 facetEmission;
layout(location = 3) out vec4 facetEmitted;
#endif

uniform sampler2D facetBehind;
uniform sampler2D facetBehindDepth;
uniform sampler2D facetWideBehind;
uniform sampler2D facetWideBehindDepth;
#include "../internal/behind.glsl"

// The cell of the model that this face belongs to.
ivec3 voxelCell() { return ivec3(floor(vLocal - 0.5 * vLocalNormal)); }

vec3 facetFinalNormal(vec3 position, vec3 normal, float ssn) {
#ifdef FACET_WRITES_SSN
  return normalize(mix(normalize(normal), normalize(cross(dFdx(position), dFdy(position))), saturate(ssn)) + 1e-9);
#elif defined(IS_FORWARD)
  return normalize(normal + 1e-9);
#else
  return normal;
#endif
}

// In a transparent material: the lit scene behind this pixel, shifted by a world-space step as refraction would.
vec3 sceneBehind(vec3 shift) {
#ifdef IS_FORWARD
  return facetLightBehind(facetPlaceBehind(vPos + shift)).rgb;
#else
  return vec3(0.0);
#endif
}

// In a transparent material: how far the eye's ray goes on from here before it meets something solid.
float distanceBehind() {
#ifdef IS_FORWARD
  vec2 uv = gl_FragCoord.xy / vec2(textureSize(facetBehindDepth, 0));
  return distance(viewPosition(uv, textureLod(facetBehindDepth, uv, 0.0).r), viewPosition(uv, gl_FragCoord.z));
#else
  return 1.0;
#endif
}
