// What the vertex shaders of sprites and particles share: turning a billboard to the camera, and lighting it.
#include <common>
#include "camera.glsl"
#ifdef WITH_LIGHT
#include <pmrem>
#include "lamps.glsl"
#endif

const int FACING_CAMERA = 0;
const int FACING_UPRIGHT = 1;
const int FIGURE_PICTURE = 12;

// A billboard that would be thinner than this many pixels is drawn at that size, and fainter, so that it does not flicker.
const float LEAST_PIXELS = 1.5;

uniform sampler2D uImage;

// Billboard.java and BillboardStyle.java describe the fields.
struct Billboard {
  vec3 center;
  vec2 size;
  float angle;
  vec3 across;
  vec3 up;
  vec4 color;
  // Figure, facing, meeting, and 1 if it is additive plus 2 if it is lit.
  ivec4 kinds;
  // Thickness, fill and count.
  vec3 form;
};

// From -1 to 1 over the billboard, and a little past that.
out vec2 vPlace;
// Its z in view space.
out float vAway;
flat out vec4 vColor;
flat out ivec4 vKinds;
// Thickness, fill, count, and the width of one figure over its height.
flat out vec4 vForm;
flat out float vHeight;

// A puff has no normal: it takes light from all around.
vec3 lightAt(vec3 position) {
#ifdef WITH_LIGHT
  vec3 sum = 0.5 * (irradiance(vec3(0.0, 1.0, 0.0)) + irradiance(towardsEye(position))) + 0.55 * sunlight();
  vec3 toLight;
  for (int i = 0; i < facetLampCount; i++) sum += 0.5 * facetLampLight(facetLamp(i), position, vec3(0.0), toLight);
  return sum;
#else
  return vec3(1.0);
#endif
}

// `corner` is from -1 to 1 at the billboard's own corners.
void place(Billboard billboard, vec2 corner) {
  vec3 center = (uView * vec4(billboard.center, 1.0)).xyz;
  vec3 toEye = mix(vec3(0.0, 0.0, 1.0), normalize(-center), uEye.w);
  vec3 across = mat3(uView) * billboard.across;
  vec3 up = mat3(uView) * billboard.up;
  vec2 size = billboard.size;
  if (billboard.kinds.x == FIGURE_PICTURE) {
    vec2 pixels = vec2(textureSize(uImage, 0));
    size.x *= pixels.x / pixels.y;
  }
  vForm = vec4(billboard.form, size.x / max(size.y, 1e-9));
  vHeight = size.y;
  size.x *= billboard.form.z;

  if (billboard.kinds.y == FACING_CAMERA) {
    vec2 streak = up.xy - toEye.xy * up.z / max(toEye.z, 0.05);
    float drawnOut = length(streak);
    up = drawnOut > 1e-6 ? vec3(streak / drawnOut, 0.0) : vec3(0.0, 1.0, 0.0);
    across = vec3(up.y, -up.x, 0.0);
    billboard.angle = drawnOut > 1e-6 ? 0.0 : billboard.angle;
    size = vec2(size.x * sqrt(size.y / max(size.y + drawnOut, 1e-9)), size.y + drawnOut);
  } else if (billboard.kinds.y == FACING_UPRIGHT) {
    vec3 sideways = cross(up, toEye);
    across = length(sideways) > 1e-4 ? normalize(sideways) : across;
  }

  float pixel = abs(pixelSpanAt(center));
  vec2 shown = max(size, LEAST_PIXELS * pixel);
  vColor = billboard.color;
  vColor.a *= size.x * size.y / (shown.x * shown.y);
  if (billboard.kinds.w >= 2) vColor.rgb *= lightAt(billboard.center);
#ifdef ONLY_EMITTED
  // A billboard glows if it adds its light, or is brighter than white.
  if ((billboard.kinds.w & 1) == 0 && all(lessThan(billboard.color.rgb, vec3(1.001)))) vColor.rgb = vec3(0.0);
#endif
  vKinds = billboard.kinds;

  // The rim leaves room for the edge's smoothing.
  vPlace = corner * (1.0 + pixel / shown);
  vec2 turn = vec2(cos(billboard.angle), sin(billboard.angle));
  vec2 offset = mat2(turn, -turn.y, turn.x) * (0.5 * shown * vPlace);
  vec3 position = center + across * offset.x + up * offset.y;
  vAway = position.z;
  gl_Position = uProjection * vec4(position, 1.0);
  // The near and far planes are fitted to what is solid. A billboard is cut off only at the eye.
  gl_Position.z = gl_Position.w - 0.002;
}
