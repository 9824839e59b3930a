package facet.model.document.aid;

import facet.model.param.Param;
import facet.model.param.Schema;

/** The marks that shaders draw over the scene while it is edited. */
public final class Overlays {
    /** Which corners get a vertex marker. */
    public enum Corners {
        MARKED,
        ALL
    }

    public static final Param<Boolean> GRID_ENABLED =
            Param.bool(Schema.ENABLED, false).help("Draw a line on every cell edge of the active model");
    public static final Param<Corners> MARKER_CORNERS = Param.choice("corners", Corners.MARKED)
            .help("Those of hovered and selected faces, or all of the active model's");

    public static final Schema FLOOR = Schema.of(
            "overlay.floor",
            "Ground grid",
            Param.bool(Schema.ENABLED, true)
                    .help("Draw a grid on the ground while a tool is in hand or the scene is empty"),
            Param.number("opacity", 0.22, 0, 1).help("How strong the lines are"));

    public static final Schema GRID = Schema.of(
            "overlay.grid",
            "Cell grid",
            GRID_ENABLED,
            Param.color("color", 0x000000).help("The colour of the lines, also on selected and hovered faces"),
            Param.number("width", 1.5, 0.5, 6).unit("px").help("The same on screen at any distance"),
            Param.number("opacity", 0.45, 0, 1).help("How strong the lines are"));

    public static final Schema BOUNDARY = Schema.of(
            "overlay.boundary",
            "Boundary",
            Param.bool(Schema.ENABLED, false).help("Draw a border on every face of the active model"),
            Param.color("color", 0x000000).help("The colour of the border"),
            Param.number("width", 0.02, 0, 0.5).unit("cells").help("The same in the model at any distance"),
            Param.number("intensity", 0.8, 0, 1).help("How strong the border is"));

    public static final Schema REFERENCE = Schema.of(
            "overlay.reference",
            "Reference objects",
            Param.bool(Schema.ENABLED, true).help("Show the attached reference objects"),
            Param.color("color", 0x888888).help("Replaces their own colours"),
            Param.number("alpha", 0.75, 0, 1).help("1 is opaque"));

    public static final Schema MARKERS = Schema.of(
            "overlay.markers",
            "Vertex markers",
            Param.bool(Schema.ENABLED, false).help("Draw a sphere on the corners of faces"),
            MARKER_CORNERS,
            Param.color("color", 0x4a90e2).help("Added to the picture"),
            Param.number("glow", 0.2, 0, 2).help("Brightens the colour"),
            Param.number("size", 0.5, 0.05, 1).unit("cells").help("The diameter"),
            Param.number("alpha", 0.7, 0, 1).help("How much of the colour is added"),
            Param.number("selectedSize", 0.8, 0.05, 1).unit("cells").help("The diameter on selected faces"),
            Param.number("selectedAlpha", 1, 0, 1).help("How much is added on selected faces"));

    public static final Schema SELECTION = highlight("overlay.selection", "Selection", 0xffff00, 0.8);
    public static final Schema HOVER = highlight("overlay.hover", "Hover", 0x9fe4ff, 0.5);

    private Overlays() {}

    private static Schema highlight(String id, String title, int color, double intensity) {
        return Schema.of(
                id,
                title,
                Param.color("color", color).help("The colour of the marked faces"),
                Param.number("intensity", intensity, 0, 1).help("How far the colour covers a face: 1 hides it"),
                Param.number("outline", 0.05, 0, 0.5).unit("cells").help("The width of the line around each face"));
    }
}
