// Wind: sways the model in gusts, with its foot planted.
#include <common>
#include <frag_h>

// The moving is done by wind.vert, which lies beside this file.
// The uniforms of both files share one sheet.
uniform vec3 sheen = vec3(1.0, 0.9, 0.45); // @color The colour that a gust brings out
uniform float shimmer = 0.35; // @range(0, 1) How much of it shows

// An `out` of the vertex shader arrives here as an `in`.
in float vGust;

void main() {
  #include <frag_in>

  // The vertices have moved, but their normals have not. outSSN
  // takes the normal from the bent surface as the screen sees it,
  // so that the light plays over the faces as they turn.
  outSSN = 1.0;

  // Leaves show their pale undersides when a gust turns them.
  // Starting from the palette's colour keeps dark parts dark.
  vec3 turned = sqrt(outColor.rgb) * sheen;
  outColor.rgb = mix(outColor.rgb, turned, shimmer * vGust);

  #include <frag_out>
}
