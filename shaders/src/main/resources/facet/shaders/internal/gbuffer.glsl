// How the surface target holds a material: the normal in x and y, and a pair of values in each of z and w.
#include <packing>

// The strength of environment light is stored as a share of this, so that 1 is exact.
const float FACET_MOST_ENV = 5.0;

// The three highest values of that byte are marks, on surfaces whose strength is 1.
const float FACET_GROUND = 1.0;
const float FACET_SEE_THROUGH = 254.0 / 255.0;
const float FACET_NO_FOG = 253.0 / 255.0;
const float FACET_UNMARKED = 252.0 / 255.0;

bool facetIsMarked(vec4 surface, float mark) { return abs(unpackPair(surface.w).y - mark) < 0.001; }

// The share of a screen-space reflection that a surface shows. Ssr.java has the same formula.
float facetReflectivity(vec4 surface) {
  float smoothness = 1.0 - unpackPair(surface.z).x;
  return smoothness * smoothness * (0.4 + 0.6 * unpackPair(surface.w).x);
}
