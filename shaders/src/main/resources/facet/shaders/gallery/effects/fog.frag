// Fog: a bank of mist that lies low and leaves the heights clear.
#include <post_h>
#include <noise_value>
#include <uni_box>
#include <uni_time>

uniform vec3 mist = vec3(0.78, 0.82, 0.92); // @color The colour of the fog
uniform float base = 0.0;    // @range(-1, 1) Where it starts to thin, as a share of the scene's height
uniform float height = 0.2;  // @range(0.02, 1) How deep it lies, in the same measure
uniform float density = 1.6; // @range(0, 6) How thick it is at the ground
uniform float wisps = 0.8;   // @range(0, 1) How uneven it is
uniform float size = 0.35;   // @range(0.05, 1) How wide the wisps are
uniform float speed = 0.3;   // @range(0, 2) How fast they drift

void main() {
  vec4 scene = texture(uScene, vUv);

  // What this pixel shows, measured from the foot of the scene in
  // units of its height. The background counts as the ground.
  vec4 place = texture(uGBufferPos, vUv);
  vec3 foot = uBoxCenter - vec3(0.0, uBoxHalfSize.y, 0.0);
  place.xyz = (place.xyz - foot) * place.a / (2.0 * uBoxHalfSize.y);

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
