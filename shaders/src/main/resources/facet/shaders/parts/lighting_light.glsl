// Adds the light of the sun and of the 16 strongest lamps, with their shadows. Follows `lighting_forwardIn`.
#ifdef IS_FORWARD
outColor.rgb += PI * sunlight() * sunVisibility(geometry.position, geometry.normal) * directLight(geometry, material, uToSun);
#ifdef HAS_LAMPS
outColor.rgb += facetLitByLamps(geometry, material);
#endif
#endif
