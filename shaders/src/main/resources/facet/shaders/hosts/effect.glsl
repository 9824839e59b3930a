// Runs an effect of any dialect, and keeps what is not a colour out of the picture.
#ifdef IS_ISF
void main() {
  isf_FragColor = vec4(0.0);
  effectMain();
}
#else
#include "../internal/tidy.glsl"

void main() {
#ifdef IS_SHADERTOY
  vec4 color = vec4(0.0);
  mainImage(color, gl_FragCoord.xy);
  // Shadertoy ignores alpha, so its shaders leave anything there.
#ifdef FACET_READS_CHANNEL
  color.a = texelFetch(iChannel0, ivec2(gl_FragCoord.xy), 0).a;
#else
  color.a = 1.0;
#endif
  facetColor = facetTidy(color);
#else
  outColor = vec4(0.0, 0.0, 0.0, 1.0);
  effectMain();
  outColor = facetTidy(outColor);
#endif
}
#endif
