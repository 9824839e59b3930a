// Phong shading on display values.
#include <post_h>
#include <packing>
PASS_INPUTS
#include "../../internal/camera.glsl"

uniform float uBackgroundAlpha;
// 1 in an editor's view along an axis, where all faces take the same light and only depth tells them apart.
uniform float uAlongAxis;

// How far a pixel lies behind the two on either side of it, from 0 to 1. It is 0 on a plane of any slope.
float recess(ivec2 pixel, ivec2 offset, float depth) {
  ivec2 last = textureSize(uDepth, 0) - 1;
  float one = texelFetch(uDepth, clamp(pixel + offset, ivec2(0), last), 0).r;
  float other = texelFetch(uDepth, clamp(pixel - offset, ivec2(0), last), 0).r;
  float behind = (2.0 * depth - one - other) * 2.0 * abs(uInverseProjection[2].z);
  return clamp(behind / (2.0 * length(vec2(offset)) * uPixelSpan) - 0.25, 0.0, 1.0);
}

// What is left of the light at the foot of a step: a line, and a soft rim beside it.
float stepShade(ivec2 pixel, float depth) {
  float line = max(recess(pixel, ivec2(1, 0), depth), recess(pixel, ivec2(0, 1), depth));
  float rim = max(recess(pixel, ivec2(3, 0), depth), recess(pixel, ivec2(0, 3), depth));
  return 1.0 - 0.25 * line - 0.12 * rim;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec3 albedo = texelFetch(uAlbedo, pixel, 0).rgb;
  vec3 normal = unpackNormal(texelFetch(uSurface, pixel, 0).xy);
  vec3 position = (uInverseView * vec4(viewPosition(vUv, depth), 1.0)).xyz;
  // A lamp in the scene would leave some of those views dark, so theirs shines over the viewer's shoulder.
  // At 60 degrees, the usual shading gives a face exactly its own colour.
  vec3 toLight = normalize(uAlongAxis > 0.0 ? mat3(uInverseView) * vec3(-0.5, 0.7071, 0.5) : uModellingLight - position);
  float highlight = pow(max(dot(reflect(-toLight, normal), towardsEye(position)), 1e-6), uModellingShininess);
  vec3 lit = albedo * uModellingDiffuse * max(dot(normal, toLight), 0.0) + uModellingSpecular * highlight;
  outColor = depth < 1.0
      ? vec4(albedo * uModellingAmbient + lit * linearToSrgb(uModellingLightColor), 1.0)
      : vec4(linearToSrgb(uModellingBackground), 1.0) * uBackgroundAlpha;
  if (uAlongAxis > 0.0 && depth < 1.0) {
    outColor.rgb = min(outColor.rgb, 1.0) * stepShade(pixel, depth);
  }
}
