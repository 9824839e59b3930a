// Where the object stands: as uniforms, or as attributes if many copies are drawn at once.
#include "model.glsl"

#ifdef INSTANCED
// Instances.java describes these. The macros stand in for the uniforms of one object.
layout(location = 1) in mat3x4 aModelRows;
layout(location = 4) in mat3x4 aNormalRows;
uniform mat4 uViewProjection;
#define uModel mat4(transpose(aModelRows))
#define uNormalMatrix mat4(transpose(aNormalRows))
#define uModelViewProjection (uViewProjection * uModel)
#else
uniform mat4 uModelViewProjection;
#endif
