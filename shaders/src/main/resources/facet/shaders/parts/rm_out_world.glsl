// Sets the position, normal and depth from `rayPos`, in world space.
outPos = rayPos;
if (distance(rayPos, facetRayStart) > 0.0) {
  outNormal = N(rayPos, 4.0 * facetNearEnough);
  facetCornerShade = 0.0;
}
