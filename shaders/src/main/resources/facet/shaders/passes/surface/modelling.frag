// Phong shading on display values.
#include <post_h>
#include <packing>
PASS_INPUTS
#include "../../internal/camera.glsl"

uniform float uBackgroundAlpha;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec3 albedo = texelFetch(uAlbedo, pixel, 0).rgb;
  vec3 normal = unpackNormal(texelFetch(uSurface, pixel, 0).xy);
  vec3 position = (uInverseView * vec4(viewPosition(vUv, depth), 1.0)).xyz;
  vec3 toLight = normalize(uModellingLight - position);
  float highlight = pow(max(dot(reflect(-toLight, normal), towardsEye(position)), 1e-6), uModellingShininess);
  vec3 lit = albedo * uModellingDiffuse * max(dot(normal, toLight), 0.0) + uModellingSpecular * highlight;
  outColor = depth < 1.0
      ? vec4(albedo * uModellingAmbient + lit * linearToSrgb(uModellingLightColor), 1.0)
      : vec4(linearToSrgb(uModellingBackground), 1.0) * uBackgroundAlpha;
}
