// Blob: glossy drops that melt together inside a block of voxels.
#define RM_STEPS 48
#include <common>
#include <frag_h>
#include <rm_h>
#include <uni_time>

uniform vec3 inner = vec3(0.85, 0.02, 0.2); // @color Near the middle
uniform vec3 outer = vec3(1.0, 0.55, 0.03); // @color Far from it
uniform int drops = 7;       // @range(2, 8) How many circle the middle one
uniform float radius = 0.28; // @range(0.1, 0.35) As a share of the room
uniform float melt = 0.35;   // @range(0, 0.6) How readily they join
uniform float speed = 0.6;   // @range(0, 3) How fast they wander

// D runs at every step of the ray, so main places the drops once.
vec3 centres[8];
float size = 1.0;

SDFResult D(vec3 p) {
  vec3 q = (p - uBoxCenter) / size;
  float d = sdSphere(q, radius * 1.7);
  for (int i = 0; i < drops; i++) {
    // A smooth union grows a neck between shapes that come close.
    d = opSmoothUnion(d, sdSphere(q - centres[i], radius), melt);
  }
  vec3 color = mix(inner, outer, smoothstep(0.55, 1.3, length(q)));
  // The march measures in cells.
  return SDFResult(d * size, q, 0.0, vec4(color, 1.0));
}

void main() {
  #include <frag_in>
  size = min(uBoxHalfSize.x, min(uBoxHalfSize.y, uBoxHalfSize.z));
  for (int i = 0; i < 8; i++) {
    // Three rhythms that differ keep the drops from lining up.
    vec3 phase = float(i) * vec3(2.4, 1.1, 2.4) + vec3(0.0, 0.5, 1.6);
    vec3 swing = sin(phase + uTime * speed * vec3(1.0, 1.3, 0.8));
    centres[i] = swing * (0.9 - radius);
  }

  // The voxels are only a window, and the ray goes on behind them.
  // A solid block shows the drops whole; other shapes cut them.
  #include <rm_ray_obj>
  SDFResult hit;
  if (!march(rayPos, rayDir, hit)) discard;
  #include <rm_out_obj>

  // A little glow passes for light scattered inside the drops.
  outColor.rgb = hit.matparam.rgb;
  outEmission = hit.matparam.rgb * 0.12;
  outRoughness = 0.22;
  outMetalic = 0.0;
  #include <frag_out>
}
