// A rectangle of two triangles, with the outputs that a material takes.
#include "../../internal/camera.glsl"

uniform vec3 uPlaneMiddle;
uniform vec3 uPlaneU;
uniform vec3 uPlaneV;

out vec3 vPos;
out vec2 vPlane;
out float vCornerShade;
flat out vec3 vNormal;
// A strict driver links nothing that names an input which is not written, even in a function that is never called.
out vec3 vLocal;
flat out vec3 vLocalNormal;
out vec2 vUv;
flat out vec4 vColorAndEmission;
flat out vec4 vMaterial;

const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));

void main() {
  vPlane = CORNERS[gl_VertexID];
  vPos = uPlaneMiddle + vPlane.x * uPlaneU + vPlane.y * uPlaneV;
  vNormal = normalize(cross(normalize(uPlaneU), normalize(uPlaneV)));
  vLocal = vPos;
  vLocalNormal = vNormal;
  vUv = vPlane;
  vCornerShade = 0.0;
  vColorAndEmission = vec4(0.0);
  vMaterial = vec4(0.0);
  gl_Position = uProjection * (uView * vec4(vPos, 1.0));
}
