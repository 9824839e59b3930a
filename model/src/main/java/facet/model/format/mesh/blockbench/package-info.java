/** Reads Blockbench's projects: cubes and meshes in groups, their textures, and their animations. */
package facet.model.format.mesh.blockbench;
