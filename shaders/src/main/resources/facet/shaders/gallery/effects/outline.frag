// Outline: ink round the shapes and along their creases.
#include <post_h>
#include <uni_box>

uniform vec3 ink = vec3(0.008, 0.006, 0.02); // @color The colour of the lines
uniform float width = 0.45;  // @range(0.1, 1.5) In hundredths of the picture's height
uniform float gap = 1.5;     // @range(0.3, 10) The least step that is outlined, in cells
uniform float creases = 0.3; // @range(0, 1) How strongly folds are drawn
uniform float wash = 0.12;   // @range(0, 1) Fades the colours towards paper

void main() {
  vec4 scene = texture(uScene, vUv);
  float pixels = max(round(width * 0.01 * uResolution.y), 1.0);
  float here = sceneDistance(vUv);
  vec4 normal = texture(uGBufferNormal, vUv);

  float rim = 0.0;
  float fold = 0.0;
  for (int i = 0; i < 2; i++) {
    vec2 reach = vec2(i, 1 - i) * pixels / uResolution;
    float before = sceneDistance(vUv - reach) - here;
    float after = sceneDistance(vUv + reach) - here;

    // On a flat face, what one side gains the other loses. The sum
    // is large only on the near side of a step. Perspective upsets
    // the balance on steep faces, so we allow for their slope.
    float jump = before + after - min(abs(before), abs(after));
    rim = max(rim, smoothstep(gap, gap * 1.5, jump));

    // A crease is where the normal turns.
    vec4 other = texture(uGBufferNormal, vUv + reach);
    float turn = distance(normal, other) * normal.a * other.a;
    fold = max(fold, smoothstep(0.3, 0.8, turn));
  }

  // The far edge of the floor is a step too, but wants no line.
  vec3 place = texture(uGBufferPos, vUv).xyz;
  if (distance(place, uBoxCenter) > 2.0 * length(uBoxHalfSize)) rim = 0.0;

  vec3 paper = vec3(1.0, 0.97, 0.9) * scene.a;
  vec3 color = mix(scene.rgb, paper, wash);
  float line = max(rim, fold * creases);
  color = mix(color, linearToSrgb(ink) * scene.a, line);
  outColor = vec4(color, scene.a);
}
