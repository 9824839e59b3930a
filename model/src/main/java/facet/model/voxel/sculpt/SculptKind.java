package facet.model.voxel.sculpt;

import facet.model.base.Labels;
import java.util.Locale;

/** What a sculpting brush does to a surface. */
public enum SculptKind {
    RAISE("Piles the surface up, and the ground too"),
    LOWER("Presses the surface down"),
    SMOOTH("Rounds edges, and evens out bumps and pits"),
    FLATTEN("Brings the surface to one level"),
    GROW("Swells the surface in every direction"),
    SHRINK("Wears the surface away in every direction"),
    ROUGHEN("Adds bumps and pits");

    private final String help;

    SculptKind(String help) {
        this.help = help;
    }

    public String label() {
        return Labels.label(name().toLowerCase(Locale.ROOT));
    }

    public String help() {
        return help;
    }

    /** Whether it moves the surface towards one side, rather than the way that the surface faces. */
    public boolean isDirected() {
        return this == RAISE || this == LOWER || this == FLATTEN;
    }

    /** The one that undoes it, or else itself. */
    public SculptKind opposite() {
        return switch (this) {
            case RAISE -> LOWER;
            case LOWER -> RAISE;
            case GROW -> SHRINK;
            case SHRINK -> GROW;
            case SMOOTH -> ROUGHEN;
            case ROUGHEN -> SMOOTH;
            case FLATTEN -> FLATTEN;
        };
    }
}
