// Brick: courses of fired clay with sunken mortar.
#include <common>
#include <frag_h>
#include <noise_value>
#include <uni_box>

uniform vec3 clay = vec3(0.42, 0.1, 0.04);   // @color The bricks
uniform vec3 mortar = vec3(0.6, 0.55, 0.47); // @color The joints
uniform int fineness = 4;     // @range(2, 7) Each step halves the bricks
uniform float joint = 0.14;   // @range(0.02, 0.4) As a share of a row
uniform float variety = 0.6;  // @range(0, 1) How much the bricks differ
uniform int bond = 0;         // @enum(Running, Stepped, Stacked) How the rows overlap
uniform float palette = 0.1;  // @range(0, 1) How much of the model's colour stays

void main() {
  #include <frag_in>
  // vUv is in cells. A row that is a power of two high keeps its
  // joints on the edges of the voxels.
  float row = exp2(round(log2(length(uBoxHalfSize))) - float(fineness));
  vec2 uv = vUv / row;
  float shift = bond == 0 ? 1.0 : bond == 1 ? 0.5 : 0.0;
  uv.x += floor(uv.y) * shift;

  // Which brick this is, and how far inside its edges we are.
  const vec2 BRICK = vec2(2.0, 1.0);
  vec2 which = floor(uv / BRICK);
  vec2 within = uv - (which + 0.5) * BRICK;
  float grit = noiseValue(vLocal / row * 5.0) - 0.5;
  vec2 inset = 0.5 * (BRICK - joint) - abs(within) + 0.05 * grit;

  // Blurring the edge by one pixel keeps far walls calm.
  float pixel = length(fwidth(vUv)) / row * 0.5 + 1e-4;
  float solid = smoothstep(-pixel, pixel, min(inset.x, inset.y));

  // One hash for each brick: some were nearer the fire.
  vec3 luck = (hash3(ivec3(which, 3)) - 0.5) * variety;
  vec3 color = clay * (1.0 + 1.3 * luck.x + 0.25 * grit);
  color.g *= 1.0 + 0.7 * luck.y;
  color = mix(color, outColor.rgb * (1.0 + luck.x), palette);
  outColor.rgb = mix(mortar * (0.9 + 0.3 * grit), color, solid);

  // Tilting the normal at the rim makes each brick stand proud.
  vec2 bevel = sign(within) * saturate(1.0 - inset / 0.12) * solid;
  vec3 side = abs(vLocalNormal);
  vec3 tilt = side.x * vec3(0.0, bevel.yx)
      + side.y * vec3(bevel.x, 0.0, bevel.y)
      + side.z * vec3(bevel, 0.0);
  outNormal = normalize(outNormal + mat3(uNormalMatrix) * tilt * 0.7);
  outEnv = mix(0.7, 1.0, solid);
  outRoughness = 0.9;
  outMetalic = 0.0;
  #include <frag_out>
}
