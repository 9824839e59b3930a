// Ray-marched: a smooth shape, found within the voxels that carry it.
#include <common>
#include <frag_h>
#include <rm_h>
#include <uni_time>

uniform vec3 ball = vec3(0.9, 0.25, 0.1); // @color
uniform vec3 ring = vec3(0.1, 0.45, 0.9); // @color
uniform float melt = 0.3; // @range(0, 0.6) How the two flow together

// The distance to the shape. p is in the model's cells.
SDFResult D(vec3 p) {
  vec3 reach = uBoxHalfSize;
  float size = min(reach.x, min(reach.y, reach.z));
  vec3 q = (p - uBoxCenter) / size;

  vec3 lift = vec3(0.0, 0.4 * cos(uTime * 2.0), 0.0);
  SDFResult shape = opSmoothUnion(
      SDFResult(sdSphere(q - lift, 0.5), q, 0.0, vec4(ball, 1.0)),
      SDFResult(sdTorus(q, 0.72, 0.2), q, 1.0, vec4(ring, 1.0)),
      melt);
  shape.d *= size;
  return shape;
}

void main() {
  #include <frag_in>
  #include <rm_ray_obj>
  SDFResult hit;
  if (!march(rayPos, rayDir, hit)) discard;
  #include <rm_out_obj>

  outColor.rgb = hit.matparam.rgb;
  outRoughness = 0.3;
  #include <frag_out>
}
