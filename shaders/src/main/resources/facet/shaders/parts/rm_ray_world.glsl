// Declares `rayPos` and `rayDir` in world space. Follows `frag_in`.
vec3 rayPos = vPos;
vec3 rayDir = -towardsEye(vPos);
facetStartRay(rayPos, 1.0 / length(mat3(uInverseModel) * rayDir));
