// Weighs the edges of shapes and of colours into one mask.
#include <post_h>
PASS_INPUTS

#ifdef HAS_MEAN_SHAPES
#define uShapes uMeanShapes
#endif

float shadeAt(int x, int y) {
  return luminance(texelFetch(uDisplay, clamp(ivec2(gl_FragCoord.xy) + ivec2(x, y), ivec2(0), ivec2(uResolution) - 1), 0).rgb);
}

void main() {
  float edge = 0.0;
#if defined(HAS_SHAPES) || defined(HAS_MEAN_SHAPES)
  vec2 shapes = texelFetch(uShapes, ivec2(gl_FragCoord.xy), 0).xy * vec2(uEdgeDepthWeight, uEdgeNormalWeight);
  edge = max(shapes.x, shapes.y);
#endif
#ifdef OF_COLORS
  vec4 corners = vec4(shadeAt(-1, -1), shadeAt(1, -1), shadeAt(-1, 1), shadeAt(1, 1));
  vec2 sobel = vec2(
      dot(corners, vec4(-1, 1, -1, 1)) + 2.0 * (shadeAt(1, 0) - shadeAt(-1, 0)),
      dot(corners, vec4(-1, -1, 1, 1)) + 2.0 * (shadeAt(0, 1) - shadeAt(0, -1)));
  edge = max(edge, length(sobel) / 2.0);
#endif
  outColor = vec4(vec3(uEdgeStrength * edge * smoothstep(0.5 * uEdgeThreshold, uEdgeThreshold + 1e-4, edge)), 1.0);
}
