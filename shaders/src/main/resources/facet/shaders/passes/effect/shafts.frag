// Marches the eye's ray through the shadow maps. The sunlit air starts at a plane before the scene, so it has no outline.
#include <post_h>
PASS_INPUTS
#define DECLARES_LOOK
#define ONLY_SPOT
#include "../../internal/lamps.glsl"
#include "../../internal/cone.glsl"
#include "../../internal/frame.glsl"

// How much of the light that passes a scene's radius of air is scattered.
const float THICKNESS = 0.45;

// Henyey-Greenstein, scaled to 1 at a right angle.
float phase(float cosine) {
  float g = uShaftsForward;
  return pow((1.0 + g * g) / (1.0 + g * g - 2.0 * g * cosine), 1.5);
}

vec3 sunlitAir(vec3 start, vec3 direction, float end) {
  float middle = dot(uStage.xyz - start, direction);
  float from = clamp(middle - uStage.w, 0.0, end);
  float thickness = THICKNESS / uStage.w;
  float stride = (clamp(middle + uStage.w, from, end) - from) / float(uShaftsSteps);
  float shaded = 0.0;
  for (int i = 0; i < uShaftsSteps; i++) {
    float along = (float(i) + stagger()) * stride;
    shaded += (1.0 - sunVisibility(start + direction * (from + along), vec3(0.0))) * exp(-thickness * along);
  }
  float lit = 1.0 - exp(-thickness * (end - from));
  // Shade counts more than it does in nature, which gives clear beams without a thick veil.
  lit *= exp(-3.0 * shaded * stride * thickness / max(lit, 1e-4));
  return sunlight() * (0.2 * uShaftsStrength * lit * min(phase(dot(direction, uToSun)), 8.0));
}

vec3 beam(FacetLamp lamp, vec3 start, vec3 direction, float end) {
  float reach = lamp.positionAndReach.w;
  vec3 offset = lamp.positionAndReach.xyz - start;
  float middle = dot(offset, direction);
  vec3 beside = offset - direction * middle;
  float halfChord = sqrt(max(reach * reach - dot(beside, beside), 0.0));
  vec2 within = insideCone(-offset, direction, lamp.direction, lamp.cosinesTangentAndNear.y, clamp(middle + vec2(-halfChord, halfChord), 0.0, end));
  float stride = (within.y - within.x) / float(uShaftsSteps);
  vec3 sum = vec3(0.0);
  vec3 toLight;
  for (int i = 0; i < uShaftsSteps && stride > 0.0; i++) {
    vec3 point = start + direction * (within.x + (float(i) + stagger()) * stride);
    // Near the tip the same light fills less air, so the beam is as bright there as where it is wide.
    sum += facetLampLight(lamp, point, vec3(0.0), toLight) / (distance(point, lamp.positionAndReach.xyz) + 0.03 * reach);
  }
  return sum * (0.3 * uShaftsSpots * stride);
}

void main() {
  ivec2 size = textureSize(uDepth, 0);
  ivec2 pixel = min(ivec2(gl_FragCoord.xy) * 2, size - 1);
  vec2 uv = (vec2(pixel) + 0.5) / vec2(size);
  vec3 inView = viewPosition(uv, texelFetch(uDepth, pixel, 0).r);
  vec3 start = toWorld(viewPosition(uv, 0.0));
  vec3 direction = -towardsEye(start);
  float end = airEnd(start, direction, toWorld(inView));
  vec3 light = vec3(0.0);
#ifdef OF_SUN
  light += sunlitAir(start, direction, end);
#endif
#ifdef HAS_LAMPS
  for (int i = 0; i < facetLampCount; i++) light += beam(facetLamp(i), start, direction, end);
#endif
  outColor = vec4(min(light, 60.0), (-inView.z + (uView * vec4(uStage.xyz, 1.0)).z) / uStage.w);
}
