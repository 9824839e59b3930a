package facet.model.voxel.surface;

import facet.model.base.Monitor;
import facet.model.voxel.VoxelModel;
import java.util.BitSet;
import java.util.List;

/**
 * Cuts the rectangles of one model's skin into triangles. However the skin is shared out among {@link Shell}s, together they
 * are closed, and triangles meet only at whole edges. For one thread.
 */
public interface Tessellator {
    /** @param patches some of the skin that it was made with; at least one */
    Shell shellOf(List<FaceRectangle> patches);

    /** The voxels exactly. Where two touch only along an edge, four triangles share it. */
    static Tessellator cubes(List<FaceRectangle> skin) {
        return new Stitcher(skin, null);
    }

    /** Cubes that are also manifold, which moves some corners by a thousandth of a cell. The skin must have no glass. */
    static Tessellator solid(VoxelModel model, List<FaceRectangle> skin) {
        return new Stitcher(skin, new Fans(model, entry -> true));
    }

    /**
     * A rounded surface, which is manifold too.
     *
     * @param glass as the skin was made with
     * @throws FacetException if it would not fit in memory
     */
    static Tessellator smooth(VoxelModel model, BitSet glass, List<FaceRectangle> skin, Monitor monitor) {
        return new SmoothSurface(model, glass, skin, monitor);
    }
}
