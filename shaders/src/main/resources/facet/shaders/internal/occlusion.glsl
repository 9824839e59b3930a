// Reads the occlusion, which may be smaller than the picture. Needs camera.glsl.
uniform float uOcclusionScale;

// The pixel of a picture of this size that the texel being drawn stands for.
ivec2 occludedPixel(ivec2 size) { return min(ivec2(ceil(floor(gl_FragCoord.xy) / uOcclusionScale - 1e-3)), size - 1); }

// Whether a tap lies in the plane of the shaded point, from 1 down to nearly 0. All in view space.
float planeWeight(vec3 tap, vec3 position, vec3 normal, float tolerance) {
  return max(1.0 - abs(dot(tap - position, normal)) / tolerance, 1e-3);
}

// The share of skylight that reaches a full-size pixel: bilinear, but never across an edge.
float ambientVisibility(ivec2 pixel, vec3 position, vec3 normal) {
#ifdef HAS_OCCLUSION
  ivec2 last = textureSize(uOcclusion, 0) - 1;
  float tolerance = pixelSpanAt(position);
  vec2 sum = vec2(0.0);
  vec4 tap;
  #pragma loop_start 4
  tap = texelFetch(uOcclusion, min(ivec2(vec2(pixel) * uOcclusionScale + vec2(LOOP_INDEX & 1, LOOP_INDEX >> 1) * (1.0 - uOcclusionScale) + 1e-3), last), 0);
  sum += vec2(tap.w, 1.0) * planeWeight(tap.xyz, position, normal, tolerance);
  #pragma loop_end
  return sum.x / sum.y;
#else
  return 1.0;
#endif
}
