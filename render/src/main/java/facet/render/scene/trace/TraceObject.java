package facet.render.scene.trace;

import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.voxel.meshing.ModelMesh;
import java.util.BitSet;
import java.util.Optional;
import org.joml.Matrix4dc;

/** Something that rays can meet. */
public sealed interface TraceObject {
    /** Takes its own space to world space. */
    Matrix4dc world();

    /**
     * Voxels.
     *
     * @param hidden entries that rays pass as if they were empty
     * @param standIn whether they only stand for a shape that a user's material draws
     */
    record Voxels(ModelMesh mesh, Matrix4dc world, MaterialTable materials, BitSet hidden, boolean standIn)
            implements TraceObject {}

    /**
     * Triangles, as they are posed.
     *
     * @param shaded present if a user's material takes the place of the standard one
     */
    record Mesh(Geometry geometry, Matrix4dc world, Material material, Optional<MaterialTable> shaded)
            implements TraceObject {}
}
