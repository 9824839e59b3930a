// Stock material: each face shows its palette entry.
#include <frag_h>

void main() {
  #include <frag_in>
  #include <frag_out>
}
