package facet.model.command.catalogue;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;

/** Something that the catalogue shows, and that can be dropped into a scene. Equal items have equal pictures. */
public interface CatalogueItem {
    /** The kinds of item. */
    enum Category {
        MODELS,
        MATERIALS,
        LOOKS
    }

    /**
     * Where an item is dropped, in world space.
     *
     * @param side the way that the surface there faces
     * @param object what is there; empty on the ground or in the sky
     * @param size how large a new shape should be, to suit the view
     * @param meshScale cells to one unit of a mesh file
     */
    record Spot(Vec3 point, Side side, Optional<SceneNode> object, double size, double meshScale) {}

    Category shelf();

    String title();

    /** A line about it, or its file. */
    String about();

    /** A scene of its own that shows it. It may read the disk. */
    Document preview(Monitor monitor);

    /**
     * The script lines that place or apply it. It reads no file.
     *
     * @throws FacetException if it has no use at that spot
     */
    List<Invocation> lines(Document document, Spot spot);
}
