// The header of a material's vertex shader.
#include "../internal/camera.glsl"
#include "../internal/voxel_vertex.glsl"

uniform sampler2D uPalette;

#ifndef DEPTH_ONLY
out vec3 vPos;
out float vCornerShade;
flat out vec3 vNormal;
flat out vec4 vColorAndEmission;
flat out vec4 vMaterial;
#endif
