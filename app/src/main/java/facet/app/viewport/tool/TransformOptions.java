package facet.app.viewport.tool;

import facet.model.base.OperatingSystem;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.voxel.ResampleCommands;
import facet.model.document.arrange.Pivot;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;

/** The options of the Move, Turn and Scale tools. */
public final class TransformOptions {
    public static final Param<Boolean> LOCAL = Param.bool("local", false)
            .label("Own axes")
            .help("Follow the active object's own axes rather than the world's");
    public static final Param<Pivot> PIVOT = ArrangeCommands.PIVOT;
    public static final Param<Boolean> SNAP = Param.bool("snap", true)
            .help(OperatingSystem.current().namingKeys("Go in steps. Holding Ctrl during a drag does the opposite"));
    public static final Param<Boolean> FLUSH = Param.bool("flush", true)
            .help(
                    OperatingSystem.current()
                            .namingKeys(
                                    "Objects that are moved or placed go flush with their neighbours, and keep to the floor. Holding Ctrl does the opposite"));
    public static final Param<Boolean> LINKED = Param.bool("linked", true)
            .help("A copy that is dragged off with Shift shares its voxels with the original");
    public static final Param<Double> CELLS =
            Param.of("cells", new NumberType(0.001, 1024, 1), 1.0).unit("cells").help("The step of a move");
    public static final Param<Double> DEGREES =
            Param.of("degrees", new NumberType(0.1, 180, 5), 15.0).unit("°").help("The step of a turn");
    public static final Param<Double> FACTOR = Param.of("factor", new NumberType(0.001, 10, 0.05), 0.25)
            .label("Step")
            .help("The step of a change of size");
    public static final Schema SCHEMA = Schema.of(
            "placing.tool",
            "Placing",
            LOCAL,
            PIVOT,
            SNAP,
            FLUSH,
            LINKED,
            CELLS,
            DEGREES,
            FACTOR,
            ResampleCommands.JOINT);

    private TransformOptions() {}

    /**
     * Those that a tool has a field for. The switches are actions.
     *
     * @param ofVoxels whether its gizmo is on selected voxels
     */
    public static List<Param<?>> fieldsOf(Tool tool, boolean ofVoxels) {
        if (tool == Tools.TURN) {
            return List.of(DEGREES, ofVoxels ? ResampleCommands.JOINT : PIVOT);
        }
        if (tool == Tools.SCALE) {
            return ofVoxels ? List.of(FACTOR) : List.of(FACTOR, PIVOT);
        }
        return tool == Tools.MOVE && !ofVoxels ? List.of(CELLS) : List.of();
    }

    static boolean snaps(ParamValues options, Pointer pointer) {
        return options.get(SNAP) != pointer.control();
    }

    static boolean goesFlush(ParamValues options, Pointer pointer) {
        return options.get(FLUSH) != pointer.control();
    }

    /** The nearest multiple of a step, with no noise in its decimals. */
    static double stepped(double value, double step) {
        return new NumberType(-1e7, 1e7, step).snap(value);
    }
}
