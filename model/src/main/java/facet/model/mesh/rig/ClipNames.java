package facet.model.mesh.rig;

import facet.model.base.FacetException;
import java.util.Collection;
import java.util.stream.Collectors;

/** Errors about the names of clips, patterns, actions and states. */
public final class ClipNames {
    private ClipNames() {}

    /** An error that lists the names which exist. */
    public static FacetException unknown(String kind, String name, Collection<String> known) {
        return new FacetException("unknown " + kind + " '" + name + "'; "
                + (known.isEmpty()
                        ? "there are none"
                        : "the " + kind + "s are "
                                + known.stream().map(each -> "'" + each + "'").collect(Collectors.joining(", "))));
    }

    static void require(String field, String name) {
        if (name.isBlank()) {
            throw new FacetException(field + ": must not be empty");
        }
    }

    static void requireTime(String field, double milliseconds) {
        if (!(milliseconds >= 0 && Double.isFinite(milliseconds))) {
            throw new FacetException(field + ": must be a finite number, 0 or more");
        }
    }
}
