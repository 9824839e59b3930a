// Narrows a stretch of a ray to where it is in a spot's cone, so that no step is wasted. The ray starts `origin` from the tip.
vec2 insideCone(vec3 origin, vec3 direction, vec3 axis, float cosine, vec2 stretch) {
  // Measured from the stretch's start, which keeps the numbers small.
  vec3 from = origin + direction * stretch.x;
  float squared = cosine * cosine;
  float slope = dot(direction, axis);
  float height = dot(from, axis);
  float a = slope * slope - squared;
  float b = slope * height - squared * dot(direction, from);
  float discriminant = b * b - a * (height * height - squared * dot(from, from));
  if (abs(a) < 1e-5) return stretch;
  float middle = stretch.x - b / a;
  float halfway = sqrt(max(discriminant, 0.0)) / abs(a);
  // A ray that is steeper than the cone's side enters or leaves it once; any other passes through.
  vec2 inside = a < 0.0 ? middle + vec2(-halfway, halfway) : slope > 0.0 ? vec2(middle + halfway, 1e30) : vec2(0.0, middle - halfway);
  return clamp(inside, stretch.x, stretch.y);
}
