#include <frag_h>
PASS_INPUTS

void main() {
#include <frag_in>
  outColor.rgb = uGroundColor;
  outRoughness = uGroundShadowOnly ? 1.0 : uGroundRoughness;
#include <frag_out>
  facetSurface.w = packPair(0.0, FACET_GROUND);
}
