// The header of a material's fragment shader.
#include <common>
#include <packing>
#include "../internal/surface.glsl"

layout(location = 0) out vec4 facetAlbedo;
layout(location = 1) out vec4 facetSurface;
layout(location = 2) out vec3 facetEmission;
