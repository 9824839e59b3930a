package facet.app.feature.modelling;

import facet.app.session.Editor;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.SliceViewModel;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ToolShape;
import facet.app.viewport.tool.TransformOptions;
import facet.model.base.OperatingSystem;
import facet.model.document.Document;
import facet.model.document.aid.Isolate;
import facet.model.document.aid.Overlays;
import facet.model.document.aid.Slice;
import facet.model.document.aid.Symmetry;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/** Choosing tools and shapes, and switching the editing aids. */
public final class ToolActions {
    private final Actions actions;
    private final Editor editor;
    private final ToolBox tools;

    private ToolActions(Actions actions, Editor editor, ToolBox tools) {
        this.actions = actions;
        this.editor = editor;
        this.tools = tools;
    }

    public static void addTo(Actions actions, Editor editor, ToolBox tools) {
        ToolActions all = new ToolActions(actions, editor, tools);
        all.addTools();
        all.addShapes();
        all.addAids();
    }

    private void addTools() {
        tool(Tool.ORBIT, "Q", "mdi2r-rotate-orbit", "Drag to turn the view; click an object to select it");
        tool(Tool.ADD, "T", "mdi2p-plus-box-outline", "Adds voxels to the active model");
        tool(Tool.ERASE, "R", "mdi2e-eraser", "Removes voxels");
        tool(Tool.PAINT, "G", "mdi2b-brush-variant", "Recolours whole voxels");
        tool(Tool.FACE, "H", "mdi2f-format-paint", "Gives single faces a colour of their own");
        tool(
                Tool.PICK,
                "P",
                "mdi2e-eyedropper-variant",
                OperatingSystem.current()
                        .namingKeys(
                                "Takes the entry of a voxel or face, then returns to the last tool. Alt-click does the same"));
        tool(Tool.SELECT, "N", "mdi2s-select-drag", "Selects voxels or faces");
        tool(Tool.MOVE, "M", "mdi2a-axis-arrow", "Selects and moves objects, or moves the selected voxels");
        tool(Tool.TURN, "Shift+R", "mdi2r-rotate-3d-variant", "Selects and turns objects");
        tool(Tool.SCALE, "Shift+S", "mdi2r-resize", "Selects objects and changes their size");
        actions.add(placing("tool.local", "Local axes", TransformOptions.LOCAL)
                .icon("mdi2a-axis")
                .keys("Shift+L"));
        actions.add(placing("tool.snap", "Snap to steps", TransformOptions.SNAP)
                .icon("mdi2m-magnet")
                .keys("Shift+B"));
        tool(Tool.FOCUS, "J", "mdi2c-camera-iris", "Click what should be sharp; it turns depth of field on");
        BooleanProperty faces = tools.selectsFacesProperty();
        actions.add(Action.of(
                        "tool.selectFaces",
                        "Select faces",
                        "Selects single faces rather than whole voxels",
                        tools::toggleSelectingFaces)
                .checked(faces)
                .keys("Shift+N"));
        actions.add(Action.of(
                        "tool.larger",
                        "Larger brush",
                        "Raises the brush's radius or the shape's depth",
                        () -> tools.resize(1))
                .keys("Close Bracket"));
        actions.add(Action.of(
                        "tool.smaller",
                        "Smaller brush",
                        "Lowers the brush's radius or the shape's depth",
                        () -> tools.resize(-1))
                .keys("Open Bracket"));
    }

    private void addShapes() {
        shape(ToolShape.CELL, "V", "mdi2s-square-medium");
        shape(ToolShape.BRUSH, "U", "mdi2b-blur");
        shape(ToolShape.LINE, "L", "mdi2v-vector-line");
        shape(ToolShape.BOX, "B", "mdi2c-cube-outline");
        shape(ToolShape.SPHERE, "O", "mdi2s-sphere");
        shape(ToolShape.CYLINDER, "C", "mdi2c-cylinder");
        shape(ToolShape.FLOOD, "D", "mdi2f-format-color-fill");
        shape(ToolShape.SURFACE, "E", "mdi2a-arrow-expand-up");
    }

    private void addAids() {
        for (Param<Boolean> axis : Symmetry.AXES) {
            String name = axis.key().toUpperCase(Locale.ROOT);
            actions.add(toggle("aid.mirror" + name, axis.label(), Symmetry.SCHEMA, axis.key())
                    .keys(name));
        }
        actions.add(Action.of(
                "aid.mirrorCentre",
                "Centre the mirrors",
                "Moves the mirror planes to the middle of the selection or the model",
                this::centreMirrors));
        SliceViewModel slice = new SliceViewModel(editor);
        ObservableValue<Boolean> sliced = slice.spanProperty().map(Optional::isPresent);
        actions.add(Action.of("aid.slice", "Slice", Slice.ENABLED.help(), slice::toggle)
                .checked(sliced)
                .icon("mdi2l-layers-outline")
                .keys("S"));
        actions.add(Action.of("aid.sliceUp", "Slice one layer up", "Raises the slice plane", () -> slice.step(1))
                .when(sliced)
                .keys("Page Up"));
        actions.add(Action.of("aid.sliceDown", "Slice one layer down", "Lowers the slice plane", () -> slice.step(-1))
                .when(sliced)
                .keys("Page Down"));
        actions.add(toggle("aid.isolate", "Isolate", Isolate.SCHEMA, Schema.ENABLED)
                .icon("mdi2i-image-filter-center-focus")
                .keys("I"));
        actions.add(toggle("aid.grid", "Cell grid", Overlays.GRID, Schema.ENABLED)
                .icon("mdi2g-grid")
                .keys("Ctrl+G"));
        actions.add(toggle("aid.boundary", "Boundary", Overlays.BOUNDARY, Schema.ENABLED));
        actions.add(toggle("aid.markers", "Vertex markers", Overlays.MARKERS, Schema.ENABLED));
        actions.add(toggle("aid.floor", "Ground grid", Overlays.FLOOR, Schema.ENABLED));
    }

    private void tool(Tool tool, String keys, String icon, String help) {
        actions.add(Action.of(
                        "tool." + tool.name().toLowerCase(Locale.ROOT),
                        tool.label(),
                        help,
                        () -> tools.toolProperty().set(tool))
                .checked(tools.toolProperty().isEqualTo(tool))
                .icon(icon)
                .keys(keys));
    }

    private Action placing(String id, String label, Param<Boolean> param) {
        ObjectProperty<ParamValues> options = tools.placingProperty();
        return Action.of(
                        id,
                        label,
                        param.help(),
                        () -> options.set(
                                options.get().with(param, !options.get().get(param))))
                .checked(options.map(values -> values.get(param)));
    }

    private void shape(ToolShape shape, String keys, String icon) {
        String help = "The shape that tools work with: " + shape.usage();
        actions.add(Action.of(
                        "shape." + shape.name().toLowerCase(Locale.ROOT),
                        shape.label(),
                        help,
                        () -> tools.chooseShape(shape))
                .checked(tools.shapeProperty().isEqualTo(shape))
                .icon(icon)
                .keys(keys));
    }

    private Action toggle(String id, String label, Schema schema, String key) {
        Param<?> param = schema.param(key);
        ObservableValue<Boolean> on = editor.documentProperty()
                .map(document -> Boolean.TRUE.equals(document.aids().get(schema).get(param)));
        return Action.of(
                        id,
                        label,
                        param.help(),
                        () -> editor.run(Invocation.of(Invocation.SET)
                                .with(schema.id() + "." + key, Boolean.toString(!on.getValue()))))
                .checked(on);
    }

    private void centreMirrors() {
        Document document = editor.document();
        Vec3 middle = document.selection()
                .cells()
                .bounds()
                .or(document.activeModel()::bounds)
                .map(box -> box.bounds().center())
                .orElse(Vec3.ZERO);
        editor.run(Invocation.set(document.aids().path(Symmetry.CENTER), Symmetry.CENTER, middle));
    }
}
