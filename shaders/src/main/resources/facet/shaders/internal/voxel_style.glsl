// The bevel and the grid line along the edges of each voxel's faces.
uniform float uVoxelsBevel;
uniform float uVoxelsGrid;
uniform vec3 uVoxelsGridColor;

// How much of the way from 0 to `x` lies within half a width of a whole number.
vec3 facetLineBefore(vec3 x, float width) {
  x += 0.5 * width;
  return floor(x) * width + min(fract(x), width);
}

// All is in the model's cells. `footprint` is how far the position changes across a pixel, which keeps far lines from shimmering.
void facetStyleVoxel(vec3 position, vec3 footprint, inout vec3 color, inout vec3 normal) {
  vec3 inPlane = 1.0 - abs(normal);
  vec3 offset = fract(position) - 0.5;
  vec3 reach = max(0.5 * footprint, 1e-3);
  vec3 line = inPlane * (facetLineBefore(offset + 0.5 + reach, uVoxelsGrid) - facetLineBefore(offset + 0.5 - reach, uVoxelsGrid)) / (2.0 * reach);
  color *= mix(uVoxelsGridColor, vec3(1.0), (1.0 - line.x) * (1.0 - line.y) * (1.0 - line.z));
  vec3 rim = clamp((abs(offset) - 0.5 + uVoxelsBevel) / max(uVoxelsBevel, 1e-4), 0.0, 1.0);
  normal = normalize(normal + inPlane * sign(offset) * rim * clamp(1.5 - 2.0 * footprint, 0.0, 1.0));
}
