// Unpacks the G-buffer's positions or normals, for an effect that names them.
#include <post_h>
#include <packing>
PASS_INPUTS
#include "../../internal/camera.glsl"

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float depth = texelFetch(uDepth, pixel, 0).r;
#ifdef HAS_SURFACE
  vec3 value = unpackNormal(texelFetch(uSurface, pixel, 0).xy);
#else
  vec3 value = (uInverseView * vec4(viewPosition(vUv, depth), 1.0)).xyz;
#endif
  outColor = depth < 1.0 ? vec4(value, 1.0) : vec4(0.0);
}
