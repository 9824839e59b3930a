// Signed distances: negative inside a shape. Shapes are centred on the origin, and upright ones stand along Y.

// What `D(p)` returns. `matparam.rgb` is the linear colour; `pos` and `mat` are the shader's own to use.
struct SDFResult {
  float d;
  vec3 pos;
  float mat;
  vec4 matparam;
};

// A ball of radius r.
float sdSphere(vec3 p, float r) { return length(p) - r; }

// A box that reaches `halfSize` each way.
float sdBox(vec3 p, vec3 halfSize) {
  vec3 past = abs(p) - halfSize;
  float farthest = max(past.x, max(past.y, past.z));
  return farthest > 0.0 ? length(max(past, 0.0)) : farthest;
}

// A box whose edges are rounded off with radius r.
float sdRoundBox(vec3 p, vec3 halfSize, float r) { return sdBox(p, halfSize - r) - r; }

// A ring that lies flat.
float sdTorus(vec3 p, float ringRadius, float tubeRadius) {
  return distance(vec2(length(p.xz), p.y), vec2(ringRadius, 0.0)) - tubeRadius;
}

// All points within r of the line from a to b.
float sdCapsule(vec3 p, vec3 a, vec3 b, float r) {
  float along = dot(p - a, b - a) / max(dot(b - a, b - a), 1e-12);
  return distance(p, mix(a, b, clamp(along, 0.0, 1.0))) - r;
}

// An upright cylinder.
float sdCylinder(vec3 p, float r, float halfHeight) {
  return sdBox(vec3(length(p.xz), p.y, 0.0), vec3(r, halfHeight, 1e9));
}

// A cone with a base of radius r at y = 0, and its tip at `height`.
float sdCone(vec3 p, float r, float height) {
  vec3 side = vec3(length(p.xz), p.y, 0.0);
  vec3 rim = vec3(r, 0.0, 0.0);
  float toSkin = min(sdCapsule(side, vec3(0.0), rim, 0.0), sdCapsule(side, rim, vec3(0.0, height, 0.0), 0.0));
  return side.y > 0.0 && side.x * height + side.y * r < r * height ? -toSkin : toSkin;
}

// A square pyramid with its base at y = 0. Beyond its edges the result is less than the true distance.
float sdPyramid(vec3 p, float halfBase, float height) {
  vec2 outwards = normalize(vec2(height, halfBase));
  return max(dot(vec2(max(abs(p.x), abs(p.z)) - halfBase, p.y), outwards), -p.y);
}

// All that lies behind a plane, which is `offset` from the origin along its unit normal.
float sdPlane(vec3 p, vec3 normal, float offset) { return dot(p, normal) - offset; }

// What is in either shape. The nearer one gives the colour.
float opUnion(float a, float b) { return min(a, b); }
SDFResult opUnion(SDFResult a, SDFResult b) {
  if (b.d < a.d) return b;
  return a;
}

// Shape a, with b cut out of it.
float opSubtraction(float a, float b) { return max(a, -b); }
SDFResult opSubtraction(SDFResult a, SDFResult b) { return SDFResult(max(a.d, -b.d), a.pos, a.mat, a.matparam); }

// What is in both shapes.
float opIntersection(float a, float b) { return max(a, b); }
SDFResult opIntersection(SDFResult a, SDFResult b) { return SDFResult(max(a.d, b.d), a.pos, a.mat, a.matparam); }

// A union that melts together where the distances are within k of each other. Colours blend too.
float opSmoothUnion(float a, float b, float k) {
  float overlap = max(k - abs(a - b), 0.0);
  return min(a, b) - overlap * overlap / (4.0 * max(k, 1e-9));
}
SDFResult opSmoothUnion(SDFResult a, SDFResult b, float k) {
  SDFResult nearer = opUnion(a, b);
  float share = clamp(0.5 + 0.5 * (a.d - b.d) / max(k, 1e-9), 0.0, 1.0);
  return SDFResult(opSmoothUnion(a.d, b.d, k), nearer.pos, nearer.mat, mix(a.matparam, b.matparam, share));
}

// A subtraction with edges rounded over k.
float opSmoothSubtraction(float a, float b, float k) { return -opSmoothUnion(-a, b, k); }

// An intersection with edges rounded over k.
float opSmoothIntersection(float a, float b, float k) { return -opSmoothUnion(-a, -b, k); }

// Folds space so that a shape at the origin repeats without end, or `copies` more times each way.
vec3 opRepeat(vec3 p, vec3 spacing) { return p - spacing * round(p / spacing); }
vec3 opRepeat(vec3 p, vec3 spacing, vec3 copies) { return p - spacing * clamp(round(p / spacing), -copies, copies); }
