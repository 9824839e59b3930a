package facet.render.frame;

import facet.render.lab.ShaderStore;
import facet.render.light.LampStore;
import facet.render.light.LookTextures;
import facet.render.mesh.MeshStore;
import facet.render.voxel.VoxelStore;

/** What a drawing keeps on the GPU from frame to frame, beside its passes' pictures. */
public record Stores(
        VoxelStore voxels, LampStore lamps, ShaderStore shaders, LookTextures textures, MeshStore meshes) {}
