// City: towers, streets and parks, rising towards the centre.
#include <sdf>
#include <random>
#include <uni_box>
#pragma box -32,0,-32 31,51,31

uniform int seed = 1;         // @range(1, 100) Each gives another city
uniform int blocks = 4;       // @range(2, 5) Blocks along the shorter side
uniform float downtown = 0.7; // @range(0, 1) How much lower the outskirts are
uniform float parks = 0.2;    // @range(0, 1) The share of blocks left green
uniform float lit = 0.3;      // @range(0, 1) The share of windows that are lit
uniform vec3 walls = vec3(0.8, 0.72, 0.6);  // @color Most buildings
uniform vec3 accent = vec3(0.6, 0.17, 0.09); // @color The others

const vec3 ROAD = vec3(0.08, 0.085, 0.11);
const vec3 CONCRETE = vec3(0.42);
const vec3 LAWN = vec3(0.2, 0.45, 0.1);
const vec3 LAMP = vec3(1.0, 0.65, 0.12);
const vec3 GLASS = vec3(0.03, 0.07, 0.13);

// A filled cell: only the sign of the distance matters.
SDFResult paint(vec3 color) {
  return SDFResult(-1.0, vec3(0.0), 0.0, vec4(color, 1.0));
}

SDFResult D(vec3 p) {
  // Buildings want whole cells, counted from the box's corner.
  vec3 cell = floor(p - uBoxCenter + uBoxHalfSize);
  float side = 2.0 * min(uBoxHalfSize.x, uBoxHalfSize.z);
  float pitch = max(floor(side / float(blocks)), 8.0);
  vec2 block = floor(cell.xz / pitch);
  vec2 within = abs(cell.xz + 0.5 - (block + 0.5) * pitch);
  float inset = floor(0.5 * pitch - max(within.x, within.y));

  // One hash for a whole block, so that all its cells agree.
  vec3 luck = hash3(ivec3(block, seed));
  vec2 place = (block + 0.5) * pitch / uBoxHalfSize.xz - 1.0;
  float rise = 1.0 - downtown * min(dot(place, place) * 1.3, 1.0);
  float tall = (2.0 * uBoxHalfSize.y - 5.0) * rise;
  float roof = 2.0 + 3.0 * floor(tall * (0.5 + 0.5 * luck.y) / 3.0);

  if (cell.y < 1.0) return paint(ROAD);
  // A block that the box cuts short is left as a park.
  vec2 spare = 2.0 * uBoxHalfSize.xz - (block + 1.0) * pitch;
  bool park = luck.x < parks || min(spare.x, spare.y) < 0.0;
  if (cell.y < 2.0 && inset > 1.0) return paint(park ? LAWN : CONCRETE);

  // `within` is mirrored, so one tree makes four.
  vec3 q = vec3(within - floor(pitch * 0.2) - 0.5, cell.y - 5.0);
  if (park && length(q) < pitch * 0.15) return paint(LAWN * 0.45);
  if (park && length(q.xy) < 0.8 && q.z < 0.0) return paint(ROAD);

  // Towers step back as they rise, and wear a hut on the roof.
  float ledge = 2.0 + 3.0 * max(ceil(roof * 0.22), 4.0);
  float front = cell.y > ledge ? 4.0 : 3.0;
  if (!park && cell.y <= roof && inset >= front) {
    bool window = inset == front && mod(cell.y, 3.0) < 2.0
        && mod(floor(within.x) + floor(within.y), 2.0) == 1.0;
    float lamp = hash(ivec3(cell / vec3(1.0, 3.0, 1.0)));
    if (window) return paint(lamp < lit ? LAMP : GLASS);
    if (luck.z > 0.7) return paint(walls * vec3(0.25, 0.5, 0.75));
    return paint(luck.z < 0.3 ? accent : walls);
  }
  bool hut = !park && cell.y <= roof + 2.0 && inset > front + 1.0;
  return SDFResult(hut ? -1.0 : 1.0, p, 0.0, vec4(CONCRETE, 1.0));
}
