// The time.
#ifndef FACET_HAS_TIME
#define FACET_HAS_TIME

// In seconds. A shader that names it gets the time control.
uniform float uTime;
#endif
