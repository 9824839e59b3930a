#include <frag_h>
PASS_INPUTS

void main() {
  #include <frag_in>
  outColor.rgb = uGroundColor;
  outRoughness = 1.0;
  #include <frag_out>
}
