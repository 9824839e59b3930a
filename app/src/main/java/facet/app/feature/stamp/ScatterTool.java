package facet.app.feature.stamp;

import facet.app.viewport.tool.FaceTarget;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ToolMarks;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Lists;
import facet.model.command.stamp.ScatterCommand;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.document.Document;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.document.query.RayCast;
import facet.model.document.stamp.StampInstances;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Scatters the items that are chosen on the shelf along a stroke. */
final class ScatterTool extends PlacingTool {
    private static final Param<List<String>> ITEMS =
            ShelfItem.option(ShelfItem.generator("Tree"), ShelfItem.generator("Pine"));

    /** The pointer's path is tried at steps of this many pixels. */
    private static final double STEP = 6;

    /** The options that a form for the whole model shares with the brush. */
    static final List<Param<?>> RULES = List.of(
            ScatterCommand.DENSITY,
            ScatterCommand.SPACING,
            ScatterCommand.SLOPE,
            ScatterCommand.SCALE,
            ScatterCommand.SEED,
            ScatterCommand.TURN,
            ScatterCommand.AS);

    ScatterTool() {
        super(
                "scatter",
                "Scatter",
                "Shift+A",
                "mdi2f-forest",
                "Scatters trees, rocks or any models over the ground",
                Lists.concat(List.of(ScatterCommand.RADIUS), RULES),
                List.of(ITEMS));
    }

    @Override
    public String hint() {
        return "Drag over the ground to scatter what is chosen on the shelf. [ and ] change the radius";
    }

    @Override
    Optional<Param<List<String>>> items() {
        return Optional.of(ITEMS);
    }

    /** The line that scatters some items over the whole of the active model. */
    static Invocation lineOf(ParamValues values, List<ShelfItem> items, String clip) {
        Map<ShelfItem.Kind, List<String>> names = items.stream()
                .collect(Collectors.groupingBy(
                        ShelfItem::kind, TreeMap::new, Collectors.mapping(ShelfItem::name, Collectors.toList())));
        Invocation line = withOptions(ScatterCommand.SCATTER, values);
        for (Map.Entry<ShelfItem.Kind, List<String>> each : names.entrySet()) {
            line = switch (each.getKey()) {
                case COPY -> line.with(ClipboardCommands.CLIP, clip);
                case OBJECT -> line.with(ScatterCommand.NODES, each.getValue());
                case GENERATOR -> line.with(ScatterCommand.GENERATORS, each.getValue());
                case FILE ->
                    line.with(
                            ScatterCommand.FILES,
                            each.getValue().stream().map(Path::of).toList());
            };
        }
        return line;
    }

    /** The options with the next seed, so that going over the same ground again fills the gaps. */
    static ParamValues reseeded(ParamValues values) {
        int last = (int) ScatterCommand.SEED.type().range().orElseThrow().max();
        return values.with(ScatterCommand.SEED, values.get(ScatterCommand.SEED) % last + 1);
    }

    /** The ids of the group that the brush fills, and of all in it. */
    static Set<Integer> scatteredIn(Document document) {
        return StampInstances.membersOf(document, ScatterCommand.GROUP.defaultText());
    }

    /** The objects that show and could be ground: all but those that were scattered. */
    static PosedScene grounds(ViewportSnapshot snapshot) {
        Set<Integer> scattered = scatteredIn(snapshot.document());
        return snapshot.scene().objects().keeping(object -> !scattered.contains(object.node()));
    }

    @Override
    Optional<PlacingDrag> begin(Context context, Pointer at) {
        return RayCast.nearest(grounds(context.snapshot()), context.snapshot().ray(at))
                .map(hit -> new Stroke(context, at, hit));
    }

    /** It stays with the object that it began on, and sees through what stands on that. */
    private final class Stroke extends PlacingDrag {
        private final Placement ground;

        /** Takes the cells of the stroke to world space. */
        private final Matrix4dc world;

        private final List<Cell> dabs = new ArrayList<>();
        private Pointer from;
        private Cell under;

        Stroke(Context context, Pointer at, RayCast.Hit first) {
            super(context, at);
            this.ground = first.object();
            this.world = ground instanceof VoxelPlacement ? ground.world() : new Matrix4d();
            this.from = at;
            this.under = cellAt(first);
            dabs.add(under);
        }

        @Override
        void follow(Pointer pointer) {
            PosedScene alone = PosedScene.ofParts(List.of(ground));
            double gap = values().get(ScatterCommand.RADIUS) / 3.0;
            int steps = (int) Math.ceil(from.distanceTo(pointer) / STEP);
            for (int step = 1; step <= steps; step++) {
                under = RayCast.nearest(alone, context.snapshot().ray(from.towards(pointer, (double) step / steps)))
                        .map(this::cellAt)
                        .orElse(under);
                if (under.minus(dabs.get(dabs.size() - 1)).corner().length() > gap) {
                    dabs.add(under);
                }
            }
            from = pointer;
        }

        @Override
        public List<Invocation> result() {
            List<ShelfItem> items = chosenItems();
            if (items.isEmpty()) {
                return List.of();
            }
            Document document = context.snapshot().document();
            Invocation line = lineOf(values(), items, context.editor().history().clipboard())
                    .with(ScatterCommand.AT, dabs);
            return List.of(
                    Invocation.activate(document, ground.node()), SurfaceAim.masking(document, ground.node(), line));
        }

        /** A ring shows how far pieces may lie from the end of the stroke. */
        @Override
        public ToolMarks marks() {
            Vec3 up = new Vec3(0, 1, 0).asDirectionIn(world);
            List<Vec3> ring = context.snapshot()
                    .ring(under.center().asPointIn(world), up, values().get(ScatterCommand.RADIUS) * up.length());
            Optional<FaceTarget> aim = ground instanceof VoxelPlacement model
                    ? Optional.of(new FaceTarget(Optional.of(model), under, Side.POS_Y, true))
                    : Optional.empty();
            return new ToolMarks(aim, Optional.empty(), ring);
        }

        /** The cell just behind the surface. */
        private Cell cellAt(RayCast.Hit hit) {
            Matrix4d toCells = world.invertAffine(new Matrix4d());
            return Cell.containing(hit.point()
                    .asPointIn(toCells)
                    .minus(hit.normal().asDirectionIn(toCells).unit().times(0.01)));
        }

        @Override
        ParamValues nextOptions() {
            return reseeded(values());
        }
    }
}
