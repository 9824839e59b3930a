/** Minecraft's formats. Each is read as a {@code BlockGrid}, so block states pass from any of them to any other. */
package facet.model.format.voxel.minecraft;
