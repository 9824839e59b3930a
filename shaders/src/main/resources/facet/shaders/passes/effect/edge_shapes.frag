// Marks the nearer side of each jump in depth, and one side of each crease. A flat surface has neither, however tilted.
#include <post_h>
PASS_INPUTS
#include "../../internal/frame.glsl"
#include "../../internal/gbuffer.glsl"

vec3 positionAt(ivec2 pixel) { return viewPosition((vec2(pixel) + 0.5) / uResolution, texelFetch(uDepth, pixel, 0).r); }

vec3 normalAt(ivec2 pixel) { return mat3(uView) * unpackNormal(texelFetch(uSurface, pixel, 0).xy); }

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec3 position = positionAt(pixel);
  vec3 normal = normalAt(pixel);
  // A jump of under a few pixels, or a small share of the scene, is a step of a slope and no outline.
  float least = max(3.0 * pixelSpanAt(position), 0.012 * uStage.w);
  vec2 marks = vec2(0.0);
  for (int i = 0; i < 4; i++) {
    ivec2 other = clamp(pixel + ivec2(i & 1, 1 - (i & 1)) * (1 - (i & 2)), ivec2(0), ivec2(uResolution) - 1);
    vec3 offset = positionAt(other) - position;
    vec3 otherNormal = normalAt(other);
    bool empty = texelFetch(uDepth, other, 0).r == 1.0;
    float apart = max(abs(dot(offset, normal)), abs(dot(offset, otherNormal)));
    float jump = empty ? 1.0 : smoothstep(least, 2.0 * least, apart);
    // Where something stands on the ground is part of its outline too.
    marks.x = max(marks.x, facetIsMarked(texelFetch(uSurface, other, 0), FACET_GROUND) ? 1.0 : offset.z < 0.0 ? jump : 0.0);
    marks.y = max(marks.y, i < 2 && jump < 0.5 ? saturate(1.0 - dot(normal, otherNormal)) : 0.0);
  }
  vec4 surface = texelFetch(uSurface, pixel, 0);
  bool drawn = texelFetch(uDepth, pixel, 0).r < 1.0 && !facetIsMarked(surface, FACET_GROUND);
  outColor = vec4(drawn ? marks : vec2(0.0), 0.0, 1.0);
}
