// Depth of field's measure of how far out of focus something is.
#include "frame.glsl"

uniform float uFocusDistance;

// In stages of blur; negative before the focus.
float focusOffset(vec2 uv) {
  return (-viewPosition(uv, textureLod(uDepth, uv, 0.0).r).z - uFocusDistance) / (uDofFocusRange * uStage.w);
}

// From 0 for sharp to 3 for the large blur.
float blurStage(float offset) {
  float stage = abs(offset);
  float onset = pow(saturate((stage - uDofSharpnessWidth) / (1.0 - uDofSharpnessWidth)) + 1e-12, uDofSharpnessPower);
  return stage < 1.0 ? onset : min(stage, float(uDofStages));
}

vec4 unweighted(sampler2D blur, sampler2D weight) {
  vec2 uv = facetToWhole(vUv);
  return textureLod(blur, uv, 0.0) / max(textureLod(weight, uv, 0.0).r, 1e-4);
}
