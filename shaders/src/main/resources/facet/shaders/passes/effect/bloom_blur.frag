// A small tent filter from one level to another, of any size.
#include <post_h>

uniform sampler2D uSource;
uniform float uGain;

void main() {
  vec2 step = 0.8 / vec2(textureSize(uSource, 0));
  vec2 across = vec2(step.x, -step.y);
  vec4 sum = textureLod(uSource, vUv + step, 0.0) + textureLod(uSource, vUv - step, 0.0)
      + textureLod(uSource, vUv + across, 0.0) + textureLod(uSource, vUv - across, 0.0);
  outColor = sum * (uGain / 4.0);
}
