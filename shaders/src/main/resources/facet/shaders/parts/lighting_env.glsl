// Adds the light from all around. Follows `lighting_forwardIn`.
#ifdef IS_FORWARD
outColor.rgb += outEnv * mix(
    material.albedo * (1.0 - material.metallic) * irradiance(geometry.normal),
    pmrem(reflect(-geometry.toEye, geometry.normal), material.roughness),
    environmentReflectance(geometry, material));
#endif
