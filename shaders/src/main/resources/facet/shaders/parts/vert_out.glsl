// Places the vertex, and hands its palette entry on.
gl_Position = uModelViewProjection * vec4(outPos, 1.0);
#ifndef DEPTH_ONLY
// Merged quads meet in T-junctions, where rounding would leave pinholes. A sliver of overlap closes them.
gl_Position += uModelViewProjection * vec4(voxelOutwards(), 0.0)
    * (0.008 * uPixelSpan * gl_Position.w / length(mat3(uModel) * voxelOutwards()));
vPos = (uModel * vec4(outPos, 1.0)).xyz;
vNormal = normalize(mat3(uNormalMatrix) * outNormal);
vCornerShade = voxelCornerShade();
ivec2 facetEntryTexel = ivec2(voxelEntry() % 256 * 2, voxelEntry() / 256);
vColorAndEmission = texelFetch(uPalette, facetEntryTexel, 0);
vMaterial = texelFetch(uPalette, facetEntryTexel + ivec2(1, 0), 0);
#endif
