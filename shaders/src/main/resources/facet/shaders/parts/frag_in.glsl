// Declares a material's outputs, filled from the surface. Colours are linear; positions and normals are in world space.
vec4 outColor = vec4(vColorAndEmission.rgb, 1.0);
vec3 outPos = vPos;
vec3 outNormal = gl_FrontFacing ? vNormal : -vNormal;
float outRoughness = vMaterial.x;
float outMetalic = vMaterial.y;
#define outMetallic outMetalic
vec3 outEmission = vColorAndEmission.rgb * vColorAndEmission.a;
