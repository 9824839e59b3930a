package facet.render.frame;

import facet.render.scene.light.LampStore;
import facet.render.scene.light.LookTextures;
import facet.render.scene.mesh.MeshStore;
import facet.render.scene.shader.ShaderStore;
import facet.render.scene.voxel.VoxelStore;

/** What a drawing keeps on the GPU from frame to frame, beside its passes' pictures. */
public record GpuScene(
        VoxelStore voxels, LampStore lamps, ShaderStore shaders, LookTextures textures, MeshStore meshes) {}
