// Starts `main`: declares `outPos` and `outNormal`, in the model's cells, for the shader to change.
vec3 outPos = voxelPosition();
vec3 outNormal = voxelNormal();
