// Picks points on the lights. Each pick is weighed against the chance that the bounced ray finds the same light.

// What a light would add, if nothing stood in the way.
struct LightSample {
  vec3 light;
  vec3 direction;
  // How far to look for shadows.
  float reach;
};

const LightSample NO_LIGHT = LightSample(vec3(0.0), vec3(0.0, 1.0, 0.0), 0.0);

// The power heuristic.
float shareOf(float own, float other) {
  float ratio = min(other / max(own, 1e-18), 1e9);
  return 1.0 / (1.0 + ratio * ratio);
}

// Makes a choice that has this chance, and leaves the number evenly spread for the next.
bool chooses(float chance, inout float u) {
  bool yes = u < chance;
  u = min(yes ? u / chance : (u - chance) / (1.0 - chance), 0.999999);
  return yes;
}

// One that stands for both, so that they share a shadow ray. Each that gives any light has at least a chance of `least`.
LightSample either(LightSample first, LightSample second, float least, inout float u) {
  float chance = luminance(first.light) / max(luminance(first.light + second.light), 1e-18);
  chance = chance > 0.0 && chance < 1.0 ? clamp(chance, least, 1.0 - least) : chance;
  LightSample chosen = second;
  float share = 1.0 - chance;
  if (chooses(chance, u)) {
    chosen = first;
    share = chance;
  }
  chosen.light /= max(share, 1e-9);
  return chosen;
}

// A round light. `light` is what a matte white face turned to it sends back, and `cap` is 1 less the cosine of its radius.
struct Disc {
  vec3 light;
  vec3 axis;
  float cap;
  float reach;
};

vec3 towards(Disc disc, vec2 u) {
  float drop = u.x * disc.cap;
  return around(disc.axis, 1.0 - drop, sqrt(drop * (2.0 - drop)), u.y);
}

// No ray is tested against a disc. The bounced ray is only asked whether it points at this one.
LightSample sampleDisc(Disc disc, Surface surface, Lobes lobes, Bounce bounce, vec2 u, inout float choice) {
  vec3 direction = towards(disc, u);
  vec4 share = scattered(surface, lobes, direction);
  vec3 arriving = disc.light * (PI / (1.0 - 0.5 * disc.cap));
  LightSample own = LightSample(arriving * share.rgb, direction, disc.reach);
#ifdef WITH_GLOSS
  float density = 1.0 / (TPI * disc.cap);
  own.light *= shareOf(density, share.a);
  vec3 off = bounce.direction - disc.axis;
  float found = !bounce.through && dot(off, off) < 2.0 * disc.cap ? density * shareOf(bounce.density, density) : 0.0;
  own = either(LightSample(arriving * bounce.weight * found, bounce.direction, disc.reach), own, 0.0, choice);
#endif
  return own;
}

uniform float uSunCap;

Disc sunDisc() { return Disc(sunlight(), uToSun, uSunCap, uSunShadows ? FAR : 0.0); }

#ifdef WITH_LAMPS
// TraceLamps.java describes the texels of each.
uniform int uLamps;
uniform int uLampCount;

// With more lamps than this, each point weighs an even choice of them.
const int LAMPS_WEIGHED = 16;

Disc lampDisc(int lamp, vec3 position) {
  vec4 placeAndReach = vectorAt(lamp);
  vec4 colorAndSize = vectorAt(lamp + 1);
  vec3 along = vectorAt(lamp + 2).xyz;
  vec4 cosinesAndShadows = vectorAt(lamp + 3);
  vec3 offset = placeAndReach.xyz - position;
  float away = length(offset) + 1e-9;
  float left = saturate(1.0 - away / placeAndReach.w);
  float cone = smoothstep(cosinesAndShadows.y, cosinesAndShadows.x, -dot(offset, along) / away);
  float sine = min(colorAndSize.w / away, 0.9);
  Disc disc = Disc(colorAndSize.rgb * (left * left * cone), offset / away, sine * sine / (1.0 + sqrt(1.0 - sine * sine)), away * (1.0 - sine));
  if (placeAndReach.w < 0.0) disc = Disc(colorAndSize.rgb, -along, colorAndSize.w, FAR);
  disc.cap = max(disc.cap, 1e-6);
  disc.reach *= cosinesAndShadows.z;
  return disc;
}

// The address of one of an even choice of `count` lamps.
int lampAt(int index, int count, float start) {
  return uLamps + 4 * min(int((float(index) + start) * float(uLampCount) / float(count)), uLampCount - 1);
}

// One lamp that stands for all. A point in the air has a normal of 0.
Disc chooseLamp(vec3 position, vec3 normal, inout float u) {
  int count = min(uLampCount, LAMPS_WEIGHED);
  float start = uLampCount > count ? fract(u * 251.0) : 0.5;
  Disc chosen = Disc(vec3(0.0), vec3(0.0, 1.0, 0.0), 1e-6, 0.0);
  float total = 0.0;
  float own = 1.0;
  int index = 0;
  do {
    Disc disc = lampDisc(lampAt(index, count, start), position);
    float weight = luminance(disc.light) * (normal == vec3(0.0) ? 1.0 : saturate(dot(normal, disc.axis) + sqrt(2.0 * disc.cap)));
    total += weight;
    if (chooses(weight / max(total, 1e-18), u)) {
      chosen = disc;
      own = weight;
    }
  } while (++index < count);
  chosen.light *= float(uLampCount) / float(count) * total / own;
  return chosen;
}
#endif

#ifdef WITH_EMITTERS
// LightTree.java describes the nodes and the emitters.
uniform int uLightTree;
uniform int uLightLevels;
uniform float uEmitterArea;

// It stands in for the density of `sampleEmitter` when two picks are weighed, since a bounced ray cannot know that.
float emitterDensity(float away, float cosine) { return away * away / (uEmitterArea * max(cosine, 1e-6)); }

// Roughly how much light a node of the tree sends to a point.
float importance(int node, vec3 position, vec3 normal) {
  uvec4 bits = bitsAt(uLightTree + node);
  vec3 facing = vec3(ivec3(bits.xyz) << 24 >> 24) / 127.0;
  float radius = uintBitsToFloat(bits.w << 16);
  vec3 offset = uintBitsToFloat(bits.xyz) - position;
  float inverse = inversesqrt(dot(offset, offset) + 0.5 * radius * radius + 1e-12);
  float taken = normal == vec3(0.0) ? 1.0 : saturate((dot(normal, offset) + 0.5 * radius) * inverse);
  float sent = saturate((0.15 * radius - dot(facing, offset)) * inverse + 0.4 * (1.0 - dot(facing, facing)));
  return uintBitsToFloat(bits.w & 0xffff0000u) * (taken * sent + 0.003) * inverse * inverse;
}

// The light that arrives, over the density of the pick.
LightSample sampleEmitter(vec3 position, vec3 normal, vec2 place, inout float u, out float density) {
  int node = 1;
  float chance = 1.0;
  int leaves = 1 << uLightLevels;
  do {
    float left = importance(2 * node, position, normal);
    float share = left / max(left + importance(2 * node + 1, position, normal), 1e-30);
    bool goesLeft = chooses(share, u);
    chance *= goesLeft ? share : 1.0 - share;
    node = 2 * node + (goesLeft ? 0 : 1);
  } while (node < leaves);
  int emitter = uLightTree + 2 * leaves + 4 * (node - leaves);
  vec4 cornerAndShare = vectorAt(emitter);
  vec3 sideU = vectorAt(emitter + 1).xyz;
  vec3 sideV = vectorAt(emitter + 2).xyz;
  place = cornerAndShare.w < 1.0 && place.x + place.y > 1.0 ? 1.0 - place : place;
  vec3 offset = cornerAndShare.xyz + sideU * place.x + sideV * place.y - position;
  float away = length(offset) + 1e-9;
  vec3 direction = offset / away;
  vec3 area = cross(sideU, sideV) * cornerAndShare.w;
  float seen = max(-dot(area, direction), 0.0);
  float cosine = seen / max(length(area), 1e-18);
  density = emitterDensity(away, cosine);
  float reach = away - 2.0 * lift(position + offset) / max(cosine, 0.02);
  return LightSample(vectorAt(emitter + 3).rgb * (seen / (away * away * max(chance, 1e-12))), direction, reach);
}
#endif

#ifdef HAS_PANORAMA
// PanoramaTable.java describes its cells.
uniform int uPanoramaTable;
uniform vec2 uPanoramaCells;

// The light of the cell that a direction lies in, and the density with which `samplePanorama` picks that direction.
vec4 panoramaCell(vec3 direction) {
  vec2 place = facetPanoramaPlace(direction);
  ivec2 cell = ivec2(min(vec2(fract(place.x), place.y) * uPanoramaCells, uPanoramaCells - 1.0));
  return vectorAt(uPanoramaTable + 2 * (cell.y * int(uPanoramaCells.x) + cell.x)) * vec4(vec3(uSkyIntensity), 1.0);
}

// The light that arrives, over the density of the pick.
LightSample samplePanorama(vec4 u, out float density) {
  int columns = int(uPanoramaCells.x);
  int cell = int(u.x * uPanoramaCells.x * uPanoramaCells.y);
  vec2 keptAndOther = vectorAt(uPanoramaTable + 2 * cell + 1).xy;
  cell = u.y < keptAndOther.x ? cell : int(keptAndOther.y);
  vec4 light = vectorAt(uPanoramaTable + 2 * cell);
  int row = int((float(cell) + 0.5) / uPanoramaCells.x);
  vec2 heights = -cos(PI * (float(row) + vec2(0.0, 1.0)) / uPanoramaCells.y);
  float height = mix(heights.x, heights.y, u.z);
  float longitude = TPI * ((float(cell - row * columns) + u.w) / uPanoramaCells.x - 0.5) - radians(uSkyRotation);
  vec2 level = vec2(sin(longitude), -cos(longitude)) * sqrt(max(1.0 - height * height, 0.0));
  density = light.a;
  return LightSample(light.rgb * (uSkyIntensity / max(density, 1e-18)), vec3(level.x, height, level.y), FAR);
}
#else
// The gradient is smooth, so bounced rays alone find it well. Below the horizon lies far ground.
vec3 skyLight(vec3 direction) { return direction.y > 0.0 ? skyAbove(sqrt(direction.y)) : litGround(); }
#endif

#ifdef WITH_MEDIA
// How much of each colour a unit of length of a medium takes out of a ray. The kinds are those of PaletteEntry.Medium.
const float ABSORBS = 1.0;
const float SCATTERS = 2.0;
const float GLOWS = 4.0;

vec3 extinction(int medium) {
  vec4 kindAndDensity = vectorAt(medium + 3);
  vec3 rate = kindAndDensity.x == ABSORBS ? -log(vectorAt(medium).rgb + 1e-3) : vec3(1.0);
  return medium == 0 ? vec3(0.0) : max(rate, 0.0) * kindAndDensity.y;
}
#endif

// No glass hides what lies behind it, but a path must end.
const int MOST_LAYERS = 64;

// The share of a light that arrives. Its ray goes straight through glass.
vec3 visibility(vec3 origin, LightSample light) {
  float reach = luminance(light.light) > 0.0 ? light.reach : 0.0;
#ifdef WITH_GLASS
  vec3 share = vec3(1.0);
  int layer = 0;
  if (reach > 0.0) do {
    Hit hit = trace(origin, light.direction, reach, false);
#ifdef WITH_MEDIA
    share *= exp(-extinction(startMedium) * max(hit.distance, 0.0));
#endif
    Surface surface = surfaceOf(hit, origin, light.direction, false);
    bool open = hit.instance == NOTHING;
    share *= open ? vec3(1.0) : passedShare(surface, saturate(-dot(surface.plane, light.direction)));
    origin = leaving(surface, true);
    reach = open || largest(share) < 1e-3 ? 0.0 : reach - hit.distance - lift(origin);
  } while (reach > 0.0 && ++layer < MOST_LAYERS);
  return reach > 0.0 || largest(share) < 1e-3 ? vec3(0.0) : share;
#else
  return vec3(reach <= 0.0 || trace(origin, light.direction, reach, true).instance == NOTHING);
#endif
}
