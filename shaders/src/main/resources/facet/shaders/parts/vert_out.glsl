// Ends `main`: places the vertex, and hands its palette entry on.
gl_Position = uModelViewProjection * vec4(outPos, 1.0);
ivec2 facetEntry = ivec2(voxelEntry() % 256, voxelEntry() / 256);
#ifndef DEPTH_ONLY
#if !defined(FACET_TRANSPARENT) && !defined(IS_MESH)
// Merged quads meet in T-junctions, where rounding would leave pinholes. A sliver of overlap closes them.
gl_Position += uModelViewProjection * vec4(voxelOutwards(), 0.0)
    * (0.008 * uPixelSpan * gl_Position.w / length(mat3(uModel) * voxelOutwards()));
#endif
vPos = (uModel * vec4(outPos, 1.0)).xyz;
vNormal = normalize(mat3(uNormalMatrix) * outNormal);
#ifdef FACET_SKINNED
// As it was bound, so that patterns stay on the skin.
vLocal = facetPosition;
vLocalNormal = facetNormal;
#ifdef OF_OBJECT
facetBefore = vec4(facetPosition, 1.0) * facetSkin(1);
#endif
#else
vLocal = voxelPosition();
vLocalNormal = voxelNormal();
#endif
vCornerShade = voxelCornerShade();
#ifdef IS_MESH
vUv = facetUv;
facetUv2 = facetVertexUv2;
vColorAndEmission = vec4(facetBaseColor.rgb, 0.0);
vMaterial = facetResponse;
#ifdef FACET_SHOWS_WEIGHTS
facetTint = vec4(facetWeights.xyz, 1.0);
#else
facetTint = vec4(srgbToLinear(facetVertexColor.rgb), facetVertexColor.a);
#endif
#else
vUv = voxelSide() < 2 ? vLocal.zy : voxelSide() < 4 ? vLocal.xz : vLocal.xy;
vColorAndEmission = texelFetch(facetPalette, facetEntry * ivec2(2, 1), 0);
vMaterial = texelFetch(facetPalette, facetEntry * ivec2(2, 1) + ivec2(1, 0), 0);
#endif
#endif
#if (defined(BY_ENTRY) || defined(IS_MATERIAL)) && !defined(IS_MESH)
// The faces of entries that have another shader collapse to a point outside the picture.
if (int(texelFetch(facetSlots, facetEntry, 0).r) != facetSlot) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
#endif
