// A square that faces the eye, for each corner. The fragment shader rounds it into a sphere.
PASS_INPUTS
#include "../../internal/camera.glsl"

// A corner in the model's space, and 1 if it is selected.
layout(location = 0) in vec4 aCorner;
uniform mat4 uModel;

out vec2 vOffset;
flat out float vAlpha;

void main() {
  vOffset = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  vAlpha = mix(uMarkersAlpha, uMarkersSelectedAlpha, aCorner.w);
  float radius = mix(uMarkersSize, uMarkersSelectedSize, aCorner.w) * length(uModel[0].xyz) / 2.0;
  gl_Position = uProjection * (uView * uModel * vec4(aCorner.xyz, 1.0) + vec4(vOffset * radius, 0.0, 0.0));
}
