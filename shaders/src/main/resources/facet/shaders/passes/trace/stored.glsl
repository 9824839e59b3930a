// The G-buffer, as surfaces for a path.

Surface storedSurface(ivec2 pixel, vec3 inView, out float environment, out bool takesFog) {
  vec4 packs = texelFetch(uSurface, pixel, 0);
  vec2 roughnessAndGradient = unpackPair(packs.z);
  vec2 metallicAndEnv = unpackPair(packs.w);
  vec3 position = (uViewToScene * vec4(inView, 1.0)).xyz;
  Surface stored = plainSurface(position, unpackNormal(packs.xy), srgbToLinear(texelFetch(uAlbedo, pixel, 0).rgb));
#ifdef WITH_GRADIENT
  stored.albedo = facetShiftHue(stored.albedo, roughnessAndGradient.y, position + uSceneOrigin);
#endif
  // The depth buffer and the rasteriser round the position, so it is moved to where there is surely room.
  float doubt = 0.02 * pixelSpanAt(inView) + 2e-5 * guideShape.w;
  stored.position += (stored.normal - path.direction) * doubt;
  stored.roughness = roughnessAndGradient.x;
  stored.metallic = metallicAndEnv.x;
  float contrast = texelFetch(uReflectance, pixel, 0).a;
  stored.reflectance = contrast * contrast;
  environment = metallicAndEnv.y > FACET_UNMARKED + 0.001 ? 1.0 : metallicAndEnv.y * FACET_MOST_ENV;
  takesFog = !facetIsMarked(packs, FACET_NO_FOG);
  if (facetIsMarked(packs, FACET_GROUND)) stored = groundAt(position);
  return stored;
}

// Rays know a user's material only roughly, and no normal maps. Behind glass, the G-buffer mostly holds the same point.
void takeStoredMaterial() {
  vec3 inView = (uView * vec4(surface.position + uSceneOrigin, 1.0)).xyz;
  vec4 clip = uProjection * vec4(inView, 1.0);
  vec2 uv = clip.xy / clip.w * 0.5 + 0.5;
  ivec2 pixel = ivec2(saturate(uv) * (uResolution - 0.01));
  vec3 there = viewPosition(uv, texelFetch(uDepth, pixel, 0).r);
  float environment;
  bool takesFog;
  Surface stored = storedSurface(pixel, there, environment, takesFog);
  if (uv == saturate(uv) && !stored.ground && distance(there, inView) < 6.0 * pixelSpanAt(inView)) {
    stored.position = surface.position;
    stored.plane = surface.plane;
    stored.emission = texelFetch(uEmission, pixel, 0).rgb;
    surface = stored;
  }
}
