// One layer of glass, over the lit scene.
PASS_INPUTS
#define DECLARES_LOOK
#include <pmrem>
#include <random>
#include "../internal/camera.glsl"
#include "../internal/surface.glsl"

uniform vec2 uResolution;
uniform int uSample;
out vec4 outColor;

// How far light is taken to travel through the glass, in cells.
const float THICKNESS = 1.0;

// What shows through: shifted by refraction, and scattered by roughness as samples add up.
vec4 behind(Geometry geometry, float roughness, float ior) {
  ivec3 seed = ivec3(gl_FragCoord.xy, uSample);
  vec3 scatter = vec3(hash(seed), hash(seed + 101), hash(seed + 211)) - 0.5;
  vec3 bent = refract(-geometry.toEye, geometry.normal, 1.0 / ior) + scatter * (uSample > 0 ? 2.0 * roughness * roughness : 0.0);
  vec4 clip = uProjection * (uView * vec4(geometry.position + bent * THICKNESS, 1.0));
  vec2 uv = clip.xy / clip.w * 0.5 + 0.5;
  bool inFront = textureLod(uDepth, uv, 0.0).r < gl_FragCoord.z;
  return textureLod(uRadiance, inFront ? gl_FragCoord.xy / uResolution : uv, 0.0);
}

void main() {
  Geometry geometry = Geometry(vPos, vNormal, towardsEye(vPos));
  Material material = Material(vColorAndEmission.rgb, vMaterial.x, vMaterial.y);
  float transparency = vMaterial.z;
  float ior = vMaterial.w;

  vec3 sun = sunlight() * sunVisibility(vPos, vNormal);
  vec3 body = material.albedo * (irradiance(vNormal) + sun * saturate(dot(vNormal, uToSun)));
  vec4 scene = behind(geometry, material.roughness, ior);
  vec3 tint = sqrt(material.albedo);
  vec4 through = mix(vec4(body, 1.0), vec4(scene.rgb * tint, scene.a), transparency * (1.0 - material.metallic));

  float ratio = (ior - 1.0) / (ior + 1.0);
  vec3 reflectance = mix(vec3(ratio * ratio), material.albedo, material.metallic);
  vec3 mirrored = fresnelSchlick(reflectance, saturate(dot(vNormal, geometry.toEye)));
  vec3 halfway = normalize(uToSun + geometry.toEye + 1e-6);
  vec3 glint = PI * sun * saturate(dot(vNormal, uToSun)) * specularLobe(geometry, material.roughness, uToSun, halfway);
  vec3 reflection = pmrem(reflect(-geometry.toEye, vNormal), material.roughness) + min(glint, 200.0);
  outColor = mix(through, vec4(reflection, 1.0), vec4(mirrored, luminance(mirrored)));
  outColor.rgb += material.albedo * vColorAndEmission.a;
}
