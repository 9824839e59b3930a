package facet.app.feature.stamp;

import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ToolMarks;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Labels;
import facet.model.base.Maps;
import facet.model.command.stamp.GenerateCommand;
import facet.model.command.stamp.Into;
import facet.model.command.stamp.StampSources;
import facet.model.command.stamp.Stamping;
import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.TextType;
import facet.model.shader.Shader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Grows what a generator makes where it is pressed, as large as the pointer is dragged. */
final class GeneratorTool extends PlacingTool {
    /** Past this many cells, a generator is too slow to follow a drag. */
    private static final int LARGEST = 256;

    static final Param<Integer> SIZE = Param.integer("size", 24, 4, LARGEST)
            .unit("cells")
            .help("The longest side of what a click makes. A drag sets it too");

    /** The uniforms that have been tuned, as the line of a command that is named for their generator. */
    static final Param<String> TUNING = Param.of("tuning", new TextType(true), "");

    static final Param<Into> INTO =
            Param.choice("into", Into.NEW).label(Stamping.INTO.label()).help(Stamping.INTO.help());
    private static final Param<Integer> PRESSES = Param.integer("presses", 0, 0, Integer.MAX_VALUE);
    private static final Param<List<String>> ITEMS = ShelfItem.option(ShelfItem.generator("Tree"));

    GeneratorTool() {
        super(
                "generator",
                "Generator brush",
                "Shift+J",
                "mdi2p-pine-tree",
                "Grows a tree, a rock or what any generator makes, sized by dragging",
                List.of(INTO, SIZE, Stamping.LIFT),
                List.of(ITEMS, TUNING, PRESSES, Stamping.TURNS));
    }

    @Override
    public String hint() {
        return "Click to grow one, or drag from its foot to its top. Shift+Q and Shift+E turn it";
    }

    @Override
    Optional<Param<List<String>>> items() {
        return Optional.of(ITEMS);
    }

    /** The generator as the brush uses it, but for its size and its seed. */
    static Shader tuned(Document document, String name, ParamValues values) {
        Shader piece = StampSources.asPiece(StampSources.generator(document, name));
        Map<String, String> changed = new HashMap<>(piece.values());
        Invocation.parse(values.get(TUNING))
                .filter(tuning -> name.equals(tuning.arguments().get("")))
                .ifPresent(tuning -> changed.putAll(Maps.without(tuning.arguments(), "")));
        return piece.withValues(changed);
    }

    /** The options, with these uniforms for a generator. */
    static ParamValues tuning(ParamValues values, String name, ParamValues uniforms) {
        return values.with(
                        TUNING,
                        Invocation.of("values").with("", name).withAll(uniforms).toString())
                .with(PRESSES, 0);
    }

    static List<Invocation> linesOf(Document document, String name, ParamValues values, SurfaceAim aim) {
        Map<String, String> usual = StampSources.generator(document, name).snapshot();
        Map<String, String> uniforms =
                new LinkedHashMap<>(StampSources.reseeded(tuned(document, name, values), values.get(PRESSES))
                        .snapshot());
        uniforms.entrySet().removeAll(usual.entrySet());
        Invocation line = withOptions(GenerateCommand.GENERATE, values)
                .with(GenerateCommand.GENERATOR, name)
                .with(GenerateCommand.SIZE, values.get(SIZE))
                .with(
                        GenerateCommand.VALUES,
                        new Invocation("", uniforms).toString().strip())
                .with(Stamping.INTO, values.get(INTO))
                .with(Stamping.SETTLE, true);
        return aim.lines(document, line, values.get(INTO));
    }

    @Override
    Optional<PlacingDrag> begin(Context context, Pointer at) {
        return SurfaceAim.of(context.snapshot(), at, optionsIn(context).get(INTO), true)
                .map(aim -> new Sizing(context, at, aim));
    }

    /** The size is the pointer's distance from the press, as it looks at the foot. */
    private final class Sizing extends PlacingDrag {
        private final Pointer pressedAt;
        private final SurfaceAim aim;
        private OptionalInt dragged = OptionalInt.empty();

        Sizing(Context context, Pointer at, SurfaceAim aim) {
            super(context, at);
            this.pressedAt = at;
            this.aim = aim;
        }

        @Override
        void follow(Pointer pointer) {
            if (dragged.isPresent() || pointer.distanceTo(pressedAt) > SLACK) {
                Vec3 foot = aim.at().center().asPointIn(aim.face().world());
                ViewportSnapshot snapshot = context.snapshot();
                Vec3 way = snapshot.levelWith(foot, pointer).minus(snapshot.levelWith(foot, pressedAt));
                double cells = aim.inCells(way).length();
                dragged = OptionalInt.of((int) SIZE.type().range().orElseThrow().clamp(Math.rint(cells)));
            }
        }

        @Override
        public List<Invocation> result() {
            return chosenItems().stream()
                    .findFirst()
                    .map(item -> linesOf(context.snapshot().document(), item.name(), sized(), aim))
                    .orElse(List.of());
        }

        @Override
        public ToolMarks marks() {
            return aim.marks(values().get(INTO));
        }

        @Override
        public String extent() {
            return Labels.count(sized().get(SIZE), "cell");
        }

        @Override
        ParamValues nextOptions() {
            return sized().with(PRESSES, values().get(PRESSES) + 1);
        }

        private ParamValues sized() {
            return values().with(SIZE, dragged.orElse(values().get(SIZE)));
        }
    }
}
