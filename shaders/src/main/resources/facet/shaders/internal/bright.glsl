// The part of a colour that blooms.
vec3 bright(vec3 light) {
  vec3 color = light * uBloomExtractIntensity;
  float knee = uBloomThreshold * uBloomSoftKnee + 1e-4;
  return color * smoothstep(uBloomThreshold - knee, uBloomThreshold + knee, luminance(color));
}
