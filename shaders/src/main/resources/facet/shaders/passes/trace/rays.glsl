// Finds what a ray meets. TraceScene.java, VoxelGrid.java, Triangles.java and Bvh.java describe what is read here.

// The first node of the top level, and the first instance, which follows its last node.
uniform int uTopLevel;
uniform int uInstances;
// The height of the ground, or far below everything.
uniform float uFloor;

const int NOTHING = 0;
const int GROUND = -1;
const int INSTANCE_TEXELS = 6;
const int TRIANGLE_TEXELS = 7;
const int MATERIAL_TEXELS = 4;

struct Instance {
  mat3x4 toLocal;
  // Of voxels: the box of cells.
  ivec3 low;
  ivec3 high;
  // The table of chunks, or the first node of the triangles' tree.
  int root;
  int materials;
  // In texels, from the material of one entry or side to the next. A mesh has no entries.
  int entryStride;
  int sideStride;
  // Voxels that stand for a shape which only a user's material can draw.
  bool standIn;
  int maps;
};

struct Hit {
  float distance;
  // An address, NOTHING or GROUND.
  int instance;
  // Of voxels: the entry of the face that is met, or 0 for air. Of a mesh: the triangle's address.
  int part;
  // Of voxels: the entry of the glass that the ray leaves, and that of the cell that it meets.
  ivec2 cells;
  // Of voxels: the side. Of a mesh: the barycentric place.
  vec2 place;
};

// The material of the glass in which the last ray started, or 0.
int startMedium;

Instance readInstance(int address) {
  ivec4 low = ivec4(bitsAt(address + 3));
  ivec4 high = ivec4(bitsAt(address + 4));
  ivec4 more = ivec4(bitsAt(address + 5));
  mat3x4 toLocal = mat3x4(vectorAt(address), vectorAt(address + 1), vectorAt(address + 2));
  return Instance(toLocal, low.xyz, high.xyz, low.w, high.w, more.x, more.y, more.z != 0, more.w);
}

#ifdef ONE_INSTANCE
Instance onlyInstance;
#define instanceAt(address) onlyInstance
#else
#define instanceAt(address) readInstance(address)
#endif

#ifdef WITH_VOXELS
const uint LEAST_EMPTY = 1u << 28;

// The word of a cell, or of its whole chunk. `block` is the address of the chunk's cells, or 0 if they are all alike.
// `gap` is above 0 along each axis on which a mirrored ray has yet to reach the box of those cells.
uint cellWord(Instance model, ivec3 cell, ivec3 mirror, out int block, out ivec3 gap) {
  ivec3 chunk = cell >> 5;
  ivec3 chunks = (model.high + 31) >> 5;
  ivec4 slot = ivec4(bitsAt(model.root + (chunk.y * chunks.z + chunk.z) * chunks.x + chunk.x));
  ivec3 at = (cell & 31) - (slot.yyy >> ivec3(0, 8, 16) & 255);
  ivec3 size = slot.zzz >> ivec3(0, 8, 16) & 255;
  ivec3 rest = size - 1 - at;
  ivec3 outside = at | rest;
  block = slot.w;
  gap = -(at & ~mirror | rest & mirror);
  uint own = wordAt(block + (at.y * size.z + at.z) * size.x + at.x);
  return (outside.x | outside.y | outside.z) < 0 ? uint(slot.x) : own;
}

int entryOf(uint word) { return word < LEAST_EMPTY ? int(word) & 0xffff : 0; }

// Walks in a mirrored space, where the ray rises along every axis, from one empty box to the next.
void walkVoxels(Instance model, int address, vec3 origin, vec3 direction, inout Hit hit) {
  bvec3 falls = lessThan(direction, vec3(0.0));
  ivec3 mirror = -ivec3(falls);
  origin = mix(origin, -origin, falls);
  direction = max(abs(direction), 1e-12);
  vec3 pace = 1.0 / direction;
  vec3 low = mix(vec3(model.low), vec3(-model.high), falls);
  vec3 high = mix(vec3(model.high), vec3(-model.low), falls);
  float enters = largest((low - origin) * pace);
  float leaves = smallest((high - origin) * pace);
  float end = min(leaves, hit.distance);
  float t = max(enters, 0.0);
  vec3 cell = clamp(floor(origin + direction * t), low, high - 1.0);
  uint octant = uint((mirror.x & 4) | (mirror.y & 8) | (mirror.z & 16));
  bool met = false;
  // A ray that starts on the true shape must first get clear of its stand-in.
  bool clear = !model.standIn || enters > 0.0;
  int inside = 0;
  int block;
  ivec3 gap;
  uint word = 0u;
#ifdef WITH_GLASS
  int first = model.materials + entryOf(cellWord(model, ivec3(cell) ^ mirror, mirror, block, gap)) * model.entryStride;
  if (enters < 0.0 && t < end && vectorAt(first + 2).y > 0.0) {
    inside = (first - model.materials) / model.entryStride;
    startMedium = first;
  }
#endif
  bool going = t < end;
  if (going) do {
    ivec3 whole = ivec3(cell);
    word = cellWord(model, whole ^ mirror, mirror, block, gap);
    met = entryOf(word) != inside;
    int code = word < LEAST_EMPTY ? 1 : int(word >> octant) & 15;
#ifdef WITH_STAND_INS
    met = met && clear;
    clear = clear || code >= 4 || block == 0;
#endif
    int span = code + (code * code * code * 21 >> 12);
    ivec3 spans = ivec3(gap.x > 0 ? gap.x : span, gap.y > 0 ? gap.y : span, gap.z > 0 ? gap.z : span);
    vec3 far = vec3(block == 0 ? (whole & ~31) + (span << 5) : min(whole + spans, (whole | 31) + 1));
    vec3 exits = (far - origin) * pace;
    float next = smallest(exits);
    // One axis at a time, or a ray could slip between two cells that touch by an edge.
    bvec3 through = bvec3(exits.x == next, exits.x != next && exits.y == next, exits.x != next && exits.y != next);
    vec3 after = mix(clamp(floor(origin + direction * next), cell, min(far, high) - 1.0), far, through);
    cell = met ? cell : after;
    t = met ? t : next;
    going = !met && t < end;
  } while (going);

  bool emerges = !met && inside != 0 && t < hit.distance;
  if (!met && !emerges) return;
  vec3 entries = (cell - origin) * pace;
  float nearest = largest(entries);
  int side = entries.x == nearest ? 1 + mirror.x : entries.y == nearest ? 3 + mirror.y : 5 + mirror.z;
  int entry = met ? entryOf(word) : 0;
  int face = entry;
#ifdef WITH_PAINT
  int paint = entry == 0 ? 0 : int(word >> 16);
  face = paint == 0 ? entry : int(wordAt(block - 6 * paint + side));
#endif
  // It is negative for a ray that starts in a solid cell.
  hit = Hit(nearest, address, face, ivec2(inside, entry), vec2(side, 0.0));
}
#endif

// Goes on through a tree to the next leaf whose box the ray meets, and returns its item, or -1.
int nextLeaf(inout int node, int end, vec3 origin, vec3 pace, float reach) {
  int item = -1;
  if (node < end) do {
    uvec4 low = bitsAt(node);
    uvec4 high = bitsAt(node + 1);
    vec3 a = (uintBitsToFloat(low.xyz) - origin) * pace;
    vec3 b = (uintBitsToFloat(high.xyz) - origin) * pace;
    bool meets = max(largest(min(a, b)), 0.0) <= min(smallest(max(a, b)) * 1.000001, reach);
    item = meets ? int(low.w) : -1;
    node += meets ? 2 : int(high.w);
  } while (item < 0 && node < end);
  return item;
}

vec3 paceOf(vec3 direction) { return 1.0 / mix(direction, vec3(1e-12), lessThan(abs(direction), vec3(1e-12))); }

#ifdef WITH_MESHES
// 0 clamps, 1 repeats and 2 mirrors.
vec2 wrapped(vec2 uv, ivec2 modes) {
  return mix(mix(saturate(uv), fract(uv), equal(modes, ivec2(1))), 1.0 - abs(1.0 - mod(uv, 2.0)), equal(modes, ivec2(2)));
}

vec4 unpackColor(uint argb) { return vec4((ivec4(argb) >> ivec4(16, 8, 0, 24)) & 255) / 255.0; }

// The encoded colour of a mesh's texture, for 0, or of its glow map, for 1. It is white if there is none.
vec4 mapAt(int maps, int which, int triangle, vec2 place) {
  vec3 weights = vec3(1.0 - place.x - place.y, place);
  vec3 across = vec3(vectorAt(triangle + 3).w, vectorAt(triangle + 4).w, vectorAt(triangle + 5).w);
  ivec4 pictures = ivec4(bitsAt(maps));
  vec4 tiling = vectorAt(maps + 1);
  vec2 uv = wrapped(vec2(dot(across, weights), dot(vectorAt(triangle + 6).xyz, weights)) * tiling.xy + tiling.zw, pictures.zw);
  int picture = which == 0 ? pictures.x : pictures.y;
  ivec2 size = ivec2(wordAt(picture), wordAt(picture + 1));
  ivec2 texel = min(ivec2(uv * vec2(size)), size - 1);
  return picture == 0 ? vec4(1.0) : unpackColor(wordAt(picture + 2 + texel.y * size.x + texel.x));
}

void walkTriangles(Instance mesh, int address, vec3 origin, vec3 direction, bool anyWillDo, inout Hit hit) {
  vec3 pace = paceOf(direction);
  int node = mesh.root;
  int end = mesh.low.x;
  do {
    int item = nextLeaf(node, end, origin, pace, hit.distance);
    int triangle = end + max(item, 0) * TRIANGLE_TEXELS;
    vec4 corner = vectorAt(triangle);
    vec4 sideU = vectorAt(triangle + 1);
    uvec4 sideBits = bitsAt(triangle + 2);
    vec3 sideV = uintBitsToFloat(sideBits.xyz);
    vec3 normal = cross(sideU.xyz, sideV);
    vec3 start = origin - corner.xyz;
    vec3 across = cross(start, direction);
    float facing = -dot(direction, normal);
    vec3 found = vec3(dot(sideV, across), -dot(sideU.xyz, across), dot(start, normal)) / facing;
    float speed = dot(direction, direction);
    // A smooth surface is shaded as if it were round, so its own facets must not shadow it.
    bool grazes = facing * facing < corner.w * speed && found.z * found.z * speed < sideU.w;
    bool meets = item >= 0 && min(found.x, found.y) > -1e-5 && found.x + found.y < 1.00001
        && found.z > 0.0 && found.z < hit.distance && !grazes;
#ifdef WITH_CUTOUTS
    meets = meets && unpackColor(sideBits.w).a * mapAt(mesh.maps, 0, triangle, found.xy).a >= vectorAt(mesh.maps + 2).y;
#endif
    if (meets) hit = Hit(found.z, address, triangle, ivec2(0), found.xy);
    node = meets && anyWillDo ? end : node;
  } while (node < end);
}
#endif

void walk(int address, vec3 origin, vec3 direction, bool anyWillDo, inout Hit hit) {
  Instance instance = instanceAt(address);
  origin = vec4(origin, 1.0) * instance.toLocal;
  direction = vec4(direction, 0.0) * instance.toLocal;
#if defined(WITH_VOXELS) && defined(WITH_MESHES)
  if (instance.entryStride > 0) walkVoxels(instance, address, origin, direction, hit);
  else walkTriangles(instance, address, origin, direction, anyWillDo, hit);
#elif defined(WITH_VOXELS)
  walkVoxels(instance, address, origin, direction, hit);
#elif defined(WITH_MESHES)
  walkTriangles(instance, address, origin, direction, anyWillDo, hit);
#endif
}

// The nearest surface within a distance along a unit vector.
Hit trace(vec3 origin, vec3 direction, float reach, bool anyWillDo) {
  float toGround = (uFloor - origin.y) / min(direction.y, -1e-12);
  bool lands = direction.y < 0.0 && toGround > 0.0 && toGround < reach;
  Hit hit = Hit(lands ? toGround : reach, lands ? GROUND : NOTHING, 0, ivec2(0), vec2(0.0));
  startMedium = 0;
#ifdef ONE_INSTANCE
  walk(uInstances, origin, direction, anyWillDo, hit);
#else
  vec3 pace = paceOf(direction);
  int node = reach > 0.0 ? uTopLevel : uInstances;
  do {
    int item = nextLeaf(node, uInstances, origin, pace, hit.distance);
    if (item >= 0) walk(uInstances + item * INSTANCE_TEXELS, origin, direction, anyWillDo, hit);
    node = anyWillDo && hit.instance != NOTHING ? uInstances : node;
  } while (node < uInstances);
#endif
  return hit;
}
