// Puts the parts of the traced light together again, each filtered or as it was summed.
#include <post_h>
PASS_INPUTS

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  float share = 1.0 / texelFetch(uTally, pixel, 0).w;
  vec4 sun = texelFetch(uSunSum, pixel, 0) * share;
  outColor = texelFetch(uExactSum, pixel, 0) * share;
#ifdef HAS_LIGHT
  vec4 albedo = texelFetch(uAlbedoSum, pixel, 0);
  outColor.rgb += texelFetch(uLight, pixel, 0).rgb * (albedo.rgb / max(albedo.a, 1.0) + 0.01);
#else
  outColor.rgb += texelFetch(uLightSum, pixel, 0).rgb * share;
#endif
#ifdef HAS_SHADOW
  // What the filter adds or takes has the colour of sunlit albedo. The sum's own colour is right, and stays.
  vec3 sunlit = (albedo.rgb + 1e-4) * (uSunColor + 1e-4);
  sun.rgb = max(sun.rgb + sunlit / luminance(sunlit) * (texelFetch(uShadow, pixel, 0).r * sun.a - luminance(sun.rgb)), 0.0);
#endif
  outColor.rgb += sun.rgb;
#if defined(HAS_AIR)
  outColor.rgb += texelFetch(uAir, pixel, 0).rgb;
#elif defined(HAS_AIR_SUM)
  outColor.rgb += texelFetch(uAirSum, pixel, 0).rgb * share;
#endif
#if defined(HAS_CLEARNESS)
  outColor.a -= texelFetch(uClearness, pixel, 0).r;
#elif defined(HAS_CLEAR_SUM)
  outColor.a -= texelFetch(uClearSum, pixel, 0).r * share;
#endif
  outColor.a = saturate(outColor.a);
}
