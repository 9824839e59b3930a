// Declares `outPos` and `outNormal`, in the model's space, for a material to change.
vec3 outPos = voxelPosition();
vec3 outNormal = voxelNormal();
