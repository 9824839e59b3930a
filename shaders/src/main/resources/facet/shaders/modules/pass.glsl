// Where a pass is at work. A shader that declares [passes](passes.md) has it without asking.

// The texel that this run of the pass is for, from the bottom left. Over a buffer, the element is in `.x`.
ivec2 passCell = ivec2(0);

// The element, or the texel counted row by row.
int passIndex = 0;

// How many texels or elements the pass covers.
ivec2 passSize = ivec2(0);

// False for the spare invocations of the last groups, which run only in a compute pass that calls `barrier`.
bool passInside = true;

// How many steps the simulation has taken.
uniform int uStep;

// Counts a pass's `iterations` from 0.
uniform int uIteration;
