// The header of a material's vertex shader. A material that has one is drawn with four vertices to each voxel face.
#include <common>
#include "../internal/camera.glsl"
#include "../internal/placing.glsl"
#ifdef IS_MESH
#include "../internal/mesh_vertex.glsl"
#else
#include "../internal/voxel_vertex.glsl"
#endif

uniform sampler2D facetPalette;
uniform sampler2D facetSlots;
uniform int facetSlot;

#ifndef DEPTH_ONLY
out vec3 vPos;
FACET_NORMAL out vec3 vNormal;
out vec3 vLocal;
flat out vec3 vLocalNormal;
out vec2 vUv;
out float vCornerShade;
flat out vec4 vColorAndEmission;
flat out vec4 vMaterial;
#endif
