// How far a surface moved on the screen: of the whole picture by the camera, or of one object.
#include <common>
uniform vec2 uResolution;
PASS_INPUTS
#include "../../internal/camera.glsl"

// From world space, or from the object's cells.
uniform mat4 uToClipBefore;
#ifdef FACET_SKINNED
in vec3 facetBefore;
#elif defined(OF_OBJECT)
in vec3 vLocal;
#define facetBefore vLocal
#endif
out vec4 outColor;

void main() {
  vec2 uv = gl_FragCoord.xy / uResolution;
  vec3 shown = viewPosition(uv, texelFetch(uDepth, ivec2(gl_FragCoord.xy), 0).r);
#ifdef OF_OBJECT
  if (abs(viewPosition(uv, gl_FragCoord.z).z - shown.z) > pixelSpanAt(shown)) discard;
  vec4 before = uToClipBefore * vec4(facetBefore, 1.0);
#else
  vec4 before = uToClipBefore * (uInverseView * vec4(shown, 1.0));
#endif
  outColor = vec4(before.w > 0.0 ? clamp(uv - (before.xy / before.w * 0.5 + 0.5), -1.0, 1.0) : vec2(0.0), 0.0, 1.0);
}
