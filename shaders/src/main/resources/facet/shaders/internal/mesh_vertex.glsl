// A mesh's vertex, under the names of a voxel's, so that one vertex shader serves both. GpuGeometry.java sets the attributes.
#include "placing.glsl"

layout(location = 0) in vec3 facetPosition;
layout(location = 7) in vec3 facetNormal;
layout(location = 8) in vec2 facetUv;
layout(location = 9) in vec4 facetVertexColor;
layout(location = 11) in vec4 facetWeights;

uniform vec4 facetBaseColor;
uniform vec4 facetResponse;

#ifndef DEPTH_ONLY
out vec4 facetTint;
#endif

vec3 voxelPosition() { return facetPosition; }

vec3 voxelNormal() { return facetNormal; }

int voxelSide() {
  vec3 size = abs(facetNormal);
  int axis = size.x >= max(size.y, size.z) ? 0 : size.y >= size.z ? 1 : 2;
  return 2 * axis + int(facetNormal[axis] < 0.0);
}

int voxelEntry() { return 0; }

float voxelCornerShade() { return 0.0; }

vec3 voxelOutwards() { return vec3(0.0); }
