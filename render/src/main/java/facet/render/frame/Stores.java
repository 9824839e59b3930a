package facet.render.frame;

import facet.render.lab.ShaderStore;
import facet.render.light.LampStore;
import facet.render.light.LookTextures;
import facet.render.mesh.MeshStore;
import facet.render.voxel.VoxelStore;
import java.util.Optional;

/**
 * What a drawing keeps on the GPU from frame to frame, beside its passes' pictures.
 *
 * @param shaders empty if it draws none of the users'
 */
public record Stores(
        VoxelStore voxels, LampStore lamps, Optional<ShaderStore> shaders, LookTextures textures, MeshStore meshes) {
    public Stores(VoxelStore voxels, LampStore lamps, Optional<ShaderStore> shaders, LookTextures textures) {
        this(voxels, lamps, shaders, textures, new MeshStore());
    }
}
