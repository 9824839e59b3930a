// Ends `main`: writes a material's outputs.
#ifdef FACET_WRITES_POSITION
{
  vec4 facetClip = uProjection * (uView * vec4(outPos, 1.0));
  gl_FragDepth = facetClip.z / facetClip.w * 0.5 + 0.5;
}
#endif
#ifdef IS_FORWARD
#ifndef FACET_LIT
#include <lighting_forwardIn>
#include <lighting_light>
#include <lighting_env>
#endif
#ifdef FACET_WRITES_GRADIENT
outColor.rgb = facetShiftHue(outColor.rgb, outGradient, outPos);
#endif
facetAlbedo = vec4(clamp(outColor.rgb, 0.0, 60.0), 1.0) * saturate(outColor.a);
// What is hardly there hardly mirrors.
facetSurface = vec4(
    packNormal(facetFinalNormal(outPos, outNormal, outSSN)),
    packPair(mix(1.0, outRoughness, saturate(2.0 * outColor.a)), 0.0),
    packPair(outMetalic, FACET_SEE_THROUGH));
#else
facetAlbedo = vec4(linearToSrgb(outColor.rgb), facetCornerShade);
facetSurface = vec4(
    packNormal(facetFinalNormal(outPos, outNormal, outSSN)),
    packPair(outRoughness, outGradient),
    packPair(outMetalic, min(outEnv / FACET_MOST_ENV, FACET_UNMARKED)));
#ifdef FACET_UNFOGGED
facetSurface.w = packPair(outMetalic, FACET_NO_FOG);
#endif
facetEmission = clamp(outEmission, 0.0, 60000.0);
#endif
#ifdef IS_MESH
facetEmitted = vec4(clamp(outEmission - facetUnlitColor, 0.0, 60.0), 1.0);
#else
facetEmitted = vec4(clamp(outEmission, 0.0, 60.0), 1.0);
#endif
#ifdef IS_FORWARD
facetEmitted *= saturate(outColor.a);
#else
// The path tracer takes this target for the square root of the reflectance.
facetEmitted.a = (vMaterial.w - 1.0) / (vMaterial.w + 1.0);
#endif
