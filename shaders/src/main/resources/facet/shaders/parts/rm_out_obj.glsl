// Sets the position, normal and depth from `rayPos`, in the model's cells. A shape that the mesh cuts shows the cut.
outPos = (uModel * vec4(rayPos, 1.0)).xyz;
if (distance(rayPos, facetRayStart) > 0.0) {
  outNormal = normalize(mat3(uNormalMatrix) * N(rayPos, 4.0 * facetNearEnough));
  facetCornerShade = 0.0;
}
