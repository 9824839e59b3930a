// The figure of a sprite or a particle, tested against the scene's depth. A WITH_ define names each figure in the draw.
#include <common>
PASS_INPUTS
#include "../../internal/camera.glsl"

const int DISC = 0;
const int BAR = 1;
const int RING = 2;
const int SPARK = 3;
const int GLOW = 4;
const int STAR = 5;
const int TRIANGLE = 6;
const int DIAMOND = 7;
const int BEAM = 8;

const int SOFT = 1;
const int CLINGING = 2;
const int ON_TOP = 3;

// What glass and other see-through surfaces leave of a billboard behind them.
const float THROUGH_GLASS = 0.55;

// Premultiplied.
uniform sampler2D uImage;

in vec2 vPlace;
in float vAway;
flat in vec4 vColor;
flat in ivec4 vKinds;
flat in vec4 vForm;
flat in float vHeight;

// The light to add and the coverage; and how much of what is behind is taken away. So one draw can both add and cover.
layout(location = 0, index = 0) out vec4 outLight;
layout(location = 0, index = 1) out vec4 outHidden;

// The share of a pixel that lies where a distance is negative.
float inside(float away) { return saturate(0.5 - away / max(length(vec2(dFdx(away), dFdy(away))), 1e-6)); }

// To a polygon or a star whose tips lie on the unit circle, one of them straight up. `notch` is the radius half way between two.
float pointed(vec2 p, float tips, float notch) {
  float sector = PI / tips;
  float turned = abs(mod(atan(p.x, p.y + 1e-9) + sector, 2.0 * sector) - sector);
  vec2 edge = normalize(notch * vec2(sin(sector), cos(sector)) - vec2(0.0, 1.0));
  return dot(length(p) * vec2(sin(turned), cos(turned)) - vec2(0.0, 1.0), vec2(-edge.y, edge.x));
}

// To a box with slightly round corners.
float box(vec2 p, vec2 reach) {
  float rounding = 0.25 * min(reach.x, reach.y);
  vec2 past = abs(p) * reach - reach + rounding;
  return length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - rounding;
}

// Falls from 1 in the middle to exactly 0 at 1, with a hot core.
float halo(float away) {
  float left = saturate(1.0 - away * away);
  return left * left * left / (1.0 + 14.0 * away * away);
}

float coverage(int figure, vec2 p) {
  float radius = length(p);
  vec2 folded = abs(p);
#ifdef WITH_DISC
  if (figure == DISC) return inside(radius - 1.0);
#endif
#ifdef WITH_BAR
  if (figure == BAR) return inside(box(p, vec2(vForm.w, 1.0)));
#endif
#ifdef WITH_RING
  if (figure == RING) return inside(radius - 1.0) - inside(radius - 1.0 + vForm.x);
#endif
#ifdef WITH_SPARK
  if (figure == SPARK) return max(inside(sqrt(folded.x + 1e-3) + sqrt(folded.y + 1e-3) - 1.03), 0.35 * halo(radius));
#endif
#ifdef WITH_GLOW
  if (figure == GLOW) return halo(radius);
#endif
#ifdef WITH_STAR
  if (figure == STAR) return inside(pointed(p, 5.0, 0.44));
#endif
#ifdef WITH_TRIANGLE
  if (figure == TRIANGLE) return inside(pointed(p, 3.0, 0.5));
#endif
#ifdef WITH_DIAMOND
  if (figure == DIAMOND) return inside(folded.x + folded.y - 1.0);
#endif
#ifdef WITH_BEAM
  if (figure == BEAM) return halo(folded.x) * (1.0 - smoothstep(0.8, 1.0, folded.y));
#endif
  // A shadow's blob.
  return 1.0 - smoothstep(0.0, 1.0, radius);
}

// How far a surface lies behind this fragment.
float gapTo(sampler2D depths) {
  float depth = texelFetch(depths, ivec2(gl_FragCoord.xy), 0).r;
  return depth < 1.0 ? vAway - viewPosition(vec2(0.5), depth).z : 1e20;
}

float shownBefore(float gap) {
  // A billboard that lies on a surface must not fight with it.
  float slack = 2e-4 * abs(vAway) + 0.1 * (abs(dFdx(vAway)) + abs(dFdy(vAway)));
  float soft = saturate(gap / (0.3 * vHeight + 1e-9));
  float hard = step(-slack, gap);
  return vKinds.z == ON_TOP ? 1.0 : vKinds.z == SOFT ? soft : vKinds.z == CLINGING ? hard * saturate(2.0 - 2.0 * gap / vHeight) : hard;
}

void main() {
  int figure = vKinds.x;
  float count = vForm.z;
  float along = (0.5 * vPlace.x + 0.5) * count;
  vec2 p = vec2(2.0 * (along - clamp(floor(along), 0.0, count - 1.0)) - 1.0, vPlace.y);
  vec4 color = vec4(coverage(figure, p));
#ifdef WITH_IMAGE
  vec2 uv = 0.5 * vPlace * vec2(count, 1.0);
  vec4 texel = textureGrad(uImage, 0.5 * p + 0.5, dFdx(uv), dFdy(uv)) * inside(abs(vPlace.x) - 1.0) * inside(abs(vPlace.y) - 1.0);
  color = figure > BEAM && vKinds.z != CLINGING ? texel : color;
#endif
  color *= vec4(vColor.rgb, 1.0) * vColor.a;
  bool additive = (vKinds.w & 1) == 1;

#ifdef WITH_FILL
  float reached = figure == RING && count == 1.0 ? 0.5 + atan(-p.x, 1e-9 - p.y) / (2.0 * PI) : along / count;
  float lit = vForm.y >= 1.0 ? 1.0 : vForm.y <= 0.0 ? 0.0 : saturate(0.5 + (vForm.y - reached) / clamp(fwidth(reached), 1e-6, 0.05));
  color *= mix(additive ? vec4(0.08) : vec4(0.03, 0.03, 0.03, 0.8), vec4(1.0), lit);
#endif

  float shown = shownBefore(gapTo(uDepth));
#ifdef HAS_SOLID_DEPTH
  shown = max(shown, THROUGH_GLASS * shownBefore(gapTo(uSolidDepth)));
#endif
  color *= shown;
  // Over a transparent background, added light brings its own coverage.
  outLight = vec4(color.rgb, additive ? saturate(max(color.r, max(color.g, color.b))) : color.a);
  outHidden = vec4(vec3(additive ? 0.0 : color.a), outLight.a);
}
