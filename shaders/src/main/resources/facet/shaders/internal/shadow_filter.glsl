// Percentage-closer filtering, for every kind of light.

// `place` is within one view (0..1) and has its depth. `view` is that view's corner and side in the texture, and its texels.
float facetFiltered(sampler2DShadow map, vec3 place, vec4 view) {
  float radius = float(max(uShadowsPcfRadius - 1, 0));
  vec2 texel = clamp(place.xy * view.w, radius + 0.5, view.w - radius - 0.5);
  // In the middle of a texel, the driver's blend of four takes that one alone.
  texel = uShadowsPcfRadius == 0 ? floor(texel) + 0.5 : texel;
  float scale = view.z / view.w;
#ifdef WIDE_SHADOW_FILTER
  float sum = 0.0;
  vec2 tap = vec2(-radius);
  do {
    sum += textureLod(map, vec3(view.xy + (texel + tap) * scale, place.z), 0.0);
    tap = tap.x < radius ? vec2(tap.x + 1.0, tap.y) : vec2(-radius, tap.y + 1.0);
  } while (tap.y <= radius);
  return sum / ((2.0 * radius + 1.0) * (2.0 * radius + 1.0));
#else
  return textureLod(map, vec3(view.xy + texel * scale, place.z), 0.0);
#endif
}

// In texels: the step off a surface that clears all that the filter reads of it.
vec3 facetLift(vec3 normal, vec3 toLight) {
  float facing = dot(normal, toLight);
  float slope = sqrt(max(0.0, 1.0 - facing * facing));
  return toLight * uShadowsBias + normal * (uShadowsNormalBias * (0.3 + 1.45 * float(max(uShadowsPcfRadius, 1)) * slope));
}
