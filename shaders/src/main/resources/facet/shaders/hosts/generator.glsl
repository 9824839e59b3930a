// Evaluates a generator at cell centres. Each row of the target is one layer of cells.
uniform vec3 facetFirstCell;
uniform int facetRowLength;
out vec4 facetColor;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  SDFResult here = D(facetFirstCell + vec3(pixel.x % facetRowLength, pixel.y, pixel.x / facetRowLength) + 0.5);
  // Encoded here rather than by <common>, whose names a generator may have taken.
  vec3 light = clamp(here.matparam.rgb, 0.0, 1.0);
  vec3 encoded = mix(light * 12.92, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
  facetColor = here.d <= 0.0 ? vec4(encoded, 1.0) : vec4(0.0);
}
