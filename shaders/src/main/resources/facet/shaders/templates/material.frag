// Material: a surface that takes light, shadows and effects.
#include <common>
#include <frag_h>
#include <uni_time>

// Each uniform gets a control in the Shaders panel.
uniform vec3 tint = vec3(1.0, 0.35, 0.05); // @color The bands' colour
uniform float bands = 0.25;  // @range(0, 1) Bands in each cell
uniform float glow = 0.4;    // @range(0, 4) How bright they are
uniform float speed = 0.5;   // @range(0, 4) How fast they rise

void main() {
  #include <frag_in>
  // Change outColor, outRoughness, outMetalic,
  // outEmission or outNormal. Ctrl+Space lists more.
  float wave = sin(TPI * (outPos.y * bands - uTime * speed));
  float band = smoothstep(0.3, 0.6, wave);

  outColor.rgb = mix(outColor.rgb, tint, band);
  outRoughness = mix(outRoughness, 0.3, band);
  outEmission += tint * band * glow;

  // To blend by outColor.a, add: #pragma transparent
  #include <frag_out>
}
