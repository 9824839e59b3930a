// Writes a material's outputs to the G-buffer.
facetAlbedo = vec4(linearToSrgb(outColor.rgb), vCornerShade);
facetSurface = vec4(packNormal(outNormal), outRoughness, outMetalic);
facetEmission = outEmission;
