// Soft focus: an effect of several passes, which blurs a small copy of the picture.
#include <post_h>
#pragma slot linear

uniform int rounds = 2;     // @range(0, 16) How often the copy is blurred
uniform float amount = 0.5; // @range(0, 1) How much of it shows

// A pass reads this as `soft` and writes it as `outSoft`.
// Only a paired image can be both read and written by one pass.
#pragma image soft scale=0.25 format=rgba16f paired

// The mean of four samples around this texel.
vec4 around(sampler2D picture, float reach) {
  vec4 sum = vec4(0.0);
  for (int i = 0; i < 4; i++) {
    vec2 corner = vec2(i & 1, i >> 1) * 2.0 - 1.0;
    sum += texture(picture, vUv + corner * reach / vec2(passSize));
  }
  return sum / 4.0;
}

// Passes run in this order, once for each texel of what they write.
#pragma pass shrink reads=uScene writes=soft
void shrink() { outSoft = around(uScene, 0.25); }

#pragma pass blur reads=soft writes=soft iterations=rounds
void blur() { outSoft = around(soft, float(uIteration) + 0.5); }

// Runs last, and may read any image.
void main() {
  outColor = mix(texture(uScene, vUv), texture(soft, vUv), amount);
}
