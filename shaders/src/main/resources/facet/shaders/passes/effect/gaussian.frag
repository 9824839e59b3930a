// One direction of a Gaussian blur whose standard deviation is at most two steps.
#include <post_h>

uniform sampler2D uSource;
uniform vec2 uStep;
uniform float uDeviation;

float weightAt(float steps) { return exp(-steps * steps / (2.0 * uDeviation * uDeviation)) + 1e-12; }

// Two neighbouring taps are read as one, between them.
void addPairs(float first, inout vec4 sum, inout float total) {
  float weight = weightAt(first) + weightAt(first + 1.0);
  vec2 offset = uStep * (first + weightAt(first + 1.0) / weight);
  sum += weight * (textureLod(uSource, vUv + offset, 0.0) + textureLod(uSource, vUv - offset, 0.0));
  total += 2.0 * weight;
}

void main() {
  vec4 sum = textureLod(uSource, vUv, 0.0);
  float total = 1.0;
  addPairs(1.0, sum, total);
  addPairs(3.0, sum, total);
  outColor = sum / total;
}
