// Wind: bends the model, more at the top than at the foot.
#include <vert_h>
#include <noise_cyclic>
#include <uni_box>
#include <uni_time>

uniform float bend = 0.16;     // @range(0, 0.5) As a share of the height
uniform float direction = 20.0; // @range(-180, 180) In degrees; 0 blows along X
uniform float flutter = 0.4;   // @range(0, 1) Small, quick shivers
uniform float speed = 1.0;     // @range(0, 4) How fast the gusts come

// Handed on to wind.frag: 0 in a lull, 1 in a gust.
out float vGust;

void main() {
  #include <vert_in>
  // From 0 at the foot to 1 at the top, whatever the size.
  float tall = 2.0 * uBoxHalfSize.y;
  vec3 p = (outPos - uBoxCenter) / tall;
  float height = saturate(p.y + 0.5);

  // Gusts are waves that travel downwind.
  vec2 way = vec2(cos(radians(direction)), -sin(radians(direction)));
  float time = uTime * speed;
  float phase = time * 2.0 - dot(p.xz, way) * 4.0 - height * 2.0;
  float gust = 0.5 + 0.5 * sin(phase + 3.0);

  // The square keeps the foot planted, and the dip keeps a leaning
  // stem from growing longer. Both depend on the position alone,
  // so faces that share a corner cannot tear apart.
  float lean = bend * height * height * (0.25 + 0.75 * gust);
  outPos += tall * lean * vec3(way.x, -0.6 * lean, way.y);
  vec3 shiver = noiseCyclic(p * 9.0 + time * 3.0);
  outPos += tall * 0.04 * flutter * height * shiver;

  vGust = gust * height;
  #include <vert_out>
}
