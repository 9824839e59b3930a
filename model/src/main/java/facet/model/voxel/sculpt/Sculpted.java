package facet.model.voxel.sculpt;

import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.MaskBuilder;

/**
 * What sculpting has made of a model.
 *
 * @param moved the voxels that were added or that came to the surface, for those who paint or select them
 */
public record Sculpted(VoxelModel model, MaskBuilder moved) {}
