// Effect: a stage that changes the whole picture.
#include <post_h>

// Each uniform gets a control in the Shaders panel.
uniform vec3 dark = vec3(0.01, 0.01, 0.12); // @color
uniform vec3 light = vec3(1.0, 0.7, 0.35);  // @color
uniform float amount = 0.8; // @range(0, 1) How much of it shows

void main() {
  // uScene is the picture so far. There are also
  // uDepth, uGBufferPos and uGBufferNormal.
  vec4 scene = texture(uScene, vUv);

  float level = smoothstep(0.1, 0.9, luminance(scene.rgb));
  vec3 toned = linearToSrgb(mix(dark, light, level * level));

  outColor = vec4(mix(scene.rgb, toned, amount), scene.a);
}
