// CRT: an old television, with curved glass and scan lines.
#include <post_h>

uniform float curve = 0.5;     // @range(0, 1) How much the glass bulges
uniform float lines = 72.0;    // @range(30, 240) Scan lines from top to bottom
uniform float scan = 0.6;      // @range(0, 1) How dark the gaps between them are
uniform float phosphor = 0.25; // @range(0, 1) Red, green and blue stripes
uniform float fringe = 0.4;    // @range(0, 1) How far the colours slip apart
uniform float vignette = 0.5;  // @range(0, 1) How dark the corners are

void main() {
  // Reading further out near the corners bulges the picture.
  vec2 centred = vUv * 2.0 - 1.0;
  centred *= 1.0 + curve * (0.04 + 0.16 * centred.yx * centred.yx);
  vec2 uv = centred * 0.5 + 0.5;

  // The three electron guns never quite agree.
  float aspect = uResolution.x / uResolution.y;
  vec2 slip = vec2(fringe * 0.01 / aspect, 0.0);
  vec4 scene = texture(uScene, uv);
  vec3 color = vec3(
      texture(uScene, uv + slip).r,
      scene.g,
      texture(uScene, uv - slip).b);

  // Lines need three pixels each, or they beat with the screen's.
  // A bright beam is wider, and so leaves less of a gap.
  float count = min(lines, uResolution.y / 3.0);
  float gap = 0.5 + 0.5 * cos(TPI * uv.y * count);
  float dim = scan * (1.0 - 0.5 * luminance(color));
  color *= 1.0 + dim * (0.45 - gap);

  // The stripes take a whole number of pixels for the same reason.
  float stripe = max(round(uResolution.y / count / 4.0), 1.0);
  float column = floor(gl_FragCoord.x / stripe) / 3.0;
  vec3 mask = cos(TPI * (column - vec3(0.0, 1.0, 2.0) / 3.0));
  color *= 1.0 + 0.6 * phosphor * mask;
  color *= 1.12 - 0.35 * vignette * dot(centred, centred);

  // The tube's frame is a box with round corners.
  vec2 past = (abs(centred) - 1.0) * vec2(aspect, 1.0) + 0.12;
  float frame = smoothstep(0.1, 0.12, length(max(past, 0.0)));
  outColor = vec4(color * (1.0 - frame), scene.a);
}
