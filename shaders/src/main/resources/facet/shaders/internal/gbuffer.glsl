// How the surface target holds a material: the normal in x and y, and a pair of values in each of z and w.
#include <packing>

// The strength of environment light is stored as a share of this, so that 1 is exact.
const float FACET_MOST_ENV = 5.0;
