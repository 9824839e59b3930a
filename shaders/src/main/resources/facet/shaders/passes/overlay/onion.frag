// A ghost of another frame, where that stands clear of the scene. As with references, a nearer face replaces a farther one.
#include <common>
uniform vec2 uResolution;
PASS_INPUTS
#include "../../internal/camera.glsl"

uniform vec3 uGhost;
flat in float vDiffuse;
out vec4 outColor;

void main() {
  vec2 uv = gl_FragCoord.xy / uResolution;
  vec3 shown = viewPosition(uv, texelFetch(uDepth, ivec2(gl_FragCoord.xy), 0).r);
  // Faces that the frames share must not flicker, and the scene's depth is jittered.
  if (viewPosition(uv, gl_FragCoord.z).z - shown.z < 0.05 + 3.0 * pixelSpanAt(shown)) discard;
  outColor = mix(texelFetch(uDisplay, ivec2(gl_FragCoord.xy), 0), vec4(uGhost * (0.6 + 0.4 * vDiffuse), 1.0), uOnionAlpha);
}
