// Voxel faces for the overlays. With OF_MASK, a quad's entry holds side bits, and unnamed sides are dropped.
#include "../../internal/voxel_vertex.glsl"

out vec2 vCell;
flat out float vDiffuse;

const vec3 TO_LIGHT = normalize(vec3(0.35, 0.8, 0.55));

void main() {
  vec3 position = voxelPosition();
  int axis = voxelSide() >> 1;
  vec3 local = position - uChunk.xyz;
  vCell = axis == 0 ? local.zy : axis == 1 ? local.xz : local.xy;
  vDiffuse = max(dot(normalize(mat3(uNormalMatrix) * voxelNormal()), TO_LIGHT), 0.0);
  gl_Position = uModelViewProjection * vec4(position, 1.0);
#ifdef OF_MASK
  if ((voxelEntry() >> voxelSide() & 1) == 0) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
#endif
}
