// Stone: weathered, mossy rock, projected from three sides.
#include <common>
#include <frag_h>
#include <noise_value>
#include <uni_box>

uniform vec3 pale = vec3(0.55, 0.5, 0.42);  // @color The high spots
uniform vec3 dark = vec3(0.14, 0.14, 0.16); // @color The hollows
uniform vec3 moss = vec3(0.12, 0.2, 0.03);  // @color What grows on it
uniform float growth = 0.35; // @range(0, 1) How far the moss has spread
uniform float scale = 5.0;   // @range(1, 16) Higher makes it finer
uniform float bump = 0.6;    // @range(0, 1.5) How rough it looks
uniform float palette = 0.2; // @range(0, 1) How much of the model's colour stays

// A flat picture of the rock's height, from 0 to 1.
float rock(vec2 uv) {
  float h = fbmValue(vec3(uv, 0.0), 4);
  // Pressing the height into ledges makes it look flaked.
  float ledge = floor(h * 7.0) + smoothstep(0.6, 1.0, fract(h * 7.0));
  return mix(h, ledge / 7.0, 0.6);
}

void main() {
  #include <frag_in>
  vec3 p = vLocal / length(uBoxHalfSize) * scale;

  // Triplanar: a face takes the picture from the side that it
  // looks at. Voxels look one way only, so one look-up will do.
  vec3 side = abs(vLocalNormal);
  vec2 uv = p.zy * side.x + p.xz * side.y + p.xy * side.z;
  vec3 across = side.x > 0.5 ? vec3(0, 0, 1) : vec3(1, 0, 0);
  vec3 along = side.y > 0.5 ? vec3(0, 0, 1) : vec3(0, 1, 0);

  // Two more heights give the slope, which tilts the normal.
  const float STEP = 0.015;
  float height = rock(uv);
  vec3 slope = across * (rock(uv + vec2(STEP, 0.0)) - height)
      + along * (rock(uv + vec2(0.0, STEP)) - height);
  vec3 tilted = vLocalNormal - slope * bump / STEP;
  outNormal = normalize(mat3(uNormalMatrix) * tilted);

  vec3 color = mix(dark, pale, smoothstep(0.1, 0.75, height));
  color *= 0.85 + 0.3 * noiseValue(p * 18.0);
  color *= mix(vec3(1.0), 2.0 * outColor.rgb, palette);

  // Moss likes hollows, corners and faces that catch the rain.
  float damp = 0.7 - height + 0.3 * vCornerShade + 0.2 * outNormal.y;
  float mossy = smoothstep(0.0, 0.12, damp + 1.2 * growth - 0.9);
  outColor.rgb = mix(color, moss * (0.6 + height), mossy * 0.85);
  outRoughness = 0.85;
  outMetalic = 0.0;
  #include <frag_out>
}
