// What a ray found, ready to be lit. TraceMaterial.java describes the texels of a material.
#ifdef VOXEL_STYLE
#include "../../internal/voxel_style.glsl"
#endif

uniform float uLift;

struct Surface {
  vec3 position;
  // Both face the ray that came: the one that is shaded by, and that of the plane.
  vec3 normal;
  vec3 plane;
  vec3 albedo;
  vec3 emission;
  float roughness;
  float metallic;
  // Of a non-metal, seen straight on.
  float reflectance;
  // The share of the light that is not mirrored and goes through, and the colour that it takes.
  float transparency;
  vec3 tint;
  // The index of refraction before the surface over that behind it.
  float ratio;
  // A point in a cloud, which has no normal and scatters by its phase.
  bool inVolume;
  float phase;
  bool ground;
};

Surface plainSurface(vec3 position, vec3 normal, vec3 albedo) {
  return Surface(position, normal, normal, albedo, vec3(0.0), 1.0, 0.0, 0.0, 0.0, vec3(1.0), 1.0, false, 0.0, false);
}

Surface volumePoint(vec3 position, vec3 albedo, float phase) {
  Surface point = plainSurface(position, vec3(0.0), albedo);
  point.inVolume = true;
  point.phase = phase;
  return point;
}

// A matte ground has no sheen, so that it matches the backdrop.
Surface groundAt(vec3 position) {
  Surface ground = plainSurface(vec3(position.x, uFloor, position.z), vec3(0.0, 1.0, 0.0), uGroundColor);
  ground.roughness = uGroundShadowOnly ? 1.0 : uGroundRoughness;
  ground.reflectance = 0.04 * saturate(4.0 - 4.0 * ground.roughness);
  ground.ground = true;
  return ground;
}

#ifdef WITH_GLASS
// `before` and `behind` are the materials of the glass on each side, or 0 for air.
void makeGlass(inout Surface surface, int before, int behind) {
  vec4 from = before == 0 ? vec4(0.0, 1.0, 1.0, 0.0) : vectorAt(before + 2);
  vec4 to = behind == 0 ? vec4(0.0, 1.0, 1.0, 0.0) : vectorAt(behind + 2);
  bool leaves = from.w > 0.0;
  if (to.y <= 0.0) {
    surface.transparency = 0.0;
  } else {
    // Half of the tint on the way in, and half on the way out. Two kinds of glass that touch have no skin between them.
    float tinting = leaves && to.w > 0.0 ? 0.0 : 0.5 * uGlassTintStrength * max(from.w, to.w);
    surface.tint = pow(surface.albedo + 1e-6, vec3(tinting));
    surface.ratio = from.z / to.z;
    float contrast = (from.z - to.z) / (from.z + to.z);
    surface.reflectance = leaves ? contrast * contrast : surface.reflectance;
    surface.transparency = leaves || behind == 0 ? 1.0 : surface.transparency;
    surface.metallic = leaves ? 0.0 : surface.metallic;
    surface.emission = behind == 0 ? vec3(0.0) : surface.emission;
  }
}
#endif

// A shadow does without the maps.
Surface surfaceOf(Hit hit, vec3 origin, vec3 direction, bool mapped) {
  Instance instance = instanceAt(max(hit.instance, 0));
  vec3 position = origin + direction * hit.distance;
  vec3 plane = vec3(0.0, 1.0, 0.0);
  vec3 normal = plane;
  vec3 color = vec3(1.0);
  vec3 glow = vec3(1.0);
  int material = 0;
  int before = 0;
  int behind = 0;
#ifdef WITH_VOXELS
  int side = int(hit.place.x);
  plane = vec3(equal(ivec3(side >> 1), ivec3(0, 1, 2))) * float(1 - 2 * (side & 1));
  normal = plane;
  int table = instance.materials + side * instance.sideStride;
  material = table + (hit.part == 0 ? hit.cells.x : hit.part) * instance.entryStride;
  before = hit.cells.x == 0 ? 0 : table + hit.cells.x * instance.entryStride;
  behind = hit.cells.y == 0 ? 0 : table + hit.cells.y * instance.entryStride;
#ifdef VOXEL_STYLE
  if (!instance.standIn) facetStyleVoxel(vec4(position, 1.0) * instance.toLocal, vec3(0.0), color, normal);
  glow = color;
#endif
#endif
#ifdef WITH_MESHES
  if (instance.entryStride == 0) {
    uvec4 sideV = bitsAt(hit.part + 2);
    plane = cross(vectorAt(hit.part + 1).xyz, uintBitsToFloat(sideV.xyz));
    plane /= largest(abs(plane));
    normal = mat3(vectorAt(hit.part + 3).xyz, vectorAt(hit.part + 4).xyz, vectorAt(hit.part + 5).xyz)
        * vec3(1.0 - hit.place.x - hit.place.y, hit.place);
    int axis = abs(plane.x) > 0.999 ? 0 : abs(plane.y) > 0.999 ? 2 : 4;
    material = instance.materials + instance.sideStride * (axis + int(dot(plane, step(0.999, abs(plane))) < 0.0));
    bool front = dot(plane, vec4(direction, 0.0) * instance.toLocal) < 0.0;
    vec4 more = vectorAt(instance.maps + 2);
    color = srgbToLinear(unpackColor(sideV.w).rgb);
    glow = vec3(front ? 1.0 : more.z);
#ifdef WITH_MAPS
    if (mapped) color *= mix(vec3(1.0), srgbToLinear(mapAt(instance.maps, 0, hit.part, hit.place).rgb), more.x);
#ifdef WITH_EMITTERS
    glow *= srgbToLinear(mapAt(instance.maps, 1, hit.part, hit.place).rgb);
#endif
#endif
    plane = front ? plane : -plane;
    normal = instance.low.y == 1 ? plane : normal * sign(dot(normal, plane)) + 1e-6 * plane;
    before = front ? 0 : material;
    behind = front || vectorAt(material + 2).y <= 0.0 ? material : 0;
  }
#endif
  mat3 toScene = mat3(instance.toLocal);
  vec4 first = vectorAt(material);
  vec4 second = vectorAt(material + 1);
  vec4 third = vectorAt(material + 2);
  Surface surface = plainSurface(position, normalize(toScene * plane), first.rgb * color);
#if defined(WITH_MESHES) || defined(VOXEL_STYLE)
  surface.normal = normalize(toScene * normal);
#endif
  surface.roughness = first.a;
  surface.emission = second.rgb * glow;
  surface.metallic = second.a;
  surface.reflectance = third.x;
#ifdef WITH_GLASS
  surface.transparency = third.y;
  makeGlass(surface, before, behind);
#endif
  if (hit.instance == GROUND) surface = groundAt(position);
  return surface;
}

// How far a ray starts from the surface that it leaves. It covers the rounding of the position.
float lift(vec3 position) { return uLift + 2e-6 * largest(abs(position)); }

vec3 leaving(Surface surface, bool through) {
  return surface.position + surface.plane * (lift(surface.position) * (through ? -1.0 : 1.0));
}
