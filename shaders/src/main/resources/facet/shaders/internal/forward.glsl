// What <frag_h> stands for in a transparent material.
#include "../parts/frag_h.glsl"
#include <light>
#include <pmrem>
#include "gradient.glsl"
#ifdef HAS_LAMPS
#include "lamps.glsl"
#endif
