// Ends `main`: places the vertex, and hands its palette entry on.
gl_Position = uModelViewProjection * vec4(outPos, 1.0);
ivec2 facetEntry = ivec2(voxelEntry() % 256, voxelEntry() / 256);
#ifndef DEPTH_ONLY
#ifndef FACET_TRANSPARENT
// Merged quads meet in T-junctions, where rounding would leave pinholes. A sliver of overlap closes them.
gl_Position += uModelViewProjection * vec4(voxelOutwards(), 0.0)
    * (0.008 * uPixelSpan * gl_Position.w / length(mat3(uModel) * voxelOutwards()));
#endif
vPos = (uModel * vec4(outPos, 1.0)).xyz;
vNormal = normalize(mat3(uNormalMatrix) * outNormal);
vLocal = voxelPosition();
vLocalNormal = voxelNormal();
vUv = voxelSide() < 2 ? vLocal.zy : voxelSide() < 4 ? vLocal.xz : vLocal.xy;
vCornerShade = voxelCornerShade();
vColorAndEmission = texelFetch(facetPalette, facetEntry * ivec2(2, 1), 0);
vMaterial = texelFetch(facetPalette, facetEntry * ivec2(2, 1) + ivec2(1, 0), 0);
#endif
#if defined(BY_ENTRY) || defined(IS_MATERIAL)
// The faces of entries that have another shader collapse to a point outside the picture.
if (int(texelFetch(facetSlots, facetEntry, 0).r) != facetSlot) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
#endif
