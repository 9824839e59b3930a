// Lines on the borders of cells. `cell` counts cells across a face, so merged quads and their diagonals never show.

// How many cells one pixel covers, across each of the two families of lines.
vec2 cellsPerPixel(vec2 cell) {
  vec2 across = dFdx(cell);
  vec2 up = dFdy(cell);
  return max(sqrt(across * across + up * up), 1e-6);
}

// The share of a pixel under lines of this width in pixels. They fade where cells get smaller than a few pixels.
float screenLines(vec2 cell, float pixels) {
  vec2 scale = cellsPerPixel(cell);
  vec2 away = abs(fract(cell + 0.5) - 0.5) / scale;
  vec2 cover = clamp(pixels / 2.0 + 0.5 - away, 0.0, min(pixels, 1.0)) * smoothstep(3.0, 8.0, 1.0 / scale);
  return max(cover.x, cover.y);
}

// The share of a pixel under a border of this width in cells, on each side of every cell edge.
float modelLines(vec2 cell, float width) {
  vec2 scale = min(cellsPerPixel(cell), 1.0);
  vec2 away = abs(fract(cell + 0.5) - 0.5);
  vec2 cover = max(min(away + scale / 2.0, width) - max(away - scale / 2.0, -width), 0.0) / scale;
  return max(cover.x, cover.y);
}

// Lays a colour over a premultiplied one.
vec4 over(vec4 below, vec3 color, float alpha) { return mix(below, vec4(color, 1.0), alpha); }
