// Fog: a bank of mist that lies low and leaves the heights clear.
#include <post_h>
#include <noise_value>
#include <uni_time>

uniform vec3 mist = vec3(0.78, 0.82, 0.92); // @color The colour of the fog
uniform float base = 0.0;    // @range(-64, 64) The level at which it starts to thin
uniform float height = 11.0; // @range(1, 80) How deep it lies, in cells
uniform float density = 2.0; // @range(0, 6) How thick it is at the ground
uniform float wisps = 0.8;   // @range(0, 1) How uneven it is
uniform float size = 18.0;   // @range(2, 60) How wide the wisps are, in cells
uniform float speed = 0.3;   // @range(0, 2) How fast they drift

void main() {
  vec4 scene = texture(uScene, vUv);

  // The world position of what this pixel shows. The background
  // has none and reads as 0, which fogs it like the ground.
  vec4 place = texture(uGBufferPos, vUv);

  // Wisps raise and lower the top of the bank. They fade far away,
  // where they would be too small and meet the background.
  vec3 drift = vec3(1.0, 0.2, 0.4) * uTime * speed;
  float wisp = fbmValue(place.xyz / size - drift, 3) * 2.0 - 1.0;
  wisp *= wisps * place.a * exp(-length(place.xz) / (size * 12.0));
  float top = height * exp2(1.5 * wisp);

  // The fog thins with height, and each layer of it hides a share
  // of what the last one left: hence two exponentials.
  float level = max(place.y - base, 0.0) / top;
  float thickness = density * exp(2.0 * wisp - level * sqrt(level));
  float hidden = 1.0 - exp(-thickness);

  // The picture holds display values, and `mist` is linear.
  vec3 color = linearToSrgb(mist * (1.0 + 0.25 * wisp)) * scene.a;
  outColor = vec4(mix(scene.rgb, color, hidden), scene.a);
}
