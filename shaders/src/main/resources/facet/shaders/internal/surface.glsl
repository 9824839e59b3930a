// What a vertex shader hands to a material.
#include "model.glsl"

// The position in world space.
in vec3 vPos;

// The normal in world space.
FACET_NORMAL in vec3 vNormal;

// The position in the model's cells, before any displacement. A pattern made from it moves with the object.
in vec3 vLocal;

// The normal of the face, in the model's cells.
flat in vec3 vLocalNormal;

// The place across the face, in cells; on a mesh, the place in its textures.
in vec2 vUv;

// 0 in the open, 1 in a corner between voxels.
in float vCornerShade;

// The palette entry's linear colour and its emission.
flat in vec4 vColorAndEmission;

// The entry's roughness, metallic, transparency and index of refraction.
flat in vec4 vMaterial;
