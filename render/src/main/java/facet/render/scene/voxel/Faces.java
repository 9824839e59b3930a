package facet.render.scene.voxel;

import java.util.BitSet;
import java.util.Optional;

/**
 * Which of a model's faces a draw takes, and how.
 *
 * @param groups {@link GpuModel#OPAQUE}, {@link GpuModel#GLASS} or both
 * @param entries if present, chunks that hold none of them are passed over
 * @param twoSided whether faces that are turned away are drawn
 * @param displaced whether the vertex shader moves them, so that each needs its own corners and none can be culled
 * @param coarseRows the picture's height, if chunks whose voxels are smaller than its pixels may be drawn coarser; else 0
 */
public record Faces(int groups, Optional<BitSet> entries, boolean twoSided, boolean displaced, int coarseRows) {
    public static Faces of(int groups) {
        return new Faces(groups, Optional.empty(), false, false, 0);
    }

    public Faces coarseIn(int rows) {
        return new Faces(groups, entries, twoSided, displaced, rows);
    }
}
