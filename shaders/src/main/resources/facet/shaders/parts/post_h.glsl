// The header of a full-screen shader. `vUv` runs from 0 at the bottom left to 1.
#include <common>

in vec2 vUv;
out vec4 outColor;
uniform vec2 uResolution;
