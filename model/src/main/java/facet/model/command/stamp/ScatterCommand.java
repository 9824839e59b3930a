package facet.model.command.stamp;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.voxel.ActiveModel;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.command.voxel.EditScope;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Slice;
import facet.model.document.aid.Symmetry;
import facet.model.document.stamp.Obstacles;
import facet.model.document.stamp.Scatter;
import facet.model.document.stamp.ScatterGround;
import facet.model.document.stamp.Stamp;
import facet.model.document.stamp.StampInstances;
import facet.model.math.Cell;
import facet.model.param.CellType;
import facet.model.param.FileType;
import facet.model.param.IntType;
import facet.model.param.ListType;
import facet.model.param.NamesType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.shader.Shader;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stands many pieces on the active model or mesh. */
public final class ScatterCommand {
    /** What the pieces become. */
    public enum Form {
        INSTANCES,
        VOXELS
    }

    public static final Param<List<String>> NODES =
            Param.optional("nodes", new NamesType()).label("Objects").help("Objects of the scene to scatter");
    public static final Param<List<Path>> FILES =
            Param.optional("files", new ListType<>(new FileType(), "|")).help("Files to scatter");
    public static final Param<List<String>> GENERATORS = Param.optional("generators", new NamesType())
            .help("Generators of the document or the gallery to scatter, each in three sizes and seeds");
    public static final Param<List<Cell>> AT = Param.optional("at", new ListType<>(CellType.ANY, ";"))
            .help("The cells of a stroke, which on a mesh are the world's; else the whole model is covered");
    public static final Param<Integer> RADIUS =
            Param.integer("radius", 16, 1, 256).unit("cells").help("How far pieces lie from the stroke");
    public static final Param<Integer> DENSITY = Param.integer("density", 80, 1, 100)
            .unit("%")
            .help("The share of the places that the spacing allows which get a piece");
    public static final Param<Integer> SPACING = Param.integer("spacing", 0, 0, 256)
            .unit("cells")
            .help("The least distance between two feet. At 0 it suits the width of the pieces");
    public static final Param<Integer> SLOPE =
            Param.integer("slope", 50, 0, 90).unit("°").help("Steeper ground is left bare");
    public static final Param<Integer> SEED = Param.integer("seed", 1, 1, 9999).help("Each gives another arrangement");
    public static final Param<Boolean> TURN = Param.bool("turn", true).help("Gives each piece random quarter turns");
    public static final Param<Form> AS = Param.choice("as", Form.INSTANCES)
            .help("Linked objects in one group, or voxels of the model that they stand on");
    public static final Param<Double> SCALE =
            Param.number("scale", 0.4, 0.1, 4).help("The size of a generator's pieces, as a share of its box");
    public static final Param<String> GROUP = Param.of("group", new TextType(false), "Scatter")
            .help("The group that instances join, and whose pieces they keep their distance from");

    private static final Param<Integer> COUNT =
            Param.optional("count", new IntType(1, Scatter.MAX_PIECES)).help("The most pieces, mirror images aside");

    /** The sizes of a generator's pieces, as shares of the largest. */
    private static final List<Double> VARIETY = List.of(1.0, 0.87, 0.74);

    /** In a shorter box than this, in cells, a generator may fill nothing. */
    private static final int SMALLEST = 4;

    public static final Command SCATTER = Command.edit(
                    Schema.of(
                            "voxel.scatter",
                            "Scatter",
                            NODES,
                            FILES,
                            GENERATORS,
                            ClipboardCommands.CLIP,
                            AT,
                            RADIUS,
                            DENSITY,
                            SPACING,
                            COUNT,
                            SLOPE,
                            SEED,
                            TURN,
                            AS,
                            GROUP,
                            SCALE,
                            StampCommand.MESH_SIZE,
                            EditScope.WITHIN),
                    "Stands pieces at random on the active model or mesh, on its selection, or along a stroke",
                    ScatterCommand::scatter)
            .waiting();

    private ScatterCommand() {}

    private static Document scatter(Document document, Call call) {
        Monitor monitor = call.monitor();
        List<Stamp> stamps = new ArrayList<>();
        Palette palette = document.palette();
        for (Stamp stamp : stampsOf(document, call)) {
            stamps.add(stamp.joining(palette, monitor));
            palette = stamps.get(stamps.size() - 1).voxels().palette();
        }
        PosedScene scene = PosedScene.of(document);
        ScatterGround ground = groundOf(document, scene, call);
        Optional<Mask> selection = EditScope.mask(document, call);
        Set<Integer> scattered = StampInstances.membersOf(document, call.get(GROUP));
        Scatter scatter = new Scatter(
                ground.voxels(),
                stamps,
                new Scatter.Rules(
                        call.get(SPACING),
                        call.get(DENSITY) / 100.0,
                        call.get(SLOPE),
                        call.get(TURN),
                        call.get(SEED),
                        call.find(COUNT).orElse(Integer.MAX_VALUE)),
                new Obstacles(scene, ground, scattered),
                cell -> selection.map(mask -> mask.contains(cell)).orElse(true),
                Symmetry.images(document.aids()));
        Monitor choosing = monitor.within(share -> 0.25 + share / 4);
        List<Scatter.Piece> pieces = call.find(AT)
                .map(stroke -> scatter.along(stroke, call.get(RADIUS), choosing))
                .orElseGet(() -> scatter.everywhere(choosing));
        if (pieces.isEmpty()) {
            monitor.warn("no piece found room: the ground is too steep, too narrow or taken");
            return document;
        }
        Document colored = document.withPalette(palette);
        Monitor making = monitor.within(share -> 0.5 + share / 2);
        return call.get(AS) == Form.INSTANCES
                ? new StampInstances(colored, making).grouped(pieces, ground, call.get(GROUP))
                : withVoxels(colored, pieces, making);
    }

    /** The active model, or else the meshes of the active object. */
    private static ScatterGround groundOf(Document document, PosedScene scene, Call call) {
        PosedScene meshes = document.activeNode()
                .filter(node -> node.voxels().isEmpty())
                .map(node -> new PosedScene(List.of(), scene.under(node).meshes()))
                .orElse(PosedScene.EMPTY);
        if (meshes.bounds().isEmpty()) {
            VoxelPlacement model = ActiveModel.placement(document, scene);
            return new ScatterGround(
                    PosedScene.ofParts(List.of(model)), ActiveModel.unsliced(document, call.monitor()), model.world());
        }
        if (call.get(AS) == Form.VOXELS) {
            throw new FacetException("'" + document.activeNode().orElseThrow().name()
                    + "' is a mesh, which cannot take voxels; scatter instances, or voxelise it first");
        }
        return ScatterGround.ofMeshes(document, meshes, call.monitor().within(share -> share / 4));
    }

    /** The ground stays as it is where a piece stands in it. */
    private static Document withVoxels(Document document, List<Scatter.Piece> pieces, Monitor monitor) {
        VoxelBuilder all = new VoxelBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            monitor.progress((double) i / pieces.size());
            pieces.get(i).stamp().drawInto(all, pieces.get(i).place());
        }
        VoxelModel shown = Slice.crop(document.aids(), all.build(monitor), monitor);
        return ActiveModel.change(
                document,
                monitor,
                model -> VoxelEdits.overlay(model, VoxelEdits.subtract(shown, model, monitor), monitor));
    }

    /** A piece that is not a generator's is listed as often as one that is has variants, so that all are equally common. */
    private static List<Stamp> stampsOf(Document document, Call call) {
        Monitor monitor = call.monitor();
        List<Stamp> stamps = new ArrayList<>();
        call.find(NODES).orElse(List.of()).forEach(name -> stamps.add(StampSources.ofObject(document, name, monitor)));
        call.find(FILES)
                .orElse(List.of())
                .forEach(file ->
                        stamps.add(StampSources.ofFile(document, file, call.get(StampCommand.MESH_SIZE), monitor)));
        call.find(ClipboardCommands.CLIP).ifPresent(clip -> stamps.add(StampSources.ofClip(document, clip, monitor)));
        List<Stamp> all = new ArrayList<>();
        for (int variant = 0; variant < VARIETY.size(); variant++) {
            all.addAll(stamps);
            for (String name : call.find(GENERATORS).orElse(List.of())) {
                Shader generator = StampSources.asPiece(StampSources.generator(document, name));
                int size = (int) Math.max(
                        SMALLEST, Math.round(call.get(SCALE) * VARIETY.get(variant) * StampSources.sizeOf(generator)));
                all.add(StampSources.ofGenerator(
                        document, StampSources.resized(StampSources.reseeded(generator, variant), size), monitor));
            }
        }
        if (all.isEmpty()) {
            throw new FacetException("there is nothing to scatter: give 'nodes', 'files', 'generators' or 'clip'");
        }
        return all;
    }
}
