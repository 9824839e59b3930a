/** Voxel models as shared chunks of 32³ cells, with their palette, their edits and their meshing. */
package facet.model.voxel;
