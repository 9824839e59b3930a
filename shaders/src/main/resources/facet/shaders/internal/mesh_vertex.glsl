// A mesh's vertex, under the names of a voxel's, so that one vertex shader serves both. GpuGeometry.java sets the attributes.
#include "placing.glsl"

layout(location = 0) in vec3 facetPosition;
layout(location = 7) in vec3 facetNormal;
layout(location = 8) in vec2 facetUv;
layout(location = 9) in vec4 facetVertexColor;
layout(location = 11) in vec4 facetWeights;
layout(location = 12) in vec2 facetVertexUv2;

uniform vec4 facetBaseColor;
uniform vec4 facetResponse;

#ifndef DEPTH_ONLY
out vec4 facetTint;
out vec2 facetUv2;
#endif

#ifdef FACET_SKINNED
layout(location = 10) in ivec4 facetJoints;
// JointTexture.java fills this. Each copy has a row; a mesh drawn alone has its pose of the frame before in row 1.
uniform sampler2D facetJointRows;
#ifdef OF_OBJECT
out vec3 facetBefore;
#endif

// The rows of the blend of the vertex's joints. The weight that no joint takes leaves it where it is.
mat3x4 facetSkin(int pose) {
  mat3x4 skin = mat3x4(1.0);
  int last = textureSize(facetJointRows, 0).x / 3 - 1;
  for (int i = 0; i < 4; i++) {
    ivec2 at = ivec2(3 * min(facetJoints[i], last), pose);
    mat3x4 joint = mat3x4(texelFetch(facetJointRows, at, 0), texelFetch(facetJointRows, at + ivec2(1, 0), 0),
        texelFetch(facetJointRows, at + ivec2(2, 0), 0));
    skin += (facetJoints[i] <= last ? facetWeights[i] : 0.0) * (joint - mat3x4(1.0));
  }
  return skin;
}

vec3 voxelPosition() { return vec4(facetPosition, 1.0) * facetSkin(gl_InstanceID); }

vec3 voxelNormal() {
  vec3 turned = vec4(facetNormal, 0.0) * facetSkin(gl_InstanceID);
  return dot(turned, turned) > 0.0 ? normalize(turned) : facetNormal;
}
#else
vec3 voxelPosition() { return facetPosition; }

vec3 voxelNormal() { return facetNormal; }
#endif

int voxelSide() {
  vec3 size = abs(facetNormal);
  int axis = size.x >= max(size.y, size.z) ? 0 : size.y >= size.z ? 1 : 2;
  return 2 * axis + int(facetNormal[axis] < 0.0);
}

int voxelEntry() { return 0; }

float voxelCornerShade() { return 0.0; }

vec3 voxelOutwards() { return vec3(0.0); }
