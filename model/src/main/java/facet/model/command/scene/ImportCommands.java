package facet.model.command.scene;

import facet.model.animation.playback.RigAnimation;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.Keys;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.format.Formats;
import facet.model.format.mesh.source.ImportPlacement;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.voxel.picture.PictureLayout;
import facet.model.format.voxel.picture.PictureReader;
import facet.model.look.Look;
import facet.model.math.Vec3;
import facet.model.param.BoolType;
import facet.model.param.ChoiceType;
import facet.model.param.FileType;
import facet.model.param.IntType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Commands that add the content of a file to the document. */
public final class ImportCommands {
    public static final Param<Path> FILE =
            Param.required("file", new FileType()).help("Any file that Facet opens");
    public static final Param<Path> PICTURE =
            Param.required("file", new FileType()).help("A PNG, JPEG, GIF, BMP, TIFF, TGA or WebP picture");

    private static final Param<PictureLayout> AS = Param.choice("as", PictureLayout.FLAT)
            .label("Read as")
            .help("An upright picture, a height map seen from above, or a sheet of level slices from the lowest up");
    private static final Param<Integer> HEIGHT = Param.integer("height", 32, 1, 1024)
            .label("Height of map")
            .help("How many cells high white is, in a height map");
    private static final Param<Integer> COLUMNS = Param.integer("columns", 0, 0, 1024)
            .label("Slices across")
            .help(
                    "Slices across the sheet. With no columns and no rows, it is a strip of squares or a sheet that Facet wrote");
    private static final Param<Integer> ROWS =
            Param.integer("rows", 0, 0, 1024).label("Slices down").help("Slices down the sheet");

    public static final Param<Double> SCALE =
            Param.optional("scale", new NumberType(1e-3, 1000, 0.1)).help("Multiplies its size");
    public static final Param<Double> SIZE = Param.optional("size", new NumberType(1e-3, 1e5, 1))
            .unit("cells")
            .help("In place of a scale: how long its longest side becomes");
    public static final Param<ImportPlacement.Origin> ORIGIN = Param.optional(
                    "origin", new ChoiceType<>(List.of(ImportPlacement.Origin.values())))
            .help(
                    "Puts its first skeleton or mesh at the origin, stands it there, stands it beside the scene, or leaves it."
                            + " The default is first for a mesh file, and else file");
    public static final Param<Boolean> SKINS = Param.optional("skins", new BoolType())
            .help("False leaves out skeletons and their keys, and keeps the rest pose");
    public static final Param<Integer> UV_SET = Param.optional("uvSet", new IntType(0, 7))
            .label("UV set")
            .help("Which texture coordinates to take, if not those that the colour texture names");

    public static final Command MODEL = Command.edit(
            Schema.of("import.model", "Import model", FILE, SCALE, SIZE, ORIGIN, SKINS, UV_SET),
            "Adds the objects of a voxel or mesh file, with their colours",
            ImportCommands::addModel);

    public static final Command FROM_PICTURE = Command.edit(
            Schema.of("import.picture", "Import picture", PICTURE, AS, HEIGHT, COLUMNS, ROWS),
            "Adds a model made from a flat picture, a height map or a sheet of slices",
            ImportCommands::addPicture);

    public static final List<Command> ALL = List.of(MODEL, FROM_PICTURE);

    private ImportCommands() {}

    private static Document addModel(Document document, Call call) {
        Path file = call.get(FILE);
        if (call.find(SCALE).isPresent() && call.find(SIZE).isPresent()) {
            throw new FacetException("give a scale or a size, not both");
        }
        Document whole = call.find(UV_SET)
                .map(set -> Formats.readWithUvSet(file, set, call.monitor()))
                .orElseGet(() -> Formats.read(file, call.monitor()));
        Document source = call.find(SKINS).orElse(true) ? whole : ImportPlacement.withoutSkins(whole);
        double scale = call.find(SIZE)
                .map(size -> size / ImportPlacement.longestSide(source))
                .filter(Double::isFinite)
                .orElse(call.find(SCALE).orElse(1.0));
        Vec3 origin = switch (call.find(ORIGIN)
                .orElse(Formats.isMeshFile(file) ? ImportPlacement.Origin.FIRST : ImportPlacement.Origin.FILE)) {
            case FIRST -> ImportPlacement.anchorOf(whole);
            case GROUND -> ImportPlacement.footOf(source);
            case BESIDE -> ImportPlacement.beside(document, source, scale);
            case FILE ->
                SourceData.SHIFT.isIn(whole.foreignData())
                        ? SourceData.shiftIn(document.foreignData()).minus(SourceData.shiftIn(whole.foreignData()))
                        : Vec3.ZERO;
        };

        if (source.nodes().isEmpty() || (origin.equals(Vec3.ZERO) && scale == 1)) {
            return add(document, source, file, call.monitor());
        }
        SceneNode top = topOf(source, file);
        return add(
                document,
                source.withNodes(List.of(ImportPlacement.placed(
                        top, origin, scale, call.monitor().about(file)))),
                file,
                call.monitor());
    }

    /** Several objects arrive in a group that is named for the file. So does one that moves, which could not be placed otherwise. */
    private static SceneNode topOf(Document source, Path file) {
        SceneNode first = source.nodes().get(0);
        if (source.nodes().size() == 1 && !ImportPlacement.movesItself(first)) {
            return first;
        }
        String stem = Formats.stemOf(file);
        return SceneNode.named(source.nextNodeId(), stem.isBlank() ? "Model" : stem)
                .withChildren(source.nodes());
    }

    private static Document addPicture(Document document, Call call) {
        Path file = call.get(PICTURE);

        PictureReader.Options options =
                new PictureReader.Options(call.get(AS), call.get(HEIGHT), call.get(COLUMNS), call.get(ROWS));
        Document source = UserFiles.parse(
                file,
                data -> PictureReader.read(
                        data, UserFiles.stem(file), options, call.monitor().about(file)));
        return add(document, source, file, call.monitor());
    }

    private static Document add(Document document, Document source, Path file, Monitor monitor) {
        if (source.nodes().isEmpty()) {
            throw new FacetException(file + ": holds no objects");
        }
        if (!source.shaders().all().isEmpty()
                || !Look.isDefault(source.look())
                || !source.timeline().keys().equals(Keys.NONE)) {
            monitor.about(file)
                    .warn("only objects are imported, so its look, its shaders and their keys were left out");
        }
        if (source.usesSeveralLayers()) {
            monitor.about(file).warn("which layer each object is on was left out");
        }
        DocumentSection.all().forEach(section -> section.warnOfImport(source, monitor.about(file)));
        int[] numbers = new int[source.palette().size() + 1];
        Palette palette = joined(document.palette(), source, numbers, file, monitor);
        int firstModel = document.nextModelId();
        Set<Integer> own = source.ownModelIds();
        Map<Integer, VoxelModel> models = new HashMap<>(document.models());
        source.models()
                .forEach((id, model) -> models.put(
                        firstModel + id,
                        own.contains(id) ? VoxelEdits.renumber(model, entry -> numbers[entry], monitor) : model));
        SceneNode top = RigAnimation.asModel(topOf(source, file));
        SceneNode copy = copyOf(top, source, new AtomicInteger(document.nextNodeId()), firstModel, 1)
                .with(SceneNode.NAME, NodeNames.unused(document, top.name()));
        SceneNode active = copy.subtree()
                .filter(node -> node.voxels().isPresent())
                .findFirst()
                .orElse(copy);
        return document.withPalette(palette)
                .withModels(models)
                .withNodes(Lists.append(document.nodes(), copy))
                .withSelection(Selection.on(active.id())
                        .withObjects(active.voxels().isPresent() ? Set.of() : Set.of(copy.id())));
    }

    /** Adds the entries that the source uses and the palette lacks, and notes each one's new number. */
    private static Palette joined(Palette palette, Document source, int[] numbers, Path file, Monitor monitor) {
        Map<PaletteEntry, Integer> known = new HashMap<>();
        IntStream.rangeClosed(1, palette.size()).forEach(number -> known.putIfAbsent(palette.get(number), number));
        List<PaletteEntry> added = new ArrayList<>();
        long[] uses = source.entryUses();
        for (int number : source.palette().order()) {
            if (uses[number] > 0) {
                monitor.progress(0);
                numbers[number] =
                        known.computeIfAbsent(source.palette().get(number).with(PaletteEntry.SHADER, ""), entry -> {
                            added.add(entry);
                            return palette.size() + added.size();
                        });
            }
        }
        if (palette.size() + added.size() > Palette.MAX_ENTRIES) {
            throw new FacetException(file + ": its " + Labels.count(added.size(), "colour")
                    + " would take the palette past 65,535; open it and reduce its palette first");
        }
        return palette.plus(added);
    }

    private static SceneNode copyOf(SceneNode node, Document source, AtomicInteger nextId, int firstModel, int depth) {
        if (depth > SceneNode.MAX_DEPTH) {
            throw new FacetException("objects would be nested more than " + SceneNode.MAX_DEPTH + " deep");
        }
        boolean visible = source.shows(node);
        return new SceneNode(
                nextId.getAndIncrement(),
                node.values()
                        .with(SceneNode.VISIBLE, visible)
                        .with(SceneNode.LAYER, SceneNode.NO_LAYER)
                        .with(SceneNode.SHADER, ""),
                node.withModelIds(model -> firstModel + model).components(),
                node.children().stream()
                        .map(child -> copyOf(child, source, nextId, firstModel, depth + 1))
                        .toList());
    }
}
