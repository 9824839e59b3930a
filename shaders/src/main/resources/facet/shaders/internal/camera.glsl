// The frame's one camera. While a shadow is drawn, it is the sun's.

// Takes world space to view space.
uniform mat4 uView;

// Takes view space to world space.
uniform mat4 uInverseView;

// Takes view space to clip space.
uniform mat4 uProjection;

// Takes clip space to view space.
uniform mat4 uInverseProjection;

// The eye as a homogeneous point: in an orthographic view w is 0 and xyz is the direction to it.
uniform vec4 uEye;

// The length that one pixel covers where clip-space w is 1.
uniform float uPixelSpan;

// The view-space point at a place in the picture (0..1) and a depth-buffer value.
vec3 viewPosition(vec2 uv, float depth) {
  vec3 clip = vec3(uv, depth) * 2.0 - 1.0;
  mat4 m = uInverseProjection;
  // Every projection leaves the other terms 0.
  return (vec3(m[0].x * clip.x, m[1].y * clip.y, m[2].z * clip.z) + m[3].xyz) / (m[2].w * clip.z + m[3].w);
}

// The length that one pixel covers at a view-space point.
float pixelSpanAt(vec3 position) { return uPixelSpan * mix(1.0, -position.z, uEye.w); }

// The unit vector from a point of the world towards the viewer.
vec3 towardsEye(vec3 worldPosition) { return normalize(uEye.xyz - worldPosition * uEye.w); }
