// The camera, for an effect: `uView`, `uProjection`, `uEye`, `towardsEye` and the rest, as under `frag_h`.
#include "../internal/camera.glsl"
