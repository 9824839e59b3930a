// The lamps, for a pass in which the sun takes no part.
#define DECLARES_LOOK
#define uSunEnabled false
#define uSunColor vec3(0.0)
#define uSunIntensity 0.0
#include "lamps.glsl"
