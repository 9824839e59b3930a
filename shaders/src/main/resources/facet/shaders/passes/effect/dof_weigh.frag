// Shrinks the light for depth of field, weighted by how far out of focus it is.
#include <common>
in vec2 vUv;
uniform vec2 uResolution;
PASS_INPUTS
#include "../../internal/scene_light.glsl"
#include "../../internal/focus.glsl"

layout(location = 0) out vec4 outLight;
layout(location = 1) out vec4 outWeight;

void main() {
  int across = int(ceil(facetWholeSize.y / uResolution.y - 0.01));
  outLight = vec4(0.0);
  outWeight = vec4(0.0);
  for (int i = 0; i < across * across; i++) {
    vec2 uv = vUv + ((vec2(i % across, i / across) + 0.5) / float(across) - 0.5) / uResolution;
    float offset = focusOffset(uv);
    float stage = blurStage(offset);
    float weight = 0.02 + min(stage, 1.5);
    outLight += weight * textureLod(uSceneLight, uv, 0.0);
    outWeight += vec4(weight, offset < 0.0 ? stage : 0.0, 0.0, 0.0);
  }
  outLight /= float(across * across);
  outWeight /= float(across * across);
}
