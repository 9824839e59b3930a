// Water: clear ripples that deepen in colour and foam at the shore.
#include <common>
#include <frag_h>
#include <noise_cyclic>
#include <uni_time>
#pragma transparent

uniform vec3 shallow = vec3(0.1, 0.72, 0.78); // @color Tints what lies below
uniform vec3 deep = vec3(0.0, 0.15, 0.4); // @color Where the bed is out of sight
uniform float clarity = 14.0; // @range(1, 40) How far you see into it, in cells
uniform float foam = 1.2;     // @range(0, 4) The depth that foams, in cells
uniform float ripples = 0.5;  // @range(0, 1) @group(Waves) How choppy it is
uniform float size = 2.0;     // @range(0.5, 8) @group(Waves) In cells
uniform float speed = 0.8;    // @range(0, 3) @group(Waves) How fast they change

void main() {
  #include <frag_in>
  // Sliding through 3D noise makes waves change on the spot.
  vec3 drift = vec3(0.3, 1.0, 0.2) * uTime * speed;
  vec3 wave = fbmCyclic(vPos / size + drift, 3);
  float top = saturate(outNormal.y);
  outNormal = normalize(outNormal + wave * ripples * 0.8);

  // The longer the way through, the less light is left.
  vec3 toEye = towardsEye(vPos);
  float path = min(distanceBehind(), 200.0);
  float clear = exp(-path / clarity);
  vec3 below = sceneBehind(wave * ripples * min(path, 2.0));
  below *= mix(vec3(1.0), shallow, 1.0 - 0.6 * exp(-path * 0.5));

  // Waves gather sunlight into a net of lines on the bed.
  vec3 bed = vPos - toEye * path * 0.5;
  float net = noiseCyclic(bed * 2.0 / size + wave + drift).x;
  below *= 1.0 + 2.0 * ripples * exp(-abs(net) * 12.0);

  // The wave shifts the depth, so that the foam laps.
  float depth = path * abs(toEye.y);
  float lap = foam * (1.0 + 1.2 * wave.y) - depth;
  float froth = top * smoothstep(0.0, 0.25, lap);

  // Thin, pale crests show the waves where nothing is mirrored.
  float crest = 1.0 - smoothstep(0.0, 0.03 * (1.0 + foam), abs(wave.x));
  froth = max(froth, top * crest * ripples * (0.4 + wave.z));

  // The bed is lit already, so it goes in as emission.
  outColor = vec4(mix(deep * (1.0 - clear), vec3(0.95), froth), 1.0);
  outEmission = below * clear * (1.0 - froth);
  outRoughness = mix(0.14, 0.9, froth);
  outMetalic = 0.0;
  #include <lighting_forwardIn>
  #include <lighting_light>
  #include <lighting_env>
  #include <frag_out>
}
