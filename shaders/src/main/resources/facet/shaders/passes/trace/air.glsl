// Fog and haze between the eye and the first surface. Each sample lights a point of them, with its shadows.
#include "../../internal/cone.glsl"

// A point of the air, and the light that it sends to the eye if nothing shadows it.
struct AirSample {
  vec3 position;
  LightSample light;
};

float phaseTowards(vec3 sight, vec3 toLight) { return phaseDensity(dot(sight, toLight), uShaftsEnabled ? uShaftsForward : 0.2); }

#ifdef WITH_FOG
// Light is scattered only once here, so fog is made brighter for the rest.
const float FOG_GAIN = 1.6;

// The fog thins upwards. `hidden` is the share of the surface that it hides.
AirSample sampleFog(vec3 start, vec3 sight, float nearest, float end, vec4 u, vec4 v, out float hidden) {
  float level = uGroundLevel - uSceneOrigin.y;
  float height = uFogHeight * uStage.w;
  // An orthographic view starts very far back, and would see nothing through all of that.
  float from = uEye.w > 0.5 ? 0.0 : max(min(end, nearest) - 2.0 * uStage.w, 0.0);
  from = clamp(sight.y < 0.0 ? (level + 12.0 * height - start.y) / sight.y : 0.0, from, max(end, from));
  float thickness = uFogDensity / uStage.w * exp(-max(start.y + sight.y * from - level, 0.0) / height);
  float thinning = start.y > level || sight.y > 0.0 ? sight.y / height : 0.0;
  float span = max(end - from, 0.0);
  bool even = abs(thinning * span) < 1e-3;
  hidden = 1.0 - exp(-thickness * (even ? span : (1.0 - exp(-thinning * span)) / thinning));
  float along = -log(1.0 - u.x * hidden) / max(thickness, 1e-30);
  vec3 position = start + sight * (from + min(even ? along : -log(max(1.0 - along * thinning, 1e-9)) / thinning, span));

  float density;
#ifdef HAS_PANORAMA
  LightSample light = samplePanorama(vec4(u.zw, v.yz), density);
#else
  LightSample light = LightSample(4.0 * PI * skyLight(onSphere(u.zw)), onSphere(u.zw), FAR);
#endif
  light.light *= phaseTowards(sight, light.direction);
#ifdef WITH_SUN
  light = either(LightSample(PI * sunlight() * phaseTowards(sight, uToSun), towards(sunDisc(), v.yz), sunDisc().reach), light, 0.2, u.y);
#endif
#ifdef WITH_EMITTERS
  LightSample emitter = sampleEmitter(position, vec3(0.0), v.yz, v.w, density);
  emitter.light *= uLightsGlow * phaseTowards(sight, emitter.direction);
  light = either(emitter, light, 0.1, u.y);
#endif
#ifdef WITH_LAMPS
  Disc lamp = chooseLamp(position, vec3(0.0), v.w);
  light = either(LightSample(PI * lamp.light * phaseTowards(sight, lamp.axis), towards(lamp, v.yz), lamp.reach), light, 0.1, u.y);
#endif
  light.light *= uFogColor * (FOG_GAIN * hidden);
  return AirSample(position, light);
}
#endif

#ifdef WITH_SUN_SHAFTS
// For each radius of the scene, as in shafts.frag.
const float HAZE = 0.45;

// The haze is even, and starts at a plane before the scene, so it has no outline. It hides nothing.
AirSample sampleHaze(vec3 start, vec3 sight, float nearest, float end, vec4 u, vec4 v) {
  float from = clamp(nearest - uStage.w, 0.0, end);
  float scattering = 1.0 - exp(-HAZE * (end - from) / uStage.w);
  vec3 light = sunlight() * (PI * uShaftsStrength * scattering * phaseTowards(sight, uToSun));
  return AirSample(
      start + sight * (from - log(1.0 - u.x * scattering) * uStage.w / HAZE), LightSample(light, towards(sunDisc(), v.yz), sunDisc().reach));
}
#endif

#ifdef WITH_BEAMS
// A point in each spot's cone is weighed, and one is kept. A beam is as bright as in shafts.frag, in a scene of any size.
AirSample sampleBeams(vec3 start, vec3 sight, float end, vec4 u, vec4 v) {
  int count = min(uLampCount, LAMPS_WEIGHED);
  AirSample chosen = AirSample(start, NO_LIGHT);
  float total = 0.0;
  int index = 0;
  do {
    int lamp = lampAt(index, count, uLampCount > count ? u.z : 0.5);
    vec4 placeAndReach = vectorAt(lamp);
    float cosine = vectorAt(lamp + 3).y;
    vec3 offset = placeAndReach.xyz - start;
    float middle = dot(offset, sight);
    vec3 beside = offset - sight * middle;
    float halfChord = sqrt(max(placeAndReach.w * placeAndReach.w - dot(beside, beside), 0.0));
    vec2 within = insideCone(-offset, sight, vectorAt(lamp + 2).xyz, cosine, clamp(middle + vec2(-halfChord, halfChord), 0.0, end));
    vec3 position = start + sight * mix(within.x, within.y, u.x);
    Disc disc = lampDisc(lamp, position);
    float share = cosine > 0.0 ? max(within.y - within.x, 0.0) / (distance(position, placeAndReach.xyz) + 0.03 * placeAndReach.w) : 0.0;
    float weight = luminance(disc.light) * share;
    total += weight;
    if (chooses(weight / max(total, 1e-18), v.w)) chosen = AirSample(position, LightSample(disc.light / luminance(disc.light), disc.axis, disc.reach));
  } while (++index < count);
  chosen.light.light *= 0.3 * uShaftsSpots * total * float(uLampCount) / float(count);
  return chosen;
}
#endif

// Returns the light that is scattered towards the eye, and the share of the surface's that gets through.
vec4 lightOfAir(vec3 start, vec3 sight, float end) {
  float level = uGroundLevel - uSceneOrigin.y;
  end = min(end, start.y > level && sight.y < 0.0 ? (level - start.y) / sight.y : FAR);
  float nearest = dot(uStage.xyz - uSceneOrigin - start, sight);
  vec4 u = randoms(0);
  vec4 v = randoms(1);
  vec3 light = vec3(0.0);
  float hidden = 0.0;
  AirSample air;
#ifdef WITH_FOG
  air = sampleFog(start, sight, nearest, end, u, v, hidden);
  light += air.light.light * visibility(air.position, air.light);
#endif
#ifdef WITH_SUN_SHAFTS
  air = sampleHaze(start, sight, nearest, end, u, v);
  light += air.light.light * visibility(air.position, air.light);
#endif
#ifdef WITH_BEAMS
  air = sampleBeams(start, sight, end, u, v);
  light += air.light.light * visibility(air.position, air.light);
#endif
  return vec4(light, 1.0 - hidden);
}
