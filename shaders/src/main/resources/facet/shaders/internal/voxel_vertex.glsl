// Unpacks a voxel vertex; PackedVertices.java describes the bits.
#include "placing.glsl"

layout(location = 0) in uvec2 aVoxel;

// The chunk's first corner, and the cells that each of its own stands for.
uniform vec4 uChunk;

int voxelSide() { return int(aVoxel.x >> 18) & 7; }

int voxelEntry() { return int(aVoxel.y); }

vec3 voxelPosition() { return uChunk.xyz + uChunk.w * vec3((uvec3(aVoxel.x) >> uvec3(0u, 6u, 12u)) & 63u); }

vec3 voxelNormal() {
  return vec3(equal(ivec3(voxelSide() >> 1), ivec3(0, 1, 2))) * float(1 - 2 * (voxelSide() & 1));
}

// 0 in the open, 1 in the corner of a room.
float voxelCornerShade() { return float((aVoxel.x >> 21) & 3u) / 3.0; }

// The diagonal that leads out of the quad at this corner.
vec3 voxelOutwards() {
  vec2 uv = vec2((uvec2(aVoxel.x) >> uvec2(23u, 24u)) & 1u) * 2.0 - 1.0;
  int axis = voxelSide() >> 1;
  return axis == 0 ? vec3(0.0, uv.y, uv.x) : axis == 1 ? vec3(uv.x, 0.0, uv.y) : vec3(uv, 0.0);
}
