package facet.model.command.voxel;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.aid.Slice;
import facet.model.document.aid.Symmetry;
import facet.model.math.Cell;
import facet.model.math.CellNoise;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.param.IntType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.sculpt.SculptBrush;
import facet.model.voxel.sculpt.SculptKind;
import facet.model.voxel.sculpt.SculptScope;
import facet.model.voxel.sculpt.Sculpted;
import facet.model.voxel.sculpt.SurfaceOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Commands that move the surface of the active model, or paint it by its form. */
public final class SculptCommands {
    public static final Param<SculptKind> BRUSH =
            Param.choice("brush", SculptKind.RAISE).help("What it does to the surface");
    public static final Param<List<Cell>> AT = Param.optional("at", VoxelShapes.CELLS.type())
            .help("The cells that the brush is pressed on, in turn; else it works on the whole model");
    public static final Param<Integer> RADIUS = Param.integer("radius", 8, 1, 64)
            .unit("cells")
            .help("How far the brush reaches. A larger one also moves the surface further, and makes larger features");
    public static final Param<Double> STRENGTH =
            Param.of("strength", new NumberType(0.1, 1, 0.1), 0.5).help("How much one press does");
    public static final Param<Double> SOFTNESS = Param.of("softness", new NumberType(0, 1, 0.1), 0.7)
            .label("Soft edge")
            .help("The share of the radius over which it fades; 0 leaves a cliff");
    public static final Param<Side> SIDE = Param.choice("side", Side.POS_Y)
            .label("Towards")
            .help("The way that is up, for raising, lowering and flattening");
    public static final Param<Integer> LEVEL = Param.optional("level", new IntType(-Cell.LIMIT, Cell.LIMIT))
            .help("The layer to flatten to; else that of the press, or the mean");
    public static final Param<Integer> GROUND = Param.integer("ground", 0, -Cell.LIMIT, Cell.LIMIT)
            .help("The first layer above the ground. A model that does not reach below it stays standing on it");
    public static final Param<Integer> PRESS = Param.integer("press", 0, 0, Integer.MAX_VALUE / 2)
            .help("How many presses came before, which varies the rounding to whole cells");
    public static final Param<Boolean> PAINT =
            Param.bool("paint", false).help("Give the surface that moves the chosen fill, in place of its own colours");

    private static final Param<Integer> DEPTH =
            Param.integer("depth", 1, 1, 64).unit("cells").help("How many layers");
    private static final Param<Boolean> CORNERS = Param.bool("corners", false)
            .help("Go by edges and corners as well as by the six faces, which keeps a box a box");

    public static final Command SCULPT = Command.edit(
            sculptSchema(),
            "Raises, lowers, smooths, flattens, grows, shrinks or roughens the surface",
            call -> call.get(BRUSH).label(),
            SculptCommands::sculpt);
    public static final Command DILATE =
            offsetting("voxel.dilate", "Dilate", "Adds a layer of voxels to every surface", 1);
    public static final Command ERODE =
            offsetting("voxel.erode", "Erode", "Removes a layer of voxels from every surface", -1);
    public static final Command PAINT_ALL = Command.edit(
            FillArguments.whileInUse(
                    new Schema("voxel.paint", "Paint", Lists.append(FillArguments.ALL, EditScope.WITHIN)), any -> true),
            "Gives the whole model, or its selection, a fill",
            SculptCommands::paint);

    public static final List<Command> ALL = List.of(SCULPT, DILATE, ERODE, PAINT_ALL);

    private SculptCommands() {}

    private static Schema sculptSchema() {
        List<Param<?>> own =
                List.of(BRUSH, AT, RADIUS, STRENGTH, SOFTNESS, SIDE, LEVEL, GROUND, PRESS, EditScope.WITHIN, PAINT);
        return FillArguments.whileInUse(
                        new Schema("voxel.sculpt", "Sculpt", Lists.concat(own, FillArguments.ALL)),
                        values -> values.get(PAINT))
                .using(values -> values.get(BRUSH).isDirected(), SIDE)
                .using(
                        values -> values.find(AT).isPresent()
                                || (values.get(BRUSH).isDirected()
                                        && values.get(EditScope.WITHIN) == EditScope.Within.SELECTION),
                        SOFTNESS)
                .using(values -> values.get(PAINT) || values.get(BRUSH) == SculptKind.ROUGHEN, FillArguments.SEED);
    }

    private static Command offsetting(String id, String label, String help, int sign) {
        return Command.edit(Schema.of(id, label, DEPTH, CORNERS, EditScope.WITHIN), help, (document, call) -> {
            Monitor monitor = call.monitor();
            VoxelModel before = withVoxels(document);
            before.bounds()
                    .filter(any -> sign > 0)
                    .ifPresent(box -> VoxelLimits.checkReach(box.grown(call.get(DEPTH))));
            SculptScope scope = scopeOf(document, call, OptionalInt.empty());
            VoxelModel after = SurfaceOffset.evenly(before, sign * call.get(DEPTH), call.get(CORNERS), scope, monitor);
            Document changed = ActiveModel.change(document, monitor, model -> after);
            return EditScope.isMasked(call)
                    ? EditScope.selectingToo(changed, Regions.differing(before, after, monitor), monitor)
                    : changed;
        });
    }

    private static Document sculpt(Document document, Call call) {
        Monitor monitor = call.monitor();
        FillArguments fill = FillArguments.of(document, call);
        VoxelModel model = call.find(AT).isPresent() ? document.activeModel() : withVoxels(document);
        boolean stands =
                model.bounds().map(box -> box.min().y() >= call.get(GROUND)).orElse(true);
        SculptScope scope = scopeOf(document, call, stands ? OptionalInt.of(call.get(GROUND)) : OptionalInt.empty());
        List<GridTransform> mirrors = Symmetry.images(document.aids());
        int passes = call.find(AT).map(List::size).orElse(1);
        for (int pass = 0; pass < passes; pass++) {
            int done = pass;
            Monitor part = monitor.within(share -> (done + share) / passes);
            part.progress(0);
            SculptBrush brush = brushOf(document, call, call.get(PRESS) + pass, fill);
            Sculpted step = call.find(AT).isPresent()
                    ? brush.press(model, dabs(call, call.get(AT).get(pass), mirrors), scope, part)
                    : brush.cover(model, levels(call, mirrors), scope, part);
            model = call.get(PAINT)
                    ? fill.paintAsPartOf(step.model(), step.moved().build(part).within(step.model(), part))
                    : step.model();
            scope = scope.after(step, part);
        }
        VoxelModel result = model;
        if (result.equals(document.activeModel())) {
            return document;
        }
        Document changed = ActiveModel.change(ActiveModel.ensure(fill.document()), monitor, any -> result);
        return scope.selection()
                .map(cells -> EditScope.selectingToo(changed, cells, monitor))
                .orElse(changed);
    }

    private static SculptBrush brushOf(Document document, Call call, int press, FillArguments fill) {
        return new SculptBrush(
                call.get(BRUSH),
                call.get(RADIUS),
                call.get(STRENGTH),
                call.get(SOFTNESS),
                new CellNoise(call.get(FillArguments.SEED) + press, Symmetry.folding(document.aids())),
                fill.firstEntry());
    }

    private static List<SculptBrush.Dab> dabs(Call call, Cell cell, List<GridTransform> mirrors) {
        int axis = call.get(SIDE).axis();
        Cell level = cell.with(axis, call.find(LEVEL).orElse(cell.get(axis)));
        return mirrors.stream()
                .map(mirror -> new SculptBrush.Dab(
                        mirror.apply(cell),
                        mirror.apply(call.get(SIDE)),
                        mirror.apply(level).get(axis)))
                .toList();
    }

    private static Map<Side, OptionalInt> levels(Call call, List<GridTransform> mirrors) {
        Map<Side, OptionalInt> levels = new EnumMap<>(Side.class);
        for (SculptBrush.Dab dab : dabs(call, Cell.ORIGIN, mirrors)) {
            levels.put(dab.side(), call.find(LEVEL).isPresent() ? OptionalInt.of(dab.level()) : OptionalInt.empty());
        }
        return levels;
    }

    private static SculptScope scopeOf(Document document, Call call, OptionalInt ground) {
        return new SculptScope(Slice.kept(document.aids()), EditScope.mask(document, call), ground);
    }

    private static Document paint(Document document, Call call) {
        Monitor monitor = call.monitor();
        withVoxels(document);
        FillArguments fill = FillArguments.of(document, call);
        VoxelModel shown = ActiveModel.unsliced(document, monitor);
        Mask cells = EditScope.mask(document, call)
                .map(selection -> selection.within(shown, monitor))
                .orElseGet(() -> Mask.filledIn(shown, monitor));
        boolean ofFaces = EditScope.isMasked(call) && document.selection().ofFaces();
        return ActiveModel.change(fill.document(), monitor, model -> fill.paint(model, cells, ofFaces));
    }

    private static VoxelModel withVoxels(Document document) {
        SelectionCommands.boundsOf(document.activeModel());
        return document.activeModel();
    }
}
