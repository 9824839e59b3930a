// A guide picture. Its texture is premultiplied in linear light, and the display holds sRGB.
#include <common>

uniform sampler2D uImage;
uniform float uOpacity;
in vec2 vPlane;
out vec4 outColor;

void main() {
  vec4 texel = texture(uImage, 0.5 + 0.5 * vPlane);
  outColor = vec4(linearToSrgb(saturate(texel.rgb / max(texel.a, 1e-4))), 1.0) * texel.a * uOpacity;
}
