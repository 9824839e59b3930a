// Declares the eye's ray in the model's cells. Follows `frag_in`.

// Where the ray is; it starts on the mesh.
vec3 rayPos = (uInverseModel * vec4(vPos, 1.0)).xyz;

// Its unit direction.
vec3 rayDir = normalize(mat3(uInverseModel) * -towardsEye(vPos));
facetStartRay(rayPos, 1.0);
