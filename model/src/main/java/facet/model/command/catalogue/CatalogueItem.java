package facet.model.command.catalogue;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.Optional;

/** Something that the catalogue shows, and that can be dropped into a scene. Equal items have equal pictures. */
public interface CatalogueItem {
    /** The kinds of item. */
    enum Category {
        MODELS,
        MATERIALS,
        LOOKS,
        /** The open document's own objects. */
        SCENE;

        /** Whether its items are objects, which can be placed. */
        public boolean holdsPieces() {
            return this == MODELS || this == SCENE;
        }
    }

    /**
     * Where an item is dropped.
     *
     * @param placing by {@link Placing#SCHEMA}
     * @param object what is there; empty on the ground or in the sky
     * @param size how large a new shape should be, to suit the view
     * @param meshScale cells to one unit of a mesh file
     */
    record Spot(ParamValues placing, Optional<SceneNode> object, double size, double meshScale) {}

    Category shelf();

    String title();

    /** Its title, as an object is called. */
    default String name() {
        return title();
    }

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

    /**
     * The line that puts it in the place of each selected object.
     *
     * @throws FacetException if it is no piece
     */
    default Invocation replacing(double meshScale) {
        throw new FacetException(title() + " is not a model");
    }
}
