// Lays an edit over a traced picture. Only pixels that the edit changes take raster light, so no rectangle shows.
uniform sampler2D uPicture;
uniform sampler2D uBefore;
uniform sampler2D uAfter;
// Of the two raster tiles, in the picture.
uniform vec2 uCorner;

out vec4 outColor;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 after = texelFetch(uAfter, pixel, 0);
  vec4 change = after - texelFetch(uBefore, pixel, 0);
  outColor = mix(texelFetch(uPicture, clamp(pixel + ivec2(uCorner), ivec2(0), textureSize(uPicture, 0) - 1), 0) + change, after, smoothstep(0.05, 0.2, length(change)));
}
