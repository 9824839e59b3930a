// Adds the light that some glow lamps send to every other pixel of every other row.
#include <post_h>
#include <packing>
PASS_INPUTS
#include "../../internal/only_lamps.glsl"
#include "../../internal/frame.glsl"

// Only one of the draws that add up may leave the depth.
uniform bool uFirstDraw;

void main() {
  ivec2 size = textureSize(uDepth, 0);
  ivec2 pixel = min(ivec2(gl_FragCoord.xy) * 2, size - 1);
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec3 inView = viewPosition((vec2(pixel) + 0.5) / vec2(size), depth);
  vec3 position = toWorld(inView);
  vec3 normal = unpackNormal(texelFetch(uSurface, pixel, 0).xy);
  outColor = vec4(0.0, 0.0, 0.0, uFirstDraw ? inView.z : 0.0);
  int count = groundFade(position, depth) < 0.98 ? facetLampCount : 0;
  vec3 toLight;
  for (int i = 0; i < count; i++) {
    vec3 arriving = facetLampLight(facetLamp(i), position, normal, toLight);
    outColor.rgb += arriving * saturate(dot(normal, toLight));
  }
}
