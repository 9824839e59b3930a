// The header of an effect.
#include <common>

// The place in the picture, from 0 at the bottom left to 1.
in vec2 vUv;

// The result. Where the background is transparent, colours are premultiplied by alpha.
out vec4 outColor;

// The picture's size in pixels.
uniform vec2 uResolution;

#ifdef IS_EFFECT
// The picture so far: linear light before the tone map, display values after it.
uniform sampler2D uScene;

// The depth buffer, in `.r`: 1 where there is only background.
uniform sampler2D uDepth;

// Positions in world space, with 1 in `.a`; all 0 on the background.
uniform sampler2D uGBufferPos;

// Unit normals in world space, with 1 in `.a`; all 0 on the background.
uniform sampler2D uGBufferNormal;

uniform mat4 facetInverseProjection;

// How far in front of the eye the surface at a place in the picture is, in cells.
float sceneDistance(vec2 uv) {
  vec4 point = facetInverseProjection * vec4(vec3(uv, textureLod(uDepth, uv, 0.0).r) * 2.0 - 1.0, 1.0);
  return -point.z / point.w;
}
#endif
