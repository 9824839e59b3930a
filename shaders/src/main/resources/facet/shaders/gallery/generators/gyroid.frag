// Gyroid: one curving wall that parts space into two mazes.
#include <common>
#include <sdf>
#include <uni_box>
#pragma box -28,0,-28 27,55,27

uniform int shape = 0;       // @enum(Ball, Cube, Column) What it is cut to
uniform float repeats = 2.4; // @range(1, 5) Repeats across the box
uniform float wall = 0.33;   // @range(0.15, 1) How thick the wall is
uniform float shift = 0.2;   // @range(0, 1) Slides the pattern through the shape
uniform vec3 front = vec3(0.95, 0.2, 0.08); // @color One side of the wall
uniform vec3 back = vec3(0.02, 0.35, 0.5);  // @color The other side
uniform vec3 rim = vec3(0.95, 0.85, 0.65);  // @color Where it is cut

SDFResult D(vec3 p) {
  // q runs from -1 to 1 across the box.
  vec3 q = (p - uBoxCenter) / uBoxHalfSize;

  // The gyroid is where this sum is 0. Its sign tells which maze
  // we are in, and taking its size gives the wall a thickness.
  vec3 turn = PI * q * repeats + TPI * shift;
  float field = dot(sin(turn), cos(turn.yzx));
  float sheet = abs(field) - wall;

  // The pattern has no end, so a simple shape trims it.
  float outer = sdSphere(q, 1.0);
  if (shape == 1) outer = sdBox(q, vec3(1.0));
  if (shape == 2) outer = sdCylinder(q, 1.0, 1.0);

  // The outermost layer of cells is painted as the cut edge.
  vec3 color = field > 0.0 ? front : back;
  float cell = 1.0 / min(uBoxHalfSize.x, uBoxHalfSize.y);
  if (outer > -1.1 * cell) color = rim;

  // A generator needs only the sign of d, not a true distance.
  float d = opIntersection(sheet, outer);
  return SDFResult(d, p, 0.0, vec4(color, 1.0));
}
