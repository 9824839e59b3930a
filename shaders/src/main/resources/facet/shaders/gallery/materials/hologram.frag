// Hologram: a see-through figure of light, with scan lines.
#include <common>
#include <frag_h>
#include <uni_box>
#include <uni_time>
#pragma transparent

uniform vec3 tint = vec3(0.0, 0.45, 1.0); // @color The colour of the light
uniform float glow = 1.5;    // @range(0.2, 5) How bright it is
uniform float opacity = 0.6; // @range(0.1, 1) How much it hides
uniform float lines = 28.0;  // @range(8, 120) Scan lines from foot to top
uniform float grid = 0.3;    // @range(0, 1) How much the cell edges shine
uniform float speed = 0.5;   // @range(0, 2) How fast the sweep rises

void main() {
  #include <frag_in>
  // From 0 at the foot to 1 at the top, whatever the size.
  float height = 0.5 + 0.5 * (vLocal.y - uBoxCenter.y) / uBoxHalfSize.y;
  float time = uTime * speed;
  float scan = 0.5 + 0.5 * sin(TPI * (height * lines - time * 4.0));
  // Lines finer than the pixels would shimmer, so they merge.
  scan = mix(scan, 0.6, smoothstep(0.3, 0.5, fwidth(height) * lines));
  float sweep = pow(fract(height - time * 0.5 + 0.4), 14.0);

  // fwidth is the size of a pixel. The grid fades before its
  // cells become too small to draw.
  vec2 pixel = max(fwidth(vUv), 1e-5);
  vec2 toEdge = (0.5 - abs(fract(vUv) - 0.5)) / pixel;
  float edge = saturate(1.2 - min(toEdge.x, toEdge.y));
  edge *= grid * saturate(1.2 - 2.0 * max(pixel.x, pixel.y));

  // Nothing lights a hologram, so its form has to come from the
  // palette's brightness, its creases and the faces' angles.
  float facing = abs(dot(outNormal, towardsEye(outPos)));
  float tone = 0.45 + 0.7 * luminance(outColor.rgb);
  tone *= 0.2 + 1.5 * (1.0 - facing) * (1.0 - facing);
  tone *= 1.0 - 0.7 * vCornerShade;
  float light = tone * (0.3 + 1.4 * scan * scan) + edge + sweep;

  // From here on, outColor is light. We add no sun or sky.
  #include <lighting_forwardIn>
  vec3 beam = mix(tint * tint, sqrt(tint), saturate(light));
  outEmission = beam * (0.2 + light) * glow;
  outColor.rgb = outEmission;
  outColor.a = opacity;
  #include <frag_out>
}
