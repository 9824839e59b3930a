// Adds the sun's light, with its shadow. Follows `lighting_forwardIn`.
#ifdef IS_FORWARD
outColor.rgb += PI * sunlight() * sunVisibility(geometry.position, geometry.normal) * directLight(geometry, material, uToSun);
#endif
