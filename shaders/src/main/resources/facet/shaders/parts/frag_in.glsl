// Starts `main`: declares a material's outputs, filled from the surface and its palette entry, or a mesh's material.

// The linear albedo, and the alpha that a transparent material blends by.
vec4 outColor = vec4(vColorAndEmission.rgb, 1.0 - vMaterial.z);

// The position in world space. Changing it changes the depth.
vec3 outPos = vPos;

// The normal in world space, flipped on back faces.
vec3 outNormal = gl_FrontFacing ? vNormal : -vNormal;

// 0 is polished, 1 is matte.
float outRoughness = vMaterial.x;

// 1 is bare metal. `outMetallic` is accepted too.
float outMetalic = vMaterial.y;
#define outMetallic outMetalic

// Linear light given off, of any strength.
vec3 outEmission = vColorAndEmission.rgb * vColorAndEmission.a;

// The strength of environment light, from 0 to 5.
float outEnv = 1.0;

// 0 to 1: how far the normal is replaced by that of the displaced surface as the screen sees it.
float outSSN = 0.0;

// 0 to 1: a grainy shift of the lit result's hue, by up to 0.1.
float outGradient = 0.0;

float facetCornerShade = vCornerShade;
#ifdef IS_MESH
facetShadeMesh(outColor, outNormal, outRoughness, outMetalic, outEmission, outEnv);
#endif
#ifdef VOXEL_STYLE
{
  vec3 facetTint = vec3(1.0);
  vec3 facetBevelled = vLocalNormal;
  facetStyleVoxel(vLocal, fwidth(vLocal), facetTint, facetBevelled);
  outColor.rgb *= facetTint;
  outEmission *= facetTint;
  vec3 facetTurn = normalize(mat3(uNormalMatrix) * facetBevelled) - normalize(mat3(uNormalMatrix) * vLocalNormal);
  outNormal = normalize(outNormal + (gl_FrontFacing ? facetTurn : -facetTurn));
}
#endif
