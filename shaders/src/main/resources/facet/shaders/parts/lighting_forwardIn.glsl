// Makes a material transparent and starts its lighting. From here on, `outColor.rgb` is light rather than albedo.

// The shaded point.
Geometry geometry = Geometry(outPos, facetFinalNormal(outPos, outNormal, outSSN), towardsEye(outPos));

// Its response to light.
Material material = Material(saturate(outColor.rgb), saturate(outRoughness), saturate(outMetalic));
#define FACET_LIT
#ifdef IS_FORWARD
outColor.rgb = outEmission;
#endif
