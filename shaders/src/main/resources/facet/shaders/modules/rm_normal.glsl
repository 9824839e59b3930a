// The normal of a distance field.
#include <sdf>

SDFResult D(vec3 p);

// Some drivers will not link a call to a function that is missing, even where nothing uses it.
#ifdef FACET_DEFINES_FIELD

// The unit normal of `D` at p, from four points that lie `spread` away.
vec3 N(vec3 p, float spread) {
  vec3 slope = vec3(0.0);
  for (int i = 0; i < 4; i++) {
    // The corners of a tetrahedron.
    vec3 corner = vec3((ivec3(i, i >> 1, i ^ (i >> 1)) & 1) * 2 - 1);
    slope += corner * D(p + corner * (spread * 0.57735)).d;
  }
  // A flat field has no slope, and the square of a smaller guard would be 0.
  return normalize(slope + 1e-18);
}
#endif
