// The header of a ray-marched material. It follows `frag_h`; the shader then defines `SDFResult D(vec3 p)`.
#include <sdf>
#include <rm_normal>
#include <uni_box>

#ifndef RM_STEPS
#define RM_STEPS 96
#endif

vec3 facetRayStart;
float facetRayLength;
float facetNearEnough;

// Steps along the ray until it meets `D` or leaves the model's box, for at most RM_STEPS steps (96 unless defined).
bool march(inout vec3 rayPos, vec3 rayDir, out SDFResult hit) {
  float travelled = 0.0;
  for (int i = 0; i < RM_STEPS; i++) {
    hit = D(rayPos + rayDir * travelled);
    if (hit.d < facetNearEnough || travelled > facetRayLength) break;
    travelled += hit.d;
  }
  rayPos += rayDir * travelled;
  return travelled <= facetRayLength && hit.d < 20.0 * facetNearEnough;
}

// `scale` is the length, in the ray's space, of one cell.
void facetStartRay(vec3 start, float scale) {
  vec3 from = (uInverseModel * vec4(vPos, 1.0)).xyz - uBoxCenter;
  vec3 along = normalize(mat3(uInverseModel) * -towardsEye(vPos));
  vec3 toWalls = (uBoxHalfSize - sign(along) * from) / max(abs(along), 1e-9);
  facetRayStart = start;
  facetRayLength = scale * min(toWalls.x, min(toWalls.y, toWalls.z));
  facetNearEnough = scale * 4e-4 * length(uBoxHalfSize);
}
