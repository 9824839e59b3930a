package facet.app.feature.modelling;

import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.SliceViewModel;
import facet.app.viewport.tool.SculptTool;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ToolShape;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.TransformOptions;
import facet.model.command.voxel.SculptCommands;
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
import facet.model.voxel.sculpt.SculptKind;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/** Choosing tools and shapes, and switching the editing aids. */
public final class ToolActions {
    private final Actions actions;
    private final Editor editor;
    private final ToolBox tools;

    private ToolActions(Studio studio) {
        this.actions = studio.actions();
        this.editor = studio.editor();
        this.tools = studio.tools();
    }

    public static void addTo(Studio studio) {
        ToolActions all = new ToolActions(studio);
        studio.registry().all(Tool.class).forEach(all::addTool);
        studio.actions().placeSubmenu("Tools/Shape", 200);
        all.addSwitches();
        studio.actions().placeSubmenu("Tools/Sculpting brush", 205);
        Arrays.stream(ToolShape.values()).forEach(all::addShape);
        Arrays.stream(SculptKind.values()).forEach(all::addBrush);
        all.addAids();
    }

    private void addSwitches() {
        actions.add(placing("tool.local", "Local axes", TransformOptions.LOCAL)
                .icon("mdi2a-axis")
                .keys("Shift+L")
                .menu("Object/Transform", 300));
        actions.add(placing("tool.snap", "Snap to steps", TransformOptions.SNAP)
                .icon("mdi2m-magnet")
                .keys("Shift+B")
                .menu("Object/Transform", 310));
        actions.add(placing("tool.flush", "Snap to neighbours", TransformOptions.FLUSH)
                .menu("Object/Transform", 320));
        actions.add(placing("tool.linked", "Link dragged copies", TransformOptions.LINKED)
                .menu("Object/Transform", 330));

        actions.add(Action.of(
                        "tool.selectFaces",
                        "Select faces",
                        "Selects single faces rather than whole voxels",
                        tools::toggleSelectingFaces)
                .checked(tools.selectsFacesProperty())
                .keys("Shift+N")
                .menu("Select", 300));
        actions.add(Action.of(
                        "tool.larger",
                        "Larger brush",
                        "Raises the brush's radius or the shape's depth",
                        () -> tools.resize(1))
                .keys("Close Bracket")
                .menu("Tools", 210));
        actions.add(Action.of(
                        "tool.smaller",
                        "Smaller brush",
                        "Lowers the brush's radius or the shape's depth",
                        () -> tools.resize(-1))
                .keys("Open Bracket")
                .menu("Tools", 220));
    }

    private void addBrush(SculptKind brush) {
        String icon = switch (brush) {
            case RAISE -> "mdi2w-wave-arrow-up";
            case LOWER -> "mdi2w-wave-arrow-down";
            case SMOOTH -> "mdi2s-sine-wave";
            case FLATTEN -> "mdi2a-arrow-collapse-vertical";
            case GROW -> "mdi2a-arrow-expand-all";
            case SHRINK -> "mdi2a-arrow-collapse-all";
            case ROUGHEN -> "mdi2w-waveform";
        };
        actions.add(Action.of(SculptTool.actionId(brush), brush.label(), brush.help(), () -> tools.chooseBrush(brush))
                .checked(tools.optionsProperty()
                        .map(options -> options.schema().params().contains(SculptCommands.BRUSH)
                                && options.get(SculptCommands.BRUSH) == brush))
                .icon(icon)
                .menu("Tools/Sculpting brush", 100));
    }

    private void addAids() {
        for (Param<Boolean> axis : Symmetry.AXES) {
            String name = axis.key().toUpperCase(Locale.ROOT);
            actions.add(toggle("aid.mirror" + name, axis.label(), Symmetry.SCHEMA, axis.key())
                    .keys(name)
                    .menu("Tools", 300));
        }
        actions.add(Action.of(
                        "aid.mirrorCentre",
                        "Centre the mirrors",
                        "Moves the mirror planes to the middle of the selection or the model",
                        this::centreMirrors)
                .menu("Tools", 330));
        SliceViewModel slice = new SliceViewModel(editor);
        ObservableValue<Boolean> sliced = slice.spanProperty().map(Optional::isPresent);
        actions.add(Action.of("aid.slice", "Slice", Slice.ENABLED.help(), slice::toggle)
                .checked(sliced)
                .icon("mdi2l-layers-outline")
                .keys("S")
                .menu("Tools", 400));
        actions.add(Action.of("aid.sliceUp", "Slice one layer up", "Raises the slice plane", () -> slice.step(1))
                .when(sliced)
                .keys("Page Up")
                .menu("Tools", 410));
        actions.add(Action.of("aid.sliceDown", "Slice one layer down", "Lowers the slice plane", () -> slice.step(-1))
                .when(sliced)
                .keys("Page Down")
                .menu("Tools", 420));
        actions.add(toggle("aid.isolate", "Isolate", Isolate.SCHEMA, Schema.ENABLED)
                .icon("mdi2i-image-filter-center-focus")
                .keys("I")
                .menu("View", 210));
        actions.add(toggle("aid.grid", "Cell grid", Overlays.GRID, Schema.ENABLED)
                .icon("mdi2g-grid")
                .keys("Ctrl+G")
                .menu("View", 300));
        actions.add(toggle("aid.boundary", "Boundary", Overlays.BOUNDARY, Schema.ENABLED)
                .menu("View", 310));
        actions.add(toggle("aid.markers", "Vertex markers", Overlays.MARKERS, Schema.ENABLED)
                .menu("View", 320));
        actions.add(toggle("aid.floor", "Ground grid", Overlays.FLOOR, Schema.ENABLED)
                .menu("View", 330));
    }

    private void addTool(Tool tool) {
        actions.add(Action.of(
                        "tool." + tool.id(),
                        tool.label(),
                        tool.help(),
                        () -> tools.toolProperty().set(tool))
                .checked(tools.toolProperty().isEqualTo(tool))
                .icon(tool.icon())
                .keys(tool.keys())
                .menu(tool == Tools.FOCUS ? "Look" : "Tools", tool == Tools.FOCUS ? 400 : 100));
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

    private void addShape(ToolShape shape) {
        String help = "The shape that tools work with: " + shape.usage();
        actions.add(Action.of(shape.actionId(), shape.label(), help, () -> tools.chooseShape(shape))
                .checked(tools.shapeProperty().isEqualTo(shape))
                .icon(shape.icon())
                .keys(shape.keys())
                .menu("Tools/Shape", 100));
    }

    private Action toggle(String id, String label, Schema schema, String key) {
        Param<?> param = schema.param(key);
        ObservableValue<Boolean> on = editor.observe(
                document -> Boolean.TRUE.equals(document.aids().get(schema).get(param)));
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
        editor.set(Symmetry.SCHEMA, Symmetry.CENTER, middle);
    }
}
