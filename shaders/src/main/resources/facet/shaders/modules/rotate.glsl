// Rotation matrices. Angles are in radians, and turn anticlockwise when the axis points at you.

// Turns a point of the plane, as in `p.xz = rotate(angle) * p.xz`.
mat2 rotate(float angle) { return mat2(cos(angle), sin(angle), -sin(angle), cos(angle)); }

// Turns about any axis.
mat3 rotateAbout(vec3 axis, float angle) {
  vec3 a = normalize(axis);
  mat3 crossing = mat3(0.0, a.z, -a.y, -a.z, 0.0, a.x, a.y, -a.x, 0.0);
  return mat3(cos(angle)) + sin(angle) * crossing + (1.0 - cos(angle)) * outerProduct(a, a);
}

// Turns about the X axis.
mat3 rotateX(float angle) { return rotateAbout(vec3(1.0, 0.0, 0.0), angle); }

// Turns about the Y axis.
mat3 rotateY(float angle) { return rotateAbout(vec3(0.0, 1.0, 0.0), angle); }

// Turns about the Z axis.
mat3 rotateZ(float angle) { return rotateAbout(vec3(0.0, 0.0, 1.0), angle); }
