package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.aid.Slice;
import facet.model.document.aid.Symmetry;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.ChoiceType;
import facet.model.param.ListType;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Exposure;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.VoxelEdits;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The modelling tools: every {@link VoxelShape} in every {@link BrushMode}, with symmetry and the slice. */
public final class ShapeCommands {
    public static final Param<BrushMode> MODE = Param.choice("mode", BrushMode.ADD)
            .help(
                    "Fill the cells, empty them, recolour their voxels, paint their exposed faces, shade their voxels, or select");
    public static final Param<SelectionCombine> COMBINE =
            Param.choice("combine", SelectionCombine.REPLACE).help("When selecting: how the cells join the selection");
    public static final Param<Boolean> FACES =
            Param.bool("faces", false).help("When selecting: take exposed faces rather than whole voxels");

    public static final Param<Boolean> KEEP = Param.bool("keep", false)
            .help("When adding: fill only the empty cells, and leave the voxels that are there");

    public static final Param<Integer> STEPS = Param.integer("steps", 1, -7, 7)
            .help("When shading: how many swatches darker along each voxel's ramp; below 0 is lighter");
    private static final Param<Side> ONE_SIDE =
            Param.required("side", new ChoiceType<>(Side.ALL)).help("Which of its faces");
    private static final Param<List<Axis>> AXES = Param.required(
                    "axes", new ListType<>(new ChoiceType<>(List.of(Axis.values())), ","))
            .help("The mirrors to turn on, or none");
    private static final Param<Vec3> CENTER = Symmetry.CENTER;

    private static final Command FACE = Command.edit(
            Schema.of(
                    "voxel.face", "Paint one face", VoxelShapes.AT, ONE_SIDE, EntryArgument.ENTRY, EntryArgument.COLOR),
            "Gives one face of one voxel its own palette entry",
            ShapeCommands::paintFace);

    private static final Command MIRROR = Command.edit(
            Schema.of("voxel.mirror", "Set symmetry", AXES, CENTER),
            "Sets the mirrors that later shapes are repeated in",
            (document, call) -> {
                ParamGroups aids = document.aids().with(CENTER, call.get(CENTER));
                for (Axis axis : Axis.values()) {
                    aids = aids.with(
                            Symmetry.AXES.get(axis.index()), call.get(AXES).contains(axis));
                }
                return document.withAids(aids);
            });

    public static final List<Command> ALL =
            Lists.concat(VoxelShapes.ALL.stream().map(ShapeCommands::commandOf).toList(), List.of(FACE, MIRROR));

    private ShapeCommands() {}

    /** The cells or faces that a line would change, to show before the click. For a shape, it is not run. */
    public static Mask preview(Document document, Invocation line, Monitor monitor) {
        Command command = Commands.find(line.id());
        return VoxelShapes.ALL.stream()
                .filter(shape -> shape.id().equals(line.id()))
                .findFirst()
                .map(shape -> reach(shape, document, new Call(line, command.parse(line), new Gesture(), monitor)))
                .orElseGet(() -> Regions.differing(
                        document.activeModel(),
                        Commands.result(command, document, line, monitor).activeModel(),
                        monitor));
    }

    static boolean isOfFaces(Call call) {
        return call.get(MODE) == BrushMode.FACE || (call.get(MODE) == BrushMode.SELECT && call.get(FACES));
    }

    private static Command commandOf(VoxelShape shape) {
        List<Param<?>> params = Lists.concat(
                Lists.concat(
                        shape.params(), List.of(MODE, EditScope.WITHIN, KEEP, VoxelShapes.SIDE, COMBINE, FACES, STEPS)),
                FillArguments.ALL);
        return Command.edit(
                new Schema(shape.id(), shape.label(), params),
                shape.help(),
                call -> call.get(MODE).verb()
                        + (shape.equals(VoxelShapes.BRUSH)
                                ? ""
                                : ": " + shape.label().toLowerCase(Locale.ROOT)),
                (document, call) -> apply(shape, document, call));
    }

    private static Document apply(VoxelShape shape, Document document, Call call) {
        Mask mask = reach(shape, document, call);
        Monitor monitor = call.monitor();
        BrushMode mode = call.get(MODE);
        if (mode == BrushMode.SELECT) {
            return document.withSelection(
                    call.get(COMBINE).apply(document.selection(), mask, call.get(FACES), monitor));
        }
        FillArguments fill = FillArguments.of(document, call);
        if (mask.isEmpty()) {
            return document;
        }
        Document changed = ActiveModel.change(ActiveModel.ensure(fill.document()), monitor, model -> switch (mode) {
            case ADD -> fill.add(model, mask);
            case PAINT, FACE -> fill.paint(model, mask, mode == BrushMode.FACE);
            case SHADE -> fill.shade(model, mask, call.get(STEPS));
            case ERASE, SELECT -> VoxelEdits.erase(model, mask, monitor);
        });
        return mode == BrushMode.ADD && EditScope.isMasked(call)
                ? EditScope.selectingToo(changed, mask, monitor)
                : changed;
    }

    private static Mask reach(VoxelShape shape, Document document, Call call) {
        Monitor monitor = call.monitor();
        BrushMode mode = call.get(MODE);
        boolean ofFaces = isOfFaces(call);
        VoxelModel model = ActiveModel.unsliced(document, monitor);
        Mask all = Mask.EMPTY;
        List<GridTransform> images = Symmetry.images(document.aids());
        for (GridTransform mirror : images) {
            VoxelShape.Site site = new VoxelShape.Site(model, call, mirror, images);
            Mask region = shape.region().apply(site);
            Optional<Side> side = site.side(VoxelShapes.SIDE);
            Mask image = mode == BrushMode.ADD
                    ? EditScope.forAdding(document, call, region, side.orElse(Side.POS_Y))
                    : side.filter(any -> ofFaces)
                            .map(one -> region.onSide(one, monitor))
                            .orElse(region);
            all = all.isEmpty() ? image : all.plus(image, monitor);
        }
        if (mode == BrushMode.ADD) {
            Mask wanted = call.get(KEEP) ? all.outside(model, monitor) : all;
            return Slice.kept(document.aids())
                    .map(kept -> wanted.cropped(kept, monitor))
                    .orElse(wanted);
        }
        return EditScope.forChanging(
                document, call, ofFaces ? Exposure.exposedFaces(model, all, monitor) : all.within(model, monitor));
    }

    private static Document paintFace(Document document, Call call) {
        Cell cell = call.get(VoxelShapes.AT);
        if (ActiveModel.unsliced(document, call.monitor()).get(cell) == 0) {
            throw new FacetException("no voxel shows at " + cell);
        }
        EntryArgument ink = EntryArgument.of(document, call);
        return ActiveModel.change(ink.document(), call.monitor(), model -> {
            VoxelBuilder painted = new VoxelBuilder(model);
            Symmetry.images(document.aids())
                    .forEach(mirror ->
                            painted.setFace(mirror.apply(cell), mirror.apply(call.get(ONE_SIDE)), ink.entry()));
            return painted.build();
        });
    }
}
