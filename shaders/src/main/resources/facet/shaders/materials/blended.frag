// A mesh's standard material, where it blends.
#pragma transparent
#include <frag_h>

void main() {
  #include <frag_in>
  #include <frag_out>
}
