// A sprite, a particle or a shadow for each instance. BillboardBuffer.java packs the attributes.
#include "../../internal/billboard.glsl"

layout(location = 0) in vec4 aCenterAndAngle;
layout(location = 1) in vec4 aAcrossAndWidth;
layout(location = 2) in vec4 aUpAndHeight;
layout(location = 3) in vec4 aColor;
// Thickness, fill, count, and the four kinds at four bits each.
layout(location = 4) in vec4 aForm;

void main() {
  ivec4 kinds = (ivec4(aForm.w) >> ivec4(0, 4, 8, 12)) & 15;
  place(Billboard(aCenterAndAngle.xyz, vec2(aAcrossAndWidth.w, aUpAndHeight.w), aCenterAndAngle.w, aAcrossAndWidth.xyz,
      aUpAndHeight.xyz, aColor, kinds, aForm.xyz), vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0);
}
