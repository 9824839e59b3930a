// Stands in for an effect that has never compiled.
#include <post_h>

void main() {
  vec4 scene = texture(uScene, vUv);
  outColor = vec4(vec3(1.0, 0.0, 1.0) * mix(scene.a, luminance(scene.rgb), 0.6), scene.a);
}
