// Constants, colour conversions and the structs that lighting takes.

// Half a turn, in radians.
const float PI = 3.14159265358979;

// A whole turn.
const float TPI = 2.0 * PI;

// A shaded point, in world space. `toEye` is the unit vector towards the viewer.
struct Geometry {
  vec3 position;
  vec3 normal;
  vec3 toEye;
};

// A surface's response to light. The albedo is linear.
struct Material {
  vec3 albedo;
  float roughness;
  float metallic;
};

// Clamps to 0..1.
float saturate(float x) { return clamp(x, 0.0, 1.0); }
vec2 saturate(vec2 x) { return clamp(x, 0.0, 1.0); }
vec3 saturate(vec3 x) { return clamp(x, 0.0, 1.0); }
vec4 saturate(vec4 x) { return clamp(x, 0.0, 1.0); }

// The brightness of a linear colour.
float luminance(vec3 color) { return dot(color, vec3(0.2126, 0.7152, 0.0722)); }

// Decodes display values to linear light.
vec3 srgbToLinear(vec3 color) {
  return mix(color / 12.92, pow((max(color, 0.0) + 0.055) / 1.055, vec3(2.4)), step(0.04045, color));
}

// Encodes linear light as display values, clipping at 0 and 1.
vec3 linearToSrgb(vec3 color) {
  color = saturate(color);
  return mix(color * 12.92, 1.055 * pow(color, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, color));
}

// Hue, saturation and value, each 0..1, to RGB.
vec3 hsv2rgb(vec3 hsv) {
  vec3 sixths = mod(vec3(5.0, 3.0, 1.0) + hsv.x * 6.0, 6.0);
  return hsv.z * (1.0 - hsv.y * saturate(min(sixths, 4.0 - sixths)));
}

// RGB to hue, saturation and value, each 0..1.
vec3 rgb2hsv(vec3 rgb) {
  float top = max(rgb.r, max(rgb.g, rgb.b));
  float range = top - min(rgb.r, min(rgb.g, rgb.b));
  if (range <= 0.0) return vec3(0.0, 0.0, top);
  vec3 sixths = vec3(0.0, 2.0, 4.0) + (rgb.gbr - rgb.brg) / range;
  float hue = top == rgb.r ? sixths.x : top == rgb.g ? sixths.y : sixths.z;
  return vec3(fract(hue / 6.0), range / top, top);
}
