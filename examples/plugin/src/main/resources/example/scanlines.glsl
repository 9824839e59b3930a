vec4 effect(vec4 color, vec2 uv) {
  bool dark = int(uv.y * pictureSize().y) / uScanlinesHeight % 2 == 0;
  return vec4(color.rgb * (dark ? 1.0 - uScanlinesStrength : 1.0), color.a);
}
