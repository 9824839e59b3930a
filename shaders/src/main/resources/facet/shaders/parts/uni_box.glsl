// The box that a generator fills, that holds the model of a material, or that holds the scene of an effect.
#ifndef FACET_HAS_BOX
#define FACET_HAS_BOX

// Its middle: in the model's cells, or in world space for an effect.
uniform vec3 uBoxCenter;

// How far it reaches from there along each axis.
uniform vec3 uBoxHalfSize;
#endif
