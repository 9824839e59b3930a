// One layer of glass, over the lit scene.
PASS_INPUTS
#define DECLARES_LOOK
#define facetBehind uRadiance
#define facetBehindDepth uDepth
#define facetWideBehind uWideRadiance
#define facetWideBehindDepth uWideDepth
#include <pmrem>
#include <random>
#include "../internal/camera.glsl"
#include "../internal/behind.glsl"
#include "../internal/gbuffer.glsl"
#include "../internal/lamps.glsl"
#include "../internal/surface.glsl"
#ifdef IS_MESH
#include "../internal/mesh_surface.glsl"
#endif

uniform int uSample;

layout(location = 0) out vec4 outColor;
layout(location = 1) out vec4 outSurface;
layout(location = 2) out vec4 outEmitted;

// How far light is taken to travel through the glass, in cells. A mesh may be far smaller than one.
#ifdef IS_MESH
uniform float uThickness;
#else
const float uThickness = 1.0;
#endif
const int FROST_TAPS = 10;
const float GOLDEN_ANGLE = 2.39996323;
const mat2 NEXT_TAP = mat2(cos(GOLDEN_ANGLE), sin(GOLDEN_ANGLE), -sin(GOLDEN_ANGLE), cos(GOLDEN_ANGLE));

// What shows through: shifted by refraction, and blurred. What stands before the glass is kept out of the blur.
vec4 behind(Geometry geometry, float frost, float ior) {
  vec2 uv = facetPlaceBehind(geometry.position + refract(-geometry.toEye, geometry.normal, 1.0 / ior) * uThickness);
  vec4 sum = facetLightBehind(uv);
  float pixels = frost * uGlassBlurSize * 0.02 * min(facetWholeSize.x, facetWholeSize.y);
  if (pixels < 0.5) return sum;
  float count = 0.01;
  sum *= count;
  float turn = fract(dot(gl_FragCoord.xy, vec2(0.754877, 0.569840)) + float(uSample) * 0.618034);
  float along = hash(ivec3(gl_FragCoord.xy, uSample));
  vec2 direction = vec2(cos(TPI * turn), sin(TPI * turn)) * pixels;
  for (int i = 0; i < FROST_TAPS; i++) {
    vec2 tap = facetToWhole(uv) + direction * sqrt((float(i) + along) / float(FROST_TAPS)) / facetWholeSize;
    float weight = step(gl_FragCoord.z, textureLod(uWideDepth, tap, 0.0).r);
    sum += weight * textureLod(uWideRadiance, tap, 0.0);
    count += weight;
    direction = NEXT_TAP * direction;
  }
  return sum / count;
}

void main() {
  vec4 color = vec4(vColorAndEmission.rgb, 1.0);
  vec3 normal = gl_FrontFacing ? vNormal : -vNormal;
  vec2 response = vMaterial.xy;
  vec3 emission = color.rgb * vColorAndEmission.a;
#ifdef IS_MESH
  float environment = 1.0;
  facetShadeMesh(color, normal, response.x, response.y, emission, environment);
#endif
  Geometry geometry = Geometry(vPos, normal, towardsEye(vPos));
  Material material = Material(color.rgb, response.x, response.y);
  float transparency = vMaterial.z * (1.0 - material.metallic);
  float ior = vMaterial.w;
  float frost = uGlassBlurStrength * pow(material.roughness + 1e-12, uGlassMaskPower);

  vec3 sun = sunlight() * sunVisibility(vPos, normal);
  vec3 body = material.albedo * (irradiance(normal) + sun * saturate(dot(normal, uToSun)));
  vec4 scene = behind(geometry, frost, ior);
  vec3 tint = pow(material.albedo + 1e-6, vec3(uGlassTintStrength));
  vec4 through = mix(vec4(body, 1.0), vec4(scene.rgb * tint, scene.a), transparency);

  float ratio = (ior - 1.0) / (ior + 1.0);
  vec3 reflectance = mix(vec3(ratio * ratio), material.albedo, material.metallic);
  vec3 mirrored = fresnelSchlick(reflectance, saturate(dot(normal, geometry.toEye)));
  vec3 halfway = normalize(uToSun + geometry.toEye + 1e-6);
  vec3 glint = PI * sun * saturate(dot(normal, uToSun)) * specularLobe(geometry, material.roughness, uToSun, halfway);
  vec3 reflection = min(pmrem(reflect(-geometry.toEye, normal), material.roughness) + glint, 200.0);

  outColor = mix(through, vec4(reflection, 1.0), vec4(mirrored, luminance(mirrored)));
  outColor.rgb += emission;
#ifdef HAS_EMITTED
  outEmitted = vec4(emission + transparency * tint * texelFetch(uEmitted, ivec2(gl_FragCoord.xy), 0).rgb, 1.0);
#ifdef IS_MESH
  outEmitted.rgb -= facetUnlitColor;
#endif
#endif
#ifdef HAS_LAMPS
  outColor.rgb += min(facetLitByLamps(geometry, Material(material.albedo * (1.0 - transparency), material.roughness, material.metallic)), 60.0);
#endif
#if defined(SHOW_GLASS)
  outColor = vec4(tint * mix(0.25, 1.0, frost), 1.0);
#elif defined(SHOW_FROST)
  outColor = scene;
#endif
  outSurface = vec4(packNormal(normal), packPair(material.roughness, 0.0), packPair(material.metallic, FACET_SEE_THROUGH));
}
