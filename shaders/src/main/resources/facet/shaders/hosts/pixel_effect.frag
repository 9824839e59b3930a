// What surrounds a registered effect, which is one function of each pixel.
#include <post_h>
PASS_INPUTS
#include "../internal/whole.glsl"
#include "../internal/scene_light.glsl"

// In pixels. It is that of the whole picture, also when a large one is drawn in tiles.
vec2 pictureSize() { return facetWholeSize; }

// Effect.java names the file that this stands for.
#include "effect.glsl"

void main() {
#ifdef HAS_DISPLAY
  outColor = effect(texelFetch(uDisplay, ivec2(gl_FragCoord.xy), 0), facetToWhole(vUv));
#else
  outColor = effect(texelFetch(uSceneLight, ivec2(gl_FragCoord.xy), 0), facetToWhole(vUv));
#endif
}
