package facet.model.format.voxel.picture;

import java.util.Locale;

/** How the pixels of a picture stand for voxels. */
public enum PictureLayout {
    /** Upright, one voxel thick, and facing the front. */
    FLAT,
    /** Seen from above; the lighter a pixel, the higher its column. */
    HEIGHTMAP,
    /** A sheet of level slices, each seen from above, from the lowest up in reading order. */
    SLICES;

    /** What scripts and the command line call it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
