package facet.model.format.voxel.grid;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.PivotPoint;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a document from a file whose voxels hold colours of their own, giving each colour a palette entry. */
public final class GridImport {
    /** For voxels that come with no colour. */
    public static final PaletteEntry PLAIN = new PaletteEntry(PaletteEntry.SCHEMA.defaults());

    private static final long MAX_VOXELS = 1L << 30;

    private final String fileName;
    private final Monitor monitor;
    private final int levels;
    private final Map<PaletteEntry, Integer> numbers = new LinkedHashMap<>();
    private final Map<Integer, VoxelModel> models = new HashMap<>();
    private final List<SceneNode> nodes = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Limits.Tally memory = new Limits.Tally();
    private final Set<VoxelModel> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    private int lastId;
    private Viewpoint view = Viewpoint.DEFAULT;
    private ForeignData foreign = ForeignData.NONE;

    private static final class PaletteFull extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private GridImport(String fileName, int levels, Monitor monitor) {
        this.fileName = fileName.isBlank() ? "Model" : fileName;
        this.levels = levels;
        this.monitor = monitor;
    }

    /**
     * @param name for objects that have none
     * @param reader is run again, with coarser colours, if they do not fit a palette
     */
    public static Document of(String name, Monitor monitor, Consumer<GridImport> reader) {
        for (int levels : new int[] {256, 64, 40, 8}) {
            GridImport attempt = new GridImport(name, levels, monitor);
            try {
                reader.accept(attempt);
                return attempt.document();
            } catch (PaletteFull full) {
                monitor.progress(0);
            }
        }
        throw new FacetException("it has more materials than the 65,535 that a palette holds");
    }

    /** Refuses a declared size that is negative or wider than the grid. */
    public static Cell checkedSize(int x, int y, int z) {
        if (IntStream.of(x, y, z).anyMatch(side -> side < 0 || side > Cell.LIMIT)) {
            throw new FacetException("it declares the impossible size " + x + "×" + y + "×" + z);
        }
        return new Cell(x, y, z);
    }

    public static long volume(Cell size) {
        return (long) size.x() * size.y() * size.z();
    }

    /** For a reader to call with what it has counted, before it builds anything. */
    public static void checkVoxels(long voxels) {
        Limits.check(voxels, MAX_VOXELS, "voxel");
    }

    /** The number of an entry, which is added if it is new. */
    public int number(PaletteEntry entry) {
        Rgb color = entry.color();
        PaletteEntry kept = levels == 256
                ? entry
                : entry.with(
                        PaletteEntry.COLOR,
                        Rgb.of(level(color.channel(0)), level(color.channel(1)), level(color.channel(2))));
        int number = numbers.computeIfAbsent(kept, absent -> numbers.size() + 1);
        if (number > Palette.MAX_ENTRIES) {
            throw new PaletteFull();
        }
        return number;
    }

    /** Takes 0xRRGGBB to the number of a matte entry, quickly. Higher bits are ignored. */
    public IntUnaryOperator colors() {
        return colors(PaletteEntry::of);
    }

    /** The same, for entries that a function makes of each colour. */
    public IntUnaryOperator colors(Function<Rgb, PaletteEntry> entryOf) {
        Map<Integer, Integer> known = new HashMap<>();
        return packed -> known.computeIfAbsent(packed & 0xffffff, color -> number(entryOf.apply(new Rgb(color))));
    }

    /** Returns the id for {@link #addObject}. A model that is added again takes no more memory, and is not linked. */
    public int addModel(VoxelModel model) {
        memory.add(counted.add(model) ? VoxelLimits.bytesOf(model) : 0);
        models.put(models.size() + 1, model);
        return models.size();
    }

    /** Adds the file's only object. */
    public void add(VoxelModel model, Cell position, ForeignData kept) {
        addObject(fileName, addModel(model), GridTransform.moving(position), true, kept);
    }

    public void addObject(String name, int model, GridTransform placement, boolean visible, ForeignData kept) {
        addTree(object(name, model, placement, visible, kept));
    }

    /** Adds what {@link #object} or {@link #group} made, with its children. */
    public void addTree(SceneNode top) {
        nodes.add(top);
    }

    public SceneNode object(String name, int model, GridTransform placement, boolean visible, ForeignData kept) {
        SceneNode node = group(name, placement, visible).plus(VoxelInstance.of(model));
        requireNonNull(models.get(model)).bounds().ifPresent(box -> {
            VoxelLimits.checkReach(box);
            VoxelLimits.checkReach(placement.apply(box));
        });
        return kept.equals(ForeignData.NONE) ? node : node.plus(kept);
    }

    public SceneNode group(String name, GridTransform placement, boolean visible) {
        Limits.checkObjects(++lastId);
        VoxelLimits.checkReach(CellBox.around(placement.step(), 0));
        return SceneNode.named(lastId, name.isBlank() ? fileName : name)
                .withTransform(Transform.of(placement))
                .with(SceneNode.VISIBLE, visible);
    }

    /** @param pivot in the node's own cells. One that is off the grid is passed over */
    public SceneNode withPivot(SceneNode node, Vec3 pivot) {
        Vec3 place = pivot.plus(node.get(SceneNode.POSITION));
        return pivot.equals(Vec3.ZERO) || Math.max(pivot.length(), place.length()) > Cell.LIMIT
                ? node
                : PivotPoint.placed(
                        node, Optional.of(Vec3.ofAxes(axis -> Math.rint(1024 * pivot.get(axis)) / 1024)), monitor);
    }

    /** Keeps what the file says of the whole scene. */
    public void keep(ForeignData kept) {
        foreign = kept;
    }

    public void lookFrom(Viewpoint viewpoint) {
        view = viewpoint;
    }

    /** Each warning is given once, when the whole file has been read. */
    public void warn(String message) {
        warnings.add(message);
    }

    private int level(int channel) {
        return Rgb.level(Math.round(channel / 255.0 * (levels - 1)) / (levels - 1.0));
    }

    private Document document() {
        warnings.forEach(monitor::warn);
        if (levels < 256) {
            monitor.warn("a palette holds 65,535 colours, so each channel was rounded to " + levels + " levels");
        }
        List<SceneNode> objects = nodes.stream()
                .flatMap(SceneNode::subtree)
                .filter(node -> node.voxels().isPresent())
                .toList();
        return Document.EMPTY
                .withModels(models)
                .withNodes(nodes)
                .withPalette(numbers.isEmpty() ? Document.EMPTY.palette() : Palette.of(List.copyOf(numbers.keySet())))
                .withView(view)
                .withForeignData(foreign)
                .withSelection(Stream.concat(
                                objects.stream().filter(node -> node.get(SceneNode.VISIBLE)), objects.stream())
                        .findFirst()
                        .map(first -> Selection.on(first.id()))
                        .orElse(Selection.NONE));
    }
}
