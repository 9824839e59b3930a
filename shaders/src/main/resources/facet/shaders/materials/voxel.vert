#include <vert_h>

void main() {
  #include <vert_in>
  #include <vert_out>
}
