// Snow: settles on upward faces, frosts the walls and sparkles.
#include <common>
#include <frag_h>
#include <noise_value>
#include <uni_box>

uniform vec3 white = vec3(0.8, 0.86, 0.93); // @color The colour of the snow
uniform float cover = 0.85;  // @range(0, 1) How much has fallen
uniform float drifts = 5.0;  // @range(1, 16) Higher makes smaller patches
uniform float frost = 0.4;   // @range(0, 1) How much clings to the walls
uniform float sparkle = 0.6; // @range(0, 1) How much the crystals flash

void main() {
  #include <frag_in>
  vec3 p = vLocal / length(uBoxHalfSize);
  float drift = fbmValue(p * drifts, 3);
  float height = (vLocal.y - uBoxCenter.y) / uBoxHalfSize.y;

  // outNormal is in world space, so snow stays on top when the
  // object is turned. It lies longest high up and in corners.
  float up = smoothstep(0.3, 0.7, outNormal.y);
  float depth = drift + 0.1 * height + 0.2 * vCornerShade;
  float lying = up * smoothstep(0.0, 0.06, depth + 1.2 * cover - 1.2);

  // On walls, noise stretched downwards makes streaks of rime.
  float streak = noiseValue(p * vec3(30.0, 5.0, 30.0));
  float rime = 0.4 * streak + 0.6 * drift + 0.3 * height;
  float wall = 1.0 - abs(outNormal.y);
  float clinging = wall * frost * smoothstep(0.4, 1.0, rime);
  float snow = saturate(lying + 1.5 * clinging);

  // Every crystal is a tiny mirror with a tilt of its own. Only a
  // few face the eye, and which ones changes as the view moves.
  vec3 grain = p * 50.0 + 0.37;
  vec3 tilt = normalize(hash3(ivec3(floor(grain))) - 0.4995);
  float flash = smoothstep(0.94, 1.0, dot(tilt, towardsEye(outPos)));

  outColor.rgb = mix(outColor.rgb, white * (0.9 + 0.1 * drift), snow);
  outEmission *= 1.0 - lying;
  outEmission += white * flash * lying * sparkle * 5.0;
  outRoughness = mix(outRoughness, 0.75, snow);
  outMetalic *= 1.0 - snow;
  // Snow scatters skylight, which lifts and cools its shadows.
  outEnv = 1.0 + 0.25 * snow;
  #include <frag_out>
}
