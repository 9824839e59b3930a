// The lit scene behind something see-through. Past the edge of a tile, the overview of the whole picture stands in.
#include "whole.glsl"

// What shows of a point of the world, unless something stands before it; then what lies straight behind this pixel.
vec2 facetPlaceBehind(vec3 position) {
  vec4 clip = uProjection * (uView * vec4(position, 1.0));
  vec2 uv = clip.xy / clip.w * 0.5 + 0.5;
  float depth = uv == saturate(uv) ? textureLod(facetBehindDepth, uv, 0.0).r : textureLod(facetWideBehindDepth, facetToWhole(uv), 0.0).r;
  return depth < gl_FragCoord.z ? gl_FragCoord.xy / vec2(textureSize(facetBehind, 0)) : uv;
}

vec4 facetLightBehind(vec2 uv) {
  return uv == saturate(uv) ? textureLod(facetBehind, uv, 0.0) : textureLod(facetWideBehind, facetToWhole(uv), 0.0);
}
