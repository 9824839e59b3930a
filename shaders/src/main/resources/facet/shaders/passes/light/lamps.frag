// Adds the light of some lamps of one kind.
#include <post_h>
PASS_INPUTS
#include "../../internal/only_lamps.glsl"
#include "../../internal/stored_surface.glsl"

void main() {
  Stored stored = storedSurface();
  vec3 light = facetLitByLamps(stored.geometry, stored.material) * mix(stored.open * (1.0 - 0.5 * stored.cornerShade), 1.0, 0.55);
  outColor = stored.catcher || stored.fade == 1.0 ? vec4(0.0) : vec4(finished(light, stored) * (1.0 - stored.fade), 0.0);
}
