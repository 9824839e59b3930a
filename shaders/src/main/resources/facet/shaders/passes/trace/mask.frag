// Hides the quiet blocks by their depth. A driver skips what fails that test, where it might still run a shader that discards.
uniform sampler2D uQuiet;
uniform vec2 uFirstBlock;

void main() {
  gl_FragDepth = 1.0 - texelFetch(uQuiet, ivec2(gl_FragCoord.xy - uFirstBlock) >> 2, 0).r;
}
