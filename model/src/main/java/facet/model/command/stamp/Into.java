package facet.model.command.stamp;

import facet.model.param.Labelled;

/** What becomes of voxels that are set down. */
public enum Into implements Labelled {
    ACTIVE("Add"),
    NEW("New object"),
    ERASE("Carve"),
    PAINT("Paint");

    private final String label;

    Into(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Whether it works on the voxels that are there. */
    public boolean worksInwards() {
        return this == ERASE || this == PAINT;
    }
}
