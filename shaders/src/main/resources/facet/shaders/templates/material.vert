// Moves the corners of the voxels. Shadows follow.
#include <vert_h>
#include <uni_time>

uniform float sway = 0.5; // @range(0, 4) @group(Vertices) In cells

void main() {
  #include <vert_in>
  // outPos is in the model's cells.
  outPos.x += sway * sin(outPos.y * 0.4 + uTime * 2.0);
  #include <vert_out>
}
