// What every built-in pass that covers the picture is given.
#include "camera.glsl"
#include "whole.glsl"

// The middle of the scene and its radius.
uniform vec4 uStage;
uniform float uGroundLevel;
// 0 in the quick picture.
uniform int uSample;

// From 0 to 1, evenly spread over neighbouring pixels and over the samples.
float stagger() {
  ivec2 pattern = ivec2(gl_FragCoord.xy) % 3;
  return fract(float(pattern.x * 3 + pattern.y) * 4.0 / 9.0 + 0.05 + float(uSample) * 0.618034);
}

vec3 toWorld(vec3 inView) { return (uInverseView * vec4(inView, 1.0)).xyz; }

// How far a pixel has melted into the background. Only the ground lies outside the scene's sphere, so only it does.
float groundFade(vec3 position, float depth) {
  float near = 1.0 - saturate((distance(position, uStage.xyz) / uStage.w - 1.0) / 6.0);
  return depth < 1.0 ? smoothstep(0.0, 1.0, 1.0 - near * near * near) : 1.0;
}

// How far a ray goes through air: to its surface, or to the ground's level, so that all is the same with or without ground.
float airEnd(vec3 start, vec3 direction, vec3 surface) {
  float toGround = start.y > uGroundLevel && direction.y < 0.0 ? (uGroundLevel - start.y) / direction.y : 1e30;
  return min(distance(start, surface), toGround);
}
