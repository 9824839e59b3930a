// Fog and haze between the eye and the first surface. Each sample lights one point of them, with shadows.
#include "lights.glsl"

// For each radius of the scene, as in shafts.frag.
const float HAZE = 0.45;

// Light is scattered only once here, so fog is made brighter for the rest.
const float FOG_GAIN = 1.6;

// Returns the light that is scattered towards the eye, and the share of the surface's that gets through.
vec4 lightOfAir(vec3 start, vec3 direction, float end) {
  vec3 middle = uStage.xyz - uSceneOrigin;
  float level = uGroundLevel - uSceneOrigin.y;
  end = min(end, start.y > level && direction.y < 0.0 ? (level - start.y) / direction.y : FAR);
  float nearest = dot(middle - start, direction);
  vec4 u = randoms(0);
  vec4 v = randoms(1);

  // The fog thins upwards. An orthographic view starts very far back, and would see nothing through all of that.
  float height = uFogHeight * uStage.w;
  float from = uEye.w > 0.5 ? 0.0 : max(min(end, nearest) - 2.0 * uStage.w, 0.0);
  from = clamp(direction.y < 0.0 ? (level + 12.0 * height - start.y) / direction.y : 0.0, from, max(end, from));
  float thickness = (uFogEnabled ? uFogDensity : 0.0) / uStage.w * exp(-max(start.y + direction.y * from - level, 0.0) / height);
  float thinning = start.y > level || direction.y > 0.0 ? direction.y / height : 0.0;
  float span = max(end - from, 0.0);
  bool even = abs(thinning * span) < 1e-3;
  float hidden = 1.0 - exp(-thickness * (even ? span : (1.0 - exp(-thinning * span)) / thinning));
  float along = -log(1.0 - u.x * hidden) / max(thickness, 1e-30);
  along = from + min(even ? along : -log(max(1.0 - along * thinning, 1e-9)) / thinning, span);

  // The haze is even, and starts at a plane before the scene, so it has no outline. It hides nothing.
  float hazeFrom = clamp(nearest - uStage.w, 0.0, end);
  float hazy = uShaftsEnabled ? 1.0 - exp(-HAZE * (end - hazeFrom) / uStage.w) : 0.0;
  float hazeAlong = hazeFrom - log(1.0 - u.x * hazy) * uStage.w / HAZE;

  float fogChance = hidden > 0.0 ? (hazy > 0.0 ? 0.5 : 1.0) : 0.0;
  bool inFog = u.y < fogChance;
  vec3 position = start + direction * (inFog ? along : hazeAlong);
  vec3 fog = inFog ? uFogColor * (FOG_GAIN * hidden / fogChance) : vec3(0.0);
  float haze = inFog ? 0.0 : hazy / (1.0 - fogChance);
  float g = uShaftsEnabled ? uShaftsForward : 0.2;

  vec3 light = vec3(0.0);
#ifdef WITH_SUN
  Disc disc = sunDisc();
  LightSample sun = LightSample(PI * disc.light * (fog + haze * uShaftsStrength), towards(disc, v.xy), disc.reach);
  light += sun.light * phaseDensity(dot(direction, sun.direction), g) * visibility(position, sun);
#endif
  float density;
#ifdef HAS_PANORAMA
  LightSample other = samplePanorama(vec4(u.zw, v.xy), density);
#else
  LightSample other = LightSample(4.0 * PI * skyLight(onSphere(u.zw)), onSphere(u.zw), FAR);
#endif
#ifdef WITH_EMITTERS
  LightSample emitter = sampleEmitter(position, vec3(0.0), v.xy, v.z, density);
  emitter.light *= uLightsGlow;
  other = either(emitter, other, v.w);
#endif
  other.light *= fog;
#ifdef WITH_LAMPS
  // A beam is as bright in a large scene as in a small one, so the haze's own density is taken out of it.
  float beams = uShaftsSpots * haze * exp(HAZE * (hazeAlong - hazeFrom) / uStage.w) * uStage.w / HAZE;
  Disc lamp = chooseLamp(position, vec3(0.0), inFog ? 1.0 : 0.0, 0.4 * beams, v.z);
  other = either(LightSample(PI * lamp.light * (inFog ? fog : vec3(1.0)), towards(lamp, v.xy), lamp.reach), other, v.w);
#endif
  light += other.light * phaseDensity(dot(direction, other.direction), g) * visibility(position, other);
  return vec4(light, 1.0 - hidden);
}
