// One path of light, and what it has found so far. Each vertex takes three sets of random numbers, after two for the air.

// As the raster engine has it. Light that has bounced is held lower, or one lucky path would stay as a firefly.
const float BRIGHTEST = 60.0;
const float BRIGHTEST_BOUNCED = 12.0;

const int MOST_VERTICES = 160;

// How many kinds of light get a shadow ray of their own.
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
// Where it has come to.
Surface surface;
// The number that decides its Russian roulette.
float groupLuck;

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

// One shadow ray for each kind of light while the path is sharp, and one for them all after that.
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
    // Light that is trapped in glass by total reflection must get far enough to come out.
    path.bounces += surface.inVolume ? 0.125 : lobes.chances.z == 0.0 && surface.transparency > 0.0 ? 0.1 : 1.0;
    path.glow = glow;
    path.direct = false;
  }
  // Russian roulette. Pixels that a driver shades together share their luck, since all wait for the longest path.
  float survival = vertex == 0 || path.sharp ? 1.0 : min(3.0 * largest(path.weight), 1.0);
  path.alive = chooses(survival, groupLuck) && largest(path.weight) > 1e-4 && (bounce.through || !spent);
  path.weight /= max(survival, 1e-9);
}

// Whether the path is followed past so many surfaces.
bool goesOn(int vertices) {
  return path.alive && vertices < MOST_VERTICES && (path.bounces <= uBounces || surface.transparency > 0.0);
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
