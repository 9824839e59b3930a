// A mesh's standard material. MaterialUniforms.java sets the uniforms and the flags.
#include <common>
#include "camera.glsl"
#include "surface.glsl"

// The vertices' linear colour and alpha, or their weights.
in vec4 facetTint;
in vec2 facetUv2;

// The linear colour and the opacity.
uniform vec4 facetBaseColor;
// The tint and the texture's weight; the highlight and the cutoff; the glow and how unlit it is.
uniform vec4 facetMultiply;
uniform vec4 facetAdd;
uniform vec4 facetGlow;
// The colour of back faces and the strength of environment light.
uniform vec4 facetBacks;
// Tiling and offset.
uniform vec4 facetUvTransform;
// 1 where the normal, surface, occlusion or glow map lies on the second UV set.
uniform vec4 facetOnSecondUv;
// The strength of the normal map, and the direction of its green.
uniform vec2 facetBumps;

uniform sampler2D facetTexture;
uniform sampler2D facetNormalMap;
uniform sampler2D facetSurfaceMap;
uniform sampler2D facetOcclusionMap;
uniform sampler2D facetGlowMap;

// The part of the emission that only stands for an unlit colour, and is no glow.
vec3 facetUnlitColor = vec3(0.0);

// The tangents come from how the position and the place in the map change across the screen, so meshes need none.
vec3 facetBumped(vec3 normal, vec2 uv) {
  vec3 slope = texture(facetNormalMap, uv).rgb * (255.0 / 127.5) - vec3(128.0 / 127.5, 128.0 / 127.5, 1.0);
  vec2 alongX = dFdx(uv);
  vec2 alongY = dFdy(uv);
  float area = alongX.x * alongY.y - alongX.y * alongY.x;
  vec3 tangent = (dFdx(vPos) * alongY.y - dFdy(vPos) * alongX.y) / area;
  vec3 upwards = (dFdy(vPos) * alongX.x - dFdx(vPos) * alongY.x) / area;
  tangent -= normal * dot(normal, tangent);
  if (!(abs(area) > 1e-20 && dot(tangent, tangent) > 1e-16)) return normal;
  tangent = normalize(tangent);
  vec3 bitangent = cross(normal, tangent);
  bitangent *= dot(bitangent, upwards) < 0.0 ? -facetBumps.y : facetBumps.y;
  return normalize(mix(normal, normalize(mat3(tangent, bitangent, normal) * slope), facetBumps.x) + 1e-9);
}

// Takes the plain values that the vertex shader handed on, and applies the maps and switches.
void facetShadeMesh(inout vec4 color, inout vec3 normal, inout float roughness, inout float metallic, inout vec3 emission, inout float environment) {
  vec2 uv = vUv * facetUvTransform.xy + facetUvTransform.zw;
  color = facetBaseColor * facetTint;
#ifdef FACET_HAS_TEXTURE
  color *= mix(vec4(1.0), texture(facetTexture, uv), facetMultiply.w);
#endif
  color.rgb = color.rgb * facetMultiply.rgb + facetAdd.rgb;

#ifdef FACET_FLAT
  normal = normalize(cross(dFdx(vPos), dFdy(vPos)) * 1e6 + 1e-20);
#else
  normal = normalize(normal + 1e-9);
#endif
#ifdef FACET_HAS_NORMAL_MAP
  normal = facetBumped(normal, mix(uv, facetUv2, facetOnSecondUv.x));
#endif
#ifdef FACET_HAS_SURFACE_MAP
  vec2 factors = texture(facetSurfaceMap, mix(uv, facetUv2, facetOnSecondUv.y)).gb;
  roughness *= factors.x;
  metallic *= factors.y;
#endif
  environment = facetBacks.w;
#ifdef FACET_HAS_OCCLUSION_MAP
  environment *= texture(facetOcclusionMap, mix(uv, facetUv2, facetOnSecondUv.z)).r;
#endif
  emission = facetGlow.rgb;
#ifdef FACET_HAS_GLOW_MAP
  emission *= texture(facetGlowMap, mix(uv, facetUv2, facetOnSecondUv.w)).rgb;
#endif

#ifdef FACET_CUTOUT
  if (color.a < facetAdd.w) discard;
#endif
#ifndef FACET_BLENDS
  color.a = 1.0 - vMaterial.z;
#endif

  float unlit = facetGlow.w;
#ifdef FACET_SHOWS_WEIGHTS
  color.rgb = facetTint.rgb;
#endif
#ifdef FACET_SHOWS_BACKS
  if (!gl_FrontFacing) {
    color.rgb = facetBacks.rgb;
    unlit = 1.0;
  }
#endif
#ifdef FACET_IN_LIGHT
  // Black metal takes no light at all, where other black surfaces keep a sheen.
  facetUnlitColor = unlit * color.rgb;
  emission += facetUnlitColor;
  color.rgb *= 1.0 - unlit;
  metallic = mix(metallic, 1.0, unlit * unlit * unlit);
  roughness = mix(roughness, 1.0, unlit);
#endif
}
