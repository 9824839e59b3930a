/** Point clouds, which open as voxels. */
package facet.model.format.voxel.cloud;
