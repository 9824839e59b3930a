// Follows one path of light from each probe, which is a matte white surface, and adds what it finds to a sum.
PASS_INPUTS
#define DECLARES_LOOK
uniform vec2 uResolution;
uniform float uBounces;
uniform vec3 uSceneOrigin;
// In world space. A texel that holds no probe has no normal.
uniform sampler2D uProbePositions;
uniform sampler2D uProbeNormals;
#include "../../internal/background.glsl"
#include "../../internal/frame.glsl"
// Each of these builds on those before it.
#include "heap.glsl"
#include "random.glsl"
#include "rays.glsl"
#include "surfaces.glsl"
#include "scattering.glsl"
#include "lights.glsl"
#include "path.glsl"

layout(location = 0) out vec4 outLight;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  pixelSeed = hashBits(uint(pixel.x + (pixel.y << 16)));
  groupLuck = fract(hash(ivec3(pixel.x >> 2, pixel.y >> 1, 1)) + 0.618034 * float(uSample));
#ifdef ONE_INSTANCE
  onlyInstance = readInstance(uInstances);
#endif
  vec3 normal = texelFetch(uProbeNormals, pixel, 0).xyz;
  surface = plainSurface(texelFetch(uProbePositions, pixel, 0).xyz - uSceneOrigin, normal, vec3(1.0));
  path = Path(surface.position, -normal, vec3(1.0), FAR, 0.0, 0.0, 1.0, false, true, normal != vec3(0.0), false);
  int vertex = 0;
  if (path.alive) do {
    shade(vertex, false, 1.0);
    if (path.alive) {
      Hit hit = trace(path.origin, path.direction, FAR, false);
      surface = surfaceOf(hit, path.origin, path.direction, true);
      arrive(hit.distance, hit.instance != NOTHING, vertex);
    }
    vertex++;
  } while (goesOn(vertex));
  if (path.escaped) addSky();
  outLight = vec4(any(isnan(noisyLight)) || any(isinf(noisyLight)) ? vec3(0.0) : max(noisyLight, 0.0), 1.0);
}
