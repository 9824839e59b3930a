#include <post_h>
#include <packing>
PASS_INPUTS
#include "../../internal/camera.glsl"
#include "../../internal/occlusion.glsl"

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ivec2 last = ivec2(uResolution) - 1;
  vec3 position = texelFetch(uOcclusion, pixel, 0).xyz;
  vec3 normal = mat3(uView) * unpackNormal(texelFetch(uSurface, occludedPixel(textureSize(uSurface, 0)), 0).xy);
  float tolerance = pixelSpanAt(position);
  vec2 sum = vec2(0.0);
  vec4 tap;
  #pragma loop_start 9
  tap = texelFetch(uOcclusion, clamp(pixel + ivec2(LOOP_INDEX % 3, LOOP_INDEX / 3) - 1, ivec2(0), last), 0);
  sum += vec2(tap.w, 1.0) * planeWeight(tap.xyz, position, normal, tolerance);
  #pragma loop_end
  outColor = vec4(position, sum.x / sum.y);
}
