// This pixel of the G-buffer, ready to be lit.
#include "frame.glsl"
#include "gbuffer.glsl"
#include "gradient.glsl"
#include "occlusion.glsl"

// A glint on polished metal would otherwise overflow a half float.
const float BRIGHTEST = 60.0;

struct Stored {
  Geometry geometry;
  Material material;
  float environment;
  float gradient;
  // The share of the sky that other things leave open, and how enclosed the voxel's corner is.
  float open;
  float cornerShade;
  float fade;
  // Whether it is ground that shows only its shadows.
  bool catcher;
};

Stored storedSurface() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec4 albedo = texelFetch(uAlbedo, pixel, 0);
  vec4 surface = texelFetch(uSurface, pixel, 0);
  vec3 inView = viewPosition(vUv, depth);
  vec3 position = toWorld(inView);
  vec2 roughnessAndGradient = unpackPair(surface.z);
  vec2 metallicAndEnv = unpackPair(surface.w);
  bool marked = metallicAndEnv.y > FACET_UNMARKED + 0.001;
  Stored stored;
  stored.geometry = Geometry(position, unpackNormal(surface.xy), towardsEye(position));
#ifdef LIGHT_ONLY
  stored.material = Material(vec3(0.6), roughnessAndGradient.x, 0.0);
#else
  stored.material = Material(srgbToLinear(albedo.rgb), roughnessAndGradient.x, metallicAndEnv.x);
#endif
  stored.environment = marked ? 1.0 : metallicAndEnv.y * FACET_MOST_ENV;
  stored.gradient = roughnessAndGradient.y;
  stored.open = ambientVisibility(pixel, inView, mat3(uView) * stored.geometry.normal);
  stored.cornerShade = albedo.a;
  stored.fade = groundFade(position, depth);
#ifdef CATCHES_SHADOWS
  stored.catcher = facetIsMarked(surface, FACET_GROUND);
#else
  stored.catcher = false;
#endif
  return stored;
}

vec3 finished(vec3 light, Stored stored) {
#ifdef WITH_GRADIENT
  light = facetShiftHue(light, stored.gradient, stored.geometry.position);
#endif
  return clamp(light, 0.0, BRIGHTEST);
}
