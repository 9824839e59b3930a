// What a vertex shader hands to a material.
in vec3 vPos;
in float vCornerShade;
flat in vec3 vNormal;
flat in vec4 vColorAndEmission;
// Roughness, metallic, transparency and index of refraction.
flat in vec4 vMaterial;
