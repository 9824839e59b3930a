/** The models of VoxEdit, the editor of The Sandbox. */
package facet.model.format.voxel.voxedit;
