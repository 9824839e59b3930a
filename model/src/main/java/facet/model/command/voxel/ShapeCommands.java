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
import facet.model.voxel.edit.VoxelEdits;
import java.util.List;
import java.util.Locale;

/** The modelling tools: every {@link VoxelShape} in every {@link BrushMode}, with symmetry and the slice. */
public final class ShapeCommands {
    public static final Param<BrushMode> MODE = Param.choice("mode", BrushMode.ADD)
            .help("Fill the cells, empty them, recolour their voxels, paint their exposed faces, or select");
    public static final Param<SelectionCombine> COMBINE =
            Param.choice("combine", SelectionCombine.REPLACE).help("When selecting: how the cells join the selection");
    public static final Param<Boolean> FACES =
            Param.bool("faces", false).help("When selecting: take exposed faces rather than whole voxels");

    public static final Param<Boolean> KEEP = Param.bool("keep", false)
            .help("When adding: fill only the empty cells, and leave the voxels that are there");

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

    /** The cells or faces that a shape's line would change, to show before the click. */
    public static Mask preview(Document document, Invocation line, Monitor monitor) {
        VoxelShape shape = VoxelShapes.ALL.stream()
                .filter(each -> each.id().equals(line.id()))
                .findFirst()
                .orElseThrow();
        Command command = Commands.find(line.id());
        return reach(shape, document, new Call(line, command.parse(line), new Gesture(), monitor));
    }

    private static Command commandOf(VoxelShape shape) {
        List<Param<?>> params = Lists.concat(
                shape.params(),
                List.of(MODE, EntryArgument.ENTRY, EntryArgument.COLOR, KEEP, VoxelShapes.SIDE, COMBINE, FACES));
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
        EntryArgument ink = EntryArgument.of(document, call);
        if (mask.isEmpty()) {
            return document;
        }
        return ActiveModel.change(ActiveModel.ensure(ink.document()), monitor, model -> switch (mode) {
            case ADD -> VoxelEdits.add(model, mask, ink.entry(), monitor);
            case PAINT -> VoxelEdits.paint(model, mask, ink.entry(), monitor);
            case FACE -> VoxelEdits.paintFaces(model, mask, ink.entry(), monitor);
            case ERASE, SELECT -> VoxelEdits.erase(model, mask, monitor);
        });
    }

    private static Mask reach(VoxelShape shape, Document document, Call call) {
        Monitor monitor = call.monitor();
        BrushMode mode = call.get(MODE);
        boolean ofFaces = mode == BrushMode.FACE || (mode == BrushMode.SELECT && call.get(FACES));
        VoxelModel model = ActiveModel.unsliced(document, monitor);
        Mask all = Mask.EMPTY;
        for (GridTransform mirror : Symmetry.images(document.aids())) {
            VoxelShape.Site site = new VoxelShape.Site(model, call, mirror, mode);
            Mask region = shape.region().apply(site);
            Mask image = site.side(VoxelShapes.SIDE)
                    .filter(side -> ofFaces)
                    .map(side -> region.onSide(side, monitor))
                    .orElse(region);
            all = all.isEmpty() ? image : all.plus(image, monitor);
        }
        if (mode == BrushMode.ADD) {
            Mask wanted = call.get(KEEP) ? all.outside(model, monitor) : all;
            return Slice.kept(document.aids())
                    .map(kept -> wanted.cropped(kept, monitor))
                    .orElse(wanted);
        }
        return ofFaces ? Exposure.exposedFaces(model, all, monitor) : all.within(model, monitor);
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
