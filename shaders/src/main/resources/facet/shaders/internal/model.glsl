// The object that is being drawn.

// Takes the model's cells to world space.
uniform mat4 uModel;

// Takes world space to the model's cells.
uniform mat4 uInverseModel;

// Takes the model's normals to world space.
uniform mat4 uNormalMatrix;

#if defined(FACET_DISPLACES) || defined(IS_MESH)
#define FACET_NORMAL smooth
#else
#define FACET_NORMAL flat
#endif
