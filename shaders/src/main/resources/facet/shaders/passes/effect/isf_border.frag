// Takes a picture into or out of an ISF shader, whose alpha is straight.
#include <post_h>
#include "../../internal/tidy.glsl"

uniform sampler2D uScene;
uniform sampler2D uResult;

void main() {
  vec4 scene = textureLod(uScene, vUv, 0.0);
#ifdef GOING_IN
  outColor = vec4(scene.rgb / max(scene.a, 1e-4), scene.a);
#else
  vec4 result = textureLod(uResult, vUv, 0.0);
  result = vec4(max(result.rgb, 0.0), 1.0) * saturate(result.a);
#ifdef OVER_SCENE
  result += scene * (1.0 - result.a);
#endif
  outColor = facetTidy(result);
#endif
}
