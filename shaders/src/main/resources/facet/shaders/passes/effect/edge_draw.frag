// Widens the mask across. Given the picture too, it widens the mask upwards and draws the lines.
#include <post_h>
PASS_INPUTS

uniform int uThickness;

float widened(ivec2 along) {
  float edge = 0.0;
  for (int i = 0; i < uThickness; i++) {
    ivec2 tap = ivec2(gl_FragCoord.xy) + along * (i - uThickness / 2);
    edge = max(edge, texelFetch(uEdges, clamp(tap, ivec2(0), ivec2(uResolution) - 1), 0).r);
  }
  return edge;
}

void main() {
#ifdef HAS_DISPLAY
  float edge = widened(ivec2(0, 1)) * uEdgeMix;
  vec4 color = texelFetch(uDisplay, ivec2(gl_FragCoord.xy), 0);
  vec3 marked = uEdgeBlend == EDGE_BLEND_MULTIPLY ? color.rgb * (1.0 - edge) : color.rgb + (uEdgeBlend == EDGE_BLEND_ADD ? edge : -edge);
  float alpha = mix(color.a, 1.0, edge);
  outColor = vec4(clamp(marked, 0.0, alpha), alpha);
#else
  outColor = vec4(vec3(widened(ivec2(1, 0))), 1.0);
#endif
}
