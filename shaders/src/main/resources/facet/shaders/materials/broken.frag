// Stands in for a material that has never compiled.
#include <frag_h>

void main() {
  #include <frag_in>
  outColor = vec4(1.0, 0.0, 1.0, 1.0);
  outEmission = vec3(0.4, 0.0, 0.4);
  outMetalic = 0.0;
  #include <frag_out>
}
