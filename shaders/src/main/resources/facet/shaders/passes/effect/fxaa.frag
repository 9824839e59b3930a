// Fast approximate anti-aliasing: finds the direction of an edge from four corners, and blurs along it.
#include <post_h>
PASS_INPUTS

const float LEAST_CONTRAST = 0.05;
const float LONGEST_SPAN = 4.0;

// Alpha counts, so that an outline against nothing is smoothed too.
float shade(vec4 color) { return dot(color, vec4(0.25, 0.5, 0.1, 0.15)); }

float shadeAt(ivec2 pixel) { return shade(texelFetch(uDisplay, clamp(pixel, ivec2(0), ivec2(uResolution) - 1), 0)); }

vec4 pair(vec2 offset) { return (textureLod(uDisplay, vUv + offset, 0.0) + textureLod(uDisplay, vUv - offset, 0.0)) / 2.0; }

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  outColor = texelFetch(uDisplay, pixel, 0);
  vec4 corners = vec4(shadeAt(pixel + ivec2(-1, -1)), shadeAt(pixel + ivec2(1, -1)), shadeAt(pixel + ivec2(-1, 1)), shadeAt(pixel + ivec2(1, 1)));
  float darkest = min(shade(outColor), min(min(corners.x, corners.y), min(corners.z, corners.w)));
  float lightest = max(shade(outColor), max(max(corners.x, corners.y), max(corners.z, corners.w)));
  if (lightest - darkest > LEAST_CONTRAST) {
    vec2 gradient = vec2(dot(corners, vec4(-1, 1, -1, 1)), dot(corners, vec4(-1, -1, 1, 1)));
    vec2 along = vec2(-gradient.y, gradient.x);
    along = clamp(along / (min(abs(along.x), abs(along.y)) + 0.04), -LONGEST_SPAN, LONGEST_SPAN) / uResolution;
    vec4 near = pair(along / 6.0);
    vec4 far = (near + pair(along / 2.0)) / 2.0;
    // The longer blur is dropped if it ran past the edge into something else.
    outColor = shade(far) < darkest || shade(far) > lightest ? near : far;
  }
}
