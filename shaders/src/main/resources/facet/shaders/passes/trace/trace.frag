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
// Each of these builds on those before it.
#include "heap.glsl"
#include "random.glsl"
#include "rays.glsl"
#include "surfaces.glsl"
#include "scattering.glsl"
#include "lights.glsl"
#include "air.glsl"
#include "path.glsl"
#include "stored.glsl"

layout(location = 0) out vec4 outLight;
layout(location = 1) out vec4 outSun;
layout(location = 2) out vec4 outExact;
layout(location = 3) out vec4 outAlbedo;
layout(location = 4) out vec4 outShape;
layout(location = 5) out vec4 outTally;
// The air's if there is any, and then the clearness.
layout(location = 6) out vec4 outExtra;
layout(location = 7) out vec4 outExtraAfter;

const float CATCHER_ALBEDO = 0.5;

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
    // An eye within glass may reach the G-buffer's surface without leaving that.
    surface.emission = texelFetch(uEmission, pixel, 0).rgb;
    if (front.instance != NOTHING) surface = glass;
    arrive(front.distance, true, -1);
  }
#endif
  float fade = !stored ? 0.0 : depth < 1.0 ? fadeOf(surface) : 1.0;
  bool catcher = stored && depth < 1.0 && surface.ground && uGroundShadowOnly;
  exactLight = stored && depth < 1.0 ? limited(texelFetch(uEmission, pixel, 0).rgb, BRIGHTEST) : vec3(0.0);
  path.weight *= 1.0 - fade;
  // A catcher measures light, which it could not if it were black.
  if (catcher) surface.albedo = vec3(CATCHER_ALBEDO);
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
  } while (goesOn(vertex));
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
    float skylight = luminance(sky.rgb) * shareOf(max(firstBounce.y, 0.0) / PI, sky.a);
#else
    float skylight = luminance(skyLight(firstBounce));
#endif
    openAndSeen += CATCHER_ALBEDO * skylight * vec2(1.0, firstEscaped);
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
