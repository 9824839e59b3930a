// The box that a generator fills, or that holds the model of a material.
#ifndef FACET_HAS_BOX
#define FACET_HAS_BOX

// Its middle, in the model's cells.
uniform vec3 uBoxCenter;

// How far it reaches from there along each axis.
uniform vec3 uBoxHalfSize;
#endif
