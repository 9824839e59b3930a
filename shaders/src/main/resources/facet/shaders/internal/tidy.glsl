// Makes an effect's result a premultiplied colour that later passes can trust.
uniform bool facetOpaque;
uniform bool facetLinear;

vec4 facetTidy(vec4 color) {
  color = mix(color, vec4(0.0), isnan(color));
  float alpha = facetOpaque ? 1.0 : clamp(color.a, 0.0, 1.0);
  return vec4(clamp(color.rgb, 0.0, facetLinear ? 60000.0 : alpha), alpha);
}
