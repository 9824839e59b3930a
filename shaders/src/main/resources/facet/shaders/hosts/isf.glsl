// What the Interactive Shader Format declares, in both stages.
uniform int PASSINDEX;
uniform vec2 RENDERSIZE;
uniform float TIME;
uniform float TIMEDELTA;
uniform vec4 DATE;
uniform int FRAMEINDEX;

#ifdef IS_VERTEX
out vec2 isf_FragNormCoord;

// Two triangles rather than one, since vertex shaders clamp the coordinates of the corners.
void isf_vertShaderInit() {
  isf_FragNormCoord = vec2((ivec2(0x16, 0x34) >> gl_VertexID) & 1);
  gl_Position = vec4(isf_FragNormCoord * 2.0 - 1.0, 0.0, 1.0);
}
#else
in vec2 isf_FragNormCoord;
out vec4 isf_FragColor;
#endif

vec2 IMG_SIZE(sampler2D image) { return vec2(textureSize(image, 0)); }
vec4 IMG_NORM_PIXEL(sampler2D image, vec2 place) { return textureLod(image, place, 0.0); }
vec4 IMG_PIXEL(sampler2D image, vec2 pixel) { return IMG_NORM_PIXEL(image, pixel / IMG_SIZE(image)); }
vec4 IMG_THIS_NORM_PIXEL(sampler2D image) { return IMG_NORM_PIXEL(image, isf_FragNormCoord); }
vec4 IMG_THIS_PIXEL(sampler2D image) { return IMG_THIS_NORM_PIXEL(image); }
