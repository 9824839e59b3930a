/** Closed surfaces of triangles around a model's voxels: as cubes, as a solid for printing, or smoothed. */
package facet.model.voxel.surface;
