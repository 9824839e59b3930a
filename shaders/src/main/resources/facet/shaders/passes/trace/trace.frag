// Follows one path of light for a pixel, starting from the G-buffer, and adds what it finds to the sums of TraceTargets.java.
// Positions are those of the world less uSceneOrigin, which keeps their digits in a scene that lies far out.
PASS_INPUTS
#define DECLARES_LOOK
uniform vec2 uResolution;
uniform float uBounces;
uniform vec3 uSceneOrigin;
uniform mat4 uViewToScene;
#include "../../internal/background.glsl"
#include "../../internal/frame.glsl"
#include "../../internal/gbuffer.glsl"
#include "../../internal/gradient.glsl"
#include "random.glsl"
#include "air.glsl"

layout(location = 0) out vec4 outLight;
layout(location = 1) out vec4 outSun;
layout(location = 2) out vec4 outExact;
layout(location = 3) out vec4 outAlbedo;
layout(location = 4) out vec4 outShape;
layout(location = 5) out vec4 outTally;
// The air's if there is any, and then the clearness.
layout(location = 6) out vec4 outExtra;
layout(location = 7) out vec4 outExtraAfter;

// As the raster engine has it. Light that has bounced is held lower, or one lucky path would stay as a firefly.
const float BRIGHTEST = 60.0;
const float BRIGHTEST_BOUNCED = 12.0;
const int MOST_VERTICES = 160;

#ifdef WITH_SUN
#define SUNS 1
#else
#define SUNS 0
#endif
#ifdef HAS_PANORAMA
#define PANORAMAS 1
#else
#define PANORAMAS 0
#endif
#if defined(WITH_EMITTERS) || defined(WITH_LAMPS)
#define KINDS (SUNS + PANORAMAS + 1)
#else
#define KINDS (SUNS + PANORAMAS)
#endif

struct Path {
  vec3 origin;
  vec3 direction;
  vec3 weight;
  // The density of the last bounce's direction, and how far the ray has come since.
  float density;
  float travelled;
  // A scattering in a cloud counts for less than a surface.
  float bounces;
  // How strongly emitters count.
  float glow;
  // It has only passed through glass, so the background is what it ends in.
  bool direct;
  // It has met nothing rough, so glass bends it.
  bool sharp;
  bool alive;
  bool escaped;
};

Path path;
float groupLuck;
Surface surface;

// The light that is found, apart by how noisy it is, and what the first surface would get with nothing around it.
vec3 noisyLight = vec3(0.0);
vec3 exactLight = vec3(0.0);
vec4 sunAndSeen = vec4(0.0);
vec2 openAndSeen = vec2(1e-9);

// How much of the background shows through glass, and in which direction.
vec3 backgroundShare = vec3(0.0);
vec3 backgroundDirection = vec3(0.0, 1.0, 0.0);

// What guides the denoiser: the first surface that is neither clear glass nor a mirror.
bool seeksGuide = true;
vec4 guideAlbedo = vec4(0.0);
vec4 guideShape = vec4(0.0);

vec3 limited(vec3 light, float most) { return light * min(1.0, most / max(largest(light), 1e-9)); }

void addLight(vec3 light) { noisyLight += limited(path.weight * light, path.sharp ? BRIGHTEST : BRIGHTEST_BOUNCED); }

// The ground melts into the background, also where it is seen through glass.
float fadeOf(Surface at) {
  return at.ground && path.direct ? groundFade(at.position + uSceneOrigin, 0.0) : 0.0;
}

// Takes the ray to `surface`, if it meets that, through whatever medium it starts in. It adds what glows there.
void arrive(float away, bool meets, int vertex) {
  path.escaped = !meets;
  // A ray that starts deep in a solid cell has been rounded into a wall.
  path.alive = !path.escaped && away > -4.0 * lift(path.origin);
#ifdef WITH_MEDIA
  vec4 medium = vectorAt(startMedium + 3);
  vec3 color = vectorAt(startMedium).rgb;
  vec3 rate = extinction(startMedium);
  vec3 left = exp(-rate * max(away, 0.0));
  if (medium.x == ABSORBS || medium.x == GLOWS) {
    addLight(color * medium.w * (1.0 - left) * path.glow);
    path.weight *= left;
  } else if (rate.x > 0.0) {
    // Where a path scatters is chance, so the guide is the cloud's outside.
    if (seeksGuide) guideAlbedo = vec4(vec3(0.5), 1.0);
    seeksGuide = false;
    float free = -log(1.0 - randoms(vertex < 0 ? 1 : 4 + 3 * vertex).x) / rate.x;
    if (free < away) {
      // A milky body scatters many times over, so each time takes only as much as leaves its colour in the end.
      vec3 lost = (1.0 - color) / (1.0 + color);
      surface = volumePoint(path.origin + path.direction * free, medium.x == SCATTERS ? 1.0 - lost * lost : color, medium.z);
      away = free;
      path.escaped = false;
      path.alive = true;
    }
  }
#endif
  float covered = path.escaped ? 0.0 : away;
  path.travelled += covered;
  guideShape.w += seeksGuide ? covered : 0.0;
  if (!path.alive) return;
#ifdef WITH_GLASS
  float melted = surface.ground && path.direct && uGroundShadowOnly ? 1.0 : fadeOf(surface);
  backgroundShare += path.weight * melted;
  backgroundDirection = melted > 0.0 ? path.direction : backgroundDirection;
  path.weight *= 1.0 - melted;
#endif
#ifdef WITH_EMITTERS
    surface.emission *= shareOf(path.density, emitterDensity(path.travelled, abs(dot(surface.plane, path.direction))));
#endif
#if defined(WITH_EMITTERS) || defined(WITH_DETAIL)
  addLight(surface.emission * path.glow);
#endif
}

// One shadow ray for each kind of light at the first surface, and one for them all at each later one.
void addDirectLight(Lobes lobes, Bounce bounce, float glow, int vertex, bool first) {
  vec4 u = randoms(3 + 3 * vertex);
  vec3 origin = leaving(surface, false);
  float density;
  LightSample sun = NO_LIGHT;
  LightSample sky = NO_LIGHT;
  LightSample near = NO_LIGHT;
#ifdef WITH_SUN
  sun = sampleDisc(sunDisc(), surface, lobes, bounce, u.xy, u.w);
#endif
#ifdef HAS_PANORAMA
  sky = samplePanorama(vec4(randoms(4 + 3 * vertex).yz, u.xy), density);
  vec4 skyShare = scattered(surface, lobes, sky.direction);
  sky.light *= skyShare.rgb * shareOf(density, skyShare.a);
#endif
#ifdef WITH_EMITTERS
  near = sampleEmitter(origin, surface.normal, u.xy, u.z, density);
  vec4 share = scattered(surface, lobes, near.direction);
  near.light *= share.rgb * (glow * shareOf(density, share.a));
#endif
#ifdef WITH_LAMPS
  Disc lamp = chooseLamp(origin, surface.normal, u.w);
  near = either(sampleDisc(lamp, surface, lobes, bounce, u.xy, u.w), near, 0.0, u.w);
#endif
#if KINDS > 1
  // The brighter may well be hidden, as the sun is from a room, so each keeps a fair chance.
  LightSample merged = either(either(sun, sky, 0.2, u.w), near, 0.2, u.w);
  bool apart = path.sharp;
#else
  const bool apart = true;
#endif
  int kind = 0;
  if (KINDS > 0) do {
    bool ofSun = kind < SUNS;
    LightSample light = near;
    if (kind < SUNS + PANORAMAS) light = sky;
    if (ofSun) light = sun;
#if KINDS > 1
    if (!apart) light = merged;
#endif
    vec3 seen = visibility(origin, light);
    openAndSeen += first ? vec2(luminance(light.light), luminance(light.light * seen)) : vec2(0.0);
    if (first && ofSun) {
      // Only the shadow is filtered, so the sun's light on each face stays as sharp as the face.
      sunAndSeen = vec4(limited(path.weight * light.light, BRIGHTEST), smallest(seen));
      seen -= sunAndSeen.a;
    }
    addLight(light.light * seen);
  } while (apart && ++kind < KINDS);
}

// Lights the surface that the path has reached, and sends it on. `first` is true for the G-buffer's.
void shade(int vertex, bool first, float environment) {
  vec4 u = randoms(2 + 3 * vertex);
  Lobes lobes = lobesOf(surface, -path.direction, path.sharp ? 0.0 : 0.35, path.sharp);
    bool polished = surface.roughness < 0.3;
#ifdef WITH_GLOSS
  bool clear = surface.transparency > 0.4 && (polished || surface.ratio == 1.0);
  bool mirror = surface.roughness < 0.12 && surface.metallic > 0.9;
#else
  const bool clear = false;
  const bool mirror = false;
#endif
    // Every pixel needs a guide, so its first sample takes what clear glass mirrors from behind it. That fades with the next ones.
  if (uSample == 1 && seeksGuide && clear && lobes.chances.z > 0.5) {
    lobes.through += lobes.gloss;
    lobes.chances = vec3(0.0, 0.0, 1.0);
  }
  Bounce bounce = bounceOff(surface, lobes, u.xyz, path.sharp);
  // Glass adds its reflection to whatever lies behind it, however dark.
  float sheen = first ? 0.003 : 0.1;
  if (seeksGuide && !clear && !mirror) {
    guideAlbedo = vec4(min(path.weight, 1.0) * (lobes.matte + lobes.gloss + lobes.through + (first ? vec3(0.0) : saturate(surface.emission))) + sheen, 1.0);
    guideShape.xyz = surface.normal;
  }
  // Light that glass mirrors is left out of the guide, or the choice between the two would show in it as noise.
  seeksGuide = seeksGuide && (mirror || (clear && (bounce.through || lobes.chances.z == 0.0)));

  // Emitters keep their own brightness in a mirror.
  float glow = path.sharp && polished && lobes.chances.x < 0.1 ? path.glow : uLightsGlow;
  bool spent = path.bounces > uBounces;
  if (!spent) addDirectLight(lobes, bounce, glow, vertex, first);

  path.weight *= bounce.weight * environment;
  path.origin = leaving(surface, bounce.through);
  path.direction = bounce.direction;
  path.sharp = path.sharp && !bounce.matte && (polished || bounce.through);
  if (!bounce.through) {
    path.density = bounce.density;
    path.travelled = 0.0;
    path.bounces += surface.inVolume ? 0.125 : lobes.chances.z == 0.0 && surface.transparency > 0.0 ? 0.1 : 1.0;
    path.glow = glow;
    path.direct = false;
  }
  // Russian roulette. Pixels that a driver shades together share their luck, since all wait for the longest path.
  float survival = vertex == 0 || path.sharp ? 1.0 : min(3.0 * largest(path.weight), 1.0);
  path.alive = chooses(survival, groupLuck) && largest(path.weight) > 1e-4 && (bounce.through || !spent);
  path.weight /= max(survival, 1e-9);
}

// The light of the sky for a path that has left the scene.
void addSky() {
#ifdef HAS_PANORAMA
  vec4 sky = panoramaCell(path.direction);
#ifdef WITH_GLOSS
  sky.rgb = path.sharp ? textureLod(facetPanorama, facetPanoramaPlace(path.direction), 0.0).rgb * uSkyIntensity : sky.rgb;
#endif
  vec3 light = min(sky.rgb, 1e9) * shareOf(path.density, sky.a);
#else
  vec3 light = skyLight(path.direction);
#endif
  if (path.direct) {
    backgroundShare += path.weight;
    backgroundDirection = path.direction;
  } else {
    addLight(light);
  }
  if (seeksGuide) guideAlbedo = vec4(min(path.weight, 1.0) + 0.1, 1.0);
}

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

// A sample's colour, and its squared brightness over that of the albedo, from which the denoiser finds the variance.
vec4 withMoment(vec3 light, float albedo) {
  light = any(isnan(light)) || any(isinf(light)) ? vec3(0.0) : limited(max(light, 0.0), BRIGHTEST);
  return vec4(light, luminance(light) * luminance(light) / albedo);
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  uvec2 inWhole = uvec2(pixel + ivec2(round(facetTileCorner * facetWholeSize)));
  pixelSeed = hashBits(inWhole.x + (inWhole.y << 16));
  groupLuck = fract(hash(ivec3(inWhole.x >> 2, inWhole.y >> 1, 1)) + 0.618034 * float(uSample));
#ifdef ONE_INSTANCE
  onlyInstance = readInstance(uInstances);
#endif
  vec2 uv = gl_FragCoord.xy / uResolution;
  float depth = texelFetch(uDepth, pixel, 0).r;
  vec3 near = viewPosition(uv, 0.0);
  vec3 inView = viewPosition(uv, depth);
  vec3 eye = (uViewToScene * vec4(near, 1.0)).xyz;
  vec3 sight = normalize(mat3(uViewToScene) * (uEye.w > 0.5 ? near : vec3(0.0, 0.0, -1.0)));
  path = Path(eye, sight, vec3(1.0), FAR, 0.0, 0.0, 1.0, true, true, depth < 1.0, false);
  float firstDistance = distance(inView, near);
  guideShape.w = firstDistance;
  float environment;
  bool takesFog;
  surface = storedSurface(pixel, inView, environment, takesFog);
  bool stored = true;

#ifdef WITH_GLASS
  // The G-buffer holds no glass, so the eye's ray looks for some in front of it.
  Hit front = trace(eye, sight, firstDistance * 0.9999 - 0.05 * pixelSpanAt(inView), false);
  Surface glass = surfaceOf(front, eye, sight, true);
  stored = startMedium == 0 && (front.instance <= NOTHING || glass.transparency <= 0.0);
  if (!stored) {
    firstDistance = front.distance;
    guideShape.w = 0.0;
    environment = 1.0;
    if (front.instance != NOTHING) surface = glass;
    arrive(front.distance, true, -1);
  }
#endif
  float fade = !stored ? 0.0 : depth < 1.0 ? fadeOf(surface) : 1.0;
  bool catcher = stored && depth < 1.0 && surface.ground && uGroundShadowOnly;
  exactLight = stored && depth < 1.0 ? limited(texelFetch(uEmission, pixel, 0).rgb, BRIGHTEST) : vec3(0.0);
  path.weight *= 1.0 - fade;
  vec3 firstBounce = vec3(0.0);
  bool firstEscaped = false;

  // A software driver runs a loop's body once more than its condition asks, so that is tested at the end.
  int vertex = 0;
  if (path.alive) do {
    shade(vertex, vertex == 0 && stored, vertex == 0 ? environment : 1.0);
    firstBounce = vertex == 0 ? path.direction : firstBounce;
    if (path.alive) {
      Hit hit = trace(path.origin, path.direction, FAR, false);
      surface = surfaceOf(hit, path.origin, path.direction, true);
#if defined(WITH_GLASS) && defined(WITH_DETAIL)
      if (path.direct && hit.instance > 0 && surface.transparency <= 0.0) takeStoredMaterial();
#endif
      arrive(hit.distance, hit.instance != NOTHING, vertex);
    }
    firstEscaped = vertex == 0 ? path.escaped : firstEscaped;
    vertex++;
  } while (path.alive && vertex < MOST_VERTICES && (path.bounces <= uBounces || surface.transparency > 0.0));
  if (path.escaped) addSky();

  vec4 behind = background(stored ? sight : backgroundDirection);
  noisyLight += behind.rgb * backgroundShare;
  float coverage = mix(1.0, behind.a, fade);
  float clearness = (1.0 - behind.a) * saturate(luminance(backgroundShare));
  exactLight += behind.rgb * fade;
  guideAlbedo.a = stored && depth >= 1.0 ? 1.0 : guideAlbedo.a;
#ifdef CATCHES_SHADOWS
  if (catcher) {
#ifdef HAS_PANORAMA
    vec4 sky = panoramaCell(firstBounce);
    float skylight = luminance(sky.rgb * uGroundColor) * shareOf(max(firstBounce.y, 0.0) / PI, sky.a);
#else
    float skylight = luminance(skyLight(firstBounce) * uGroundColor);
#endif
    openAndSeen += skylight * vec2(1.0, firstEscaped);
    // Viewers blend a picture's alpha on display values, as lighting.frag has it.
    float left = pow(openAndSeen.y / openAndSeen.x + 1e-9, mix(0.6, 1.0, behind.a)) * (1.0 - fade);
    noisyLight = behind.rgb * left;
    clearness = (1.0 - behind.a) * left;
    sunAndSeen = vec4(0.0);
    guideAlbedo = vec4(mix(vec3(0.5), behind.rgb, behind.a) * (1.0 - fade), 1.0);
  }
#endif

  outExtra = withMoment(vec3(clearness), 1.0);
  outExtraAfter = outExtra;
#if defined(WITH_FOG) || defined(WITH_SUN_SHAFTS) || defined(WITH_BEAMS)
  vec4 air = takesFog || !stored ? lightOfAir(eye, sight, firstDistance) : vec4(0.0, 0.0, 0.0, 1.0);
  noisyLight *= air.a;
  exactLight *= air.a;
  sunAndSeen.rgb *= air.a;
  guideAlbedo.rgb *= air.a;
  outExtra = withMoment(air.rgb * (coverage - clearness), 1.0);
#endif

  float albedo = luminance(guideAlbedo.rgb) + 0.01;
  outLight = withMoment(noisyLight, guideAlbedo.a > 0.0 ? albedo : 0.3);
  vec3 sun = withMoment(sunAndSeen.rgb, 1.0).rgb;
  outSun = vec4(sun * sunAndSeen.a, luminance(sun));
  outExact = vec4(exactLight, coverage);
  outAlbedo = any(isnan(guideAlbedo)) ? vec4(0.0) : guideAlbedo;
  // In view space, and weighted as the light is, so that a pixel on an edge lies between its two faces.
  vec4 shape = vec4(mat3(uView) * guideShape.xyz, guideShape.w - near.z) * luminance(guideAlbedo.rgb);
  outShape = any(isnan(shape)) ? vec4(0.0) : shape;
  vec3 shown = sqrt(min(outLight.rgb + outSun.rgb + outExact.rgb + outExtra.rgb, 4.0));
  vec2 brightnessAndHue = vec2(luminance(shown) + coverage, 0.5 * (shown.r - shown.b));
  outTally = vec4(brightnessAndHue, dot(brightnessAndHue, brightnessAndHue), 1.0);
}
