// SMAA, second step: follows each marked border to its ends, rebuilds the slanted line from the way they turn, and
// finds the area that the line cuts from the two pixels. xy is for the lower border, zw for the left one.
#include <post_h>
PASS_INPUTS

const int LONGEST = 16;

vec2 marksAt(ivec2 pixel) { return texelFetch(uSteps, clamp(pixel, ivec2(0), ivec2(uResolution) - 1), 0).xy; }

// How many more pixels the border goes on for.
int run(ivec2 pixel, ivec2 along, vec2 border) {
  int count = 0;
  while (count < LONGEST && dot(marksAt(pixel + along * (count + 1)), border) > 0.5) count++;
  return count;
}

// Half a pixel into this row if the edge turns that way at the start of a pixel, or into the row before; 0 if neither or both.
float turnAt(ivec2 pixel, ivec2 across, vec2 border) {
  return 0.5 * dot(marksAt(pixel) - marksAt(pixel - across), border.yx);
}

// What this pixel takes from the one across the border, and what that takes from this.
vec2 areas(ivec2 pixel, ivec2 along) {
  vec2 border = vec2(along.yx);
  if (dot(marksAt(pixel), border) < 0.5) return vec2(0.0);
  int back = run(pixel, -along, border);
  int ahead = run(pixel, along, border);
  vec2 turns = vec2(turnAt(pixel - along * back, along.yx, border), turnAt(pixel + along * (ahead + 1), along.yx, border));
  turns *= vec2(lessThan(ivec2(back, ahead), ivec2(LONGEST)));
  // The line falls from each end to the border's middle. These are the pixel's two sides, in half lengths from there.
  float halfLength = float(back + ahead + 1) / 2.0;
  vec2 sides = (vec2(back, back + 1) - halfLength) / halfLength;
  vec2 first = min(sides, 0.0);
  vec2 second = max(sides, 0.0);
  vec2 cut = turns * halfLength / 2.0 * vec2(first.x * first.x - first.y * first.y, second.y * second.y - second.x * second.x);
  return vec2(dot(max(cut, 0.0), vec2(1.0)), dot(max(-cut, 0.0), vec2(1.0)));
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  outColor = vec4(areas(pixel, ivec2(1, 0)), areas(pixel, ivec2(0, 1)));
}
