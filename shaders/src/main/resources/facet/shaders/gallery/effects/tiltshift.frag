// Tilt-shift: one sharp band, so that the scene looks like a toy.
#include <post_h>

uniform float focus = 0.45; // @range(0, 1) @group(Focus) How high the sharp band lies
uniform float band = 0.12;  // @range(0, 0.8) @group(Focus) How tall it is
uniform float tilt = 0.0;   // @range(-90, 90) @group(Focus) Its slant, in degrees
uniform float blur = 2.2;   // @range(0, 4) In hundredths of the picture's height
uniform float vivid = 1.3;  // @range(0, 2) Strong colours look like paint

const int TAPS = 24;

void main() {
  vec2 aspect = vec2(uResolution.x / uResolution.y, 1.0);
  vec2 across = vec2(-sin(radians(tilt)), cos(radians(tilt)));
  float away = abs(dot((vUv - vec2(0.5, focus)) * aspect, across));
  float radius = 0.01 * blur * smoothstep(0.0, 0.3, away - band / 2.0);

  // Taps laid out like the seeds of a sunflower fill a disc evenly.
  // Turning the disc from pixel to pixel hides how few they are.
  float start = TPI * fract(dot(gl_FragCoord.xy, vec2(0.755, 0.57)));
  vec4 sum = vec4(0.0);
  for (int i = 0; i < TAPS; i++) {
    float turn = start + float(i) * 2.39996;
    float reach = radius * sqrt((float(i) + 0.5) / float(TAPS));
    vec2 offset = vec2(cos(turn), sin(turn)) * reach / aspect;
    vec4 tap = textureLod(uScene, vUv + offset, 0.0);
    // A lens adds up light, and squares are close to that: bright
    // spots spread instead of turning grey.
    sum += vec4(tap.rgb * tap.rgb, tap.a) / float(TAPS);
  }

  vec3 color = sqrt(sum.rgb * sum.a);
  color = mix(vec3(luminance(color)), color, vivid);
  outColor = vec4(color, sum.a);
}
