// Follows the mirrored ray of the eye through the depth buffer, in even steps on the screen, and then narrows down the hit.
#include <post_h>
#include <random>
PASS_INPUTS
#include "../../internal/frame.glsl"
#include "../../internal/gbuffer.glsl"

const int HALVINGS = 5;

// The place in the whole picture, and the depth. Both change evenly along a ray's image.
vec3 onScreen(vec3 inView) {
  vec4 clip = uProjection * vec4(inView, 1.0);
  vec3 place = clip.xyz / clip.w * 0.5 + 0.5;
  return vec3(facetToWhole(place.xy), place.z);
}

float distanceAt(float depth) { return -viewPosition(vec2(0.0), depth).z; }

// How far a point of the ray lies behind what the picture shows there.
float behind(vec3 place) { return distanceAt(place.z) - distanceAt(textureLod(uWideDepth, place.xy, 0.0).r); }

vec4 trace(vec3 position, vec3 direction) {
  float reach = uSsrDistance * uStage.w;
  float toNearPlane = (viewPosition(vec2(0.0), 0.0).z * 1.01 - position.z) / max(direction.z, 1e-6);
  vec3 from = onScreen(position);
  vec3 span = onScreen(position + direction * min(reach, abs(toNearPlane))) - from;
  vec2 room = abs(step(0.0, span.xy) - from.xy) / max(abs(span.xy), 1e-9);
  span *= min(1.0, min(room.x, room.y));
  float steps = clamp(ceil(length(span.xy * vec2(textureSize(uWideDepth, 0))) / 2.0), 1.0, float(uSsrSteps));
  float thickness = uSsrThickness * uStage.w;
  float stride = abs(direction.z) * reach / steps;

  float before = 0.0;
  float after = (0.5 + 0.5 * stagger()) / steps;
  bool found;
  for (;;) {
    float gap = behind(from + span * after);
    found = gap > 0.0 && gap < thickness + 2.0 * stride;
    if (found || after >= 1.0) break;
    before = after;
    after = min(after + 1.0 / steps, 1.0);
  }
  if (!found) return vec4(0.0);

  for (int i = 0; i < HALVINGS; i++) {
    float middle = (before + after) / 2.0;
    bool past = behind(from + span * middle) > 0.0;
    after = past ? middle : after;
    before = past ? before : middle;
  }
  vec3 hit = from + span * after;
  vec2 rim = smoothstep(0.0, 0.14, min(hit.xy, 1.0 - hit.xy));
  float travelled = distance(viewPosition(facetToTile(hit.xy), hit.z), position) / reach;
  float sure = rim.x * rim.y * (1.0 - smoothstep(0.6, 1.0, travelled)) * (1.0 - smoothstep(0.6, 1.0, behind(hit) / thickness));
  vec4 light = texelFetch(uWideRadiance, ivec2(clamp(hit.xy, 0.0, 0.99999) * vec2(textureSize(uWideRadiance, 0))), 0);
  return sure * light;
}

void main() {
  ivec2 size = textureSize(uDepth, 0);
  ivec2 pixel = min(ivec2(floor(gl_FragCoord.xy) / uSsrResolutionScale + 1e-3), size - 1);
  vec4 surface = texelFetch(uSurface, pixel, 0);
  float depth = texelFetch(uDepth, pixel, 0).r;
  outColor = vec4(0.0, 0.0, 0.0, -1.0);
  if (depth < 1.0 && facetReflectivity(surface) * uSsrIntensity > uSsrReflectivityThreshold) {
    vec3 position = viewPosition((vec2(pixel) + 0.5) / vec2(size), depth);
    vec3 normal = mat3(uView) * unpackNormal(surface.xy);
    vec3 mirrored = reflect(uEye.w > 0.5 ? normalize(position) : vec3(0.0, 0.0, -1.0), normal);
    // Rough surfaces blur their reflection as the samples add up.
    float roughness = uSample > 0 ? unpackPair(surface.z).x : 0.0;
    vec3 direction = normalize(mirrored + (hash3(ivec3(pixel, uSample)) - 0.5) * roughness * roughness * 1.5);
    direction += normal * max(0.0, 0.02 - dot(direction, normal));
    float texel = pixelSpanAt(position) * facetWholeSize.y / float(textureSize(uWideDepth, 0).y);
    outColor = trace(position + normal * texel, direction);
  }
}
