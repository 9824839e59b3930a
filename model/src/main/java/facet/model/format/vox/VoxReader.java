package facet.model.format.vox;

import facet.model.base.Cores;
import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.model.document.Focus;
import facet.model.document.Layer;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.format.grid.BinaryInput;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.palette.Palette;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the chunks of one file into a document. Chunks of other kinds are skipped. */
final class VoxReader {
    private static final int MAX_MODELS = 200_000;

    private final Monitor monitor;
    private final Map<Integer, VoxelModel> models = new HashMap<>();
    private final List<StoredModel> stored = new ArrayList<>();
    private final List<Rgb> colors = VoxPalette.defaultColors();
    private final Map<Integer, Map<String, String>> materials = new HashMap<>();
    private final List<Integer> order = new ArrayList<>();
    private final Map<Integer, Layer> layers = new TreeMap<>();
    private final VoxGraph graph = new VoxGraph();
    private @Nullable Cell size;

    private record StoredModel(Cell size, ByteBuffer voxels) {}

    VoxReader(Monitor monitor) {
        this.monitor = monitor;
    }

    Document read(byte[] data, String name) {
        VoxInput file = new VoxInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        file.take(8);
        if (!file.tag().equals("MAIN")) {
            throw new FacetException("not a MagicaVoxel file: it has no MAIN chunk");
        }
        int ownBytes = file.integer();
        int childBytes = file.integer();
        file.take(ownBytes);
        VoxInput main = new VoxInput(file.take(childBytes), BinaryInput.CUT_OFF);
        while (main.hasMore()) {

            String tag = main.tag();
            int contentBytes = main.integer();
            int skippedBytes = main.integer();
            readChunk(tag, new VoxInput(main.take(contentBytes), "its " + tag + " chunk declares more than it holds"));
            main.take(skippedBytes);
        }
        return document(name.isBlank() ? "Model" : name);
    }

    private void readChunk(String tag, VoxInput in) {
        switch (tag) {
            case "SIZE" -> size = new Cell(in.integer(), in.integer(), in.integer());
            case "XYZI" -> store(in.take(4L * in.integer()));
            case "RGBA" -> colors.replaceAll(unused -> new Rgb(Integer.reverseBytes(in.integer()) >>> 8));
            case "IMAP" -> {
                while (in.hasMore()) {
                    order.add(in.take(1).get() & 0xff);
                }
            }
            case "MATL" -> materials.put(in.integer(), in.attributes());
            case "MATT" -> materials.put(in.integer(), VoxPalette.oldMaterial(in));
            case "LAYR" -> readLayer(in.integer(), in.attributes());
            case "nTRN", "nGRP", "nSHP" -> graph.read(tag, in);
            default -> {}
        }
    }

    private void store(ByteBuffer voxels) {
        if (size == null) {
            throw new FacetException("a model's voxels come before its size");
        }
        if (!CellBox.between(Cell.ORIGIN, CellBox.EVERYWHERE.max()).contains(size)) {
            throw new FacetException("a model has the impossible size " + size);
        }
        stored.add(new StoredModel(size, voxels));
        Limits.check(stored.size(), MAX_MODELS, "model");
    }

    /**
     * Cells are kept relative to the pivot, so a node's transform is the file's own. With no scene graph there are no
     * transforms, and the model stands on the origin.
     */
    private VoxCells cellsOf(StoredModel source) {
        Cell pivot = VoxAxes.pivot(source.size());
        return new VoxCells(source.size(), graph.isEmpty() ? pivot.with(2, 0) : pivot, source.voxels());
    }

    private void readLayer(int id, Map<String, String> attributes) {
        String name = attributes.getOrDefault("_name", "");
        ParamValues values = Layer.SCHEMA
                .defaults()
                .with(Layer.NAME, name.isBlank() ? "Layer " + id : name)
                .with(Layer.VISIBLE, !VoxGraph.isHidden(attributes));
        if (attributes.containsKey("_color")) {
            int[] rgb = VoxInput.numbers(attributes, "_color", 0, 0, 0);
            values = values.with(Layer.COLOR, Rgb.of(rgb[0], rgb[1], rgb[2]));
        }
        layers.put(id, new Layer(id, values));
    }

    private Document document(String name) {
        List<VoxCells> cells = stored.stream().map(this::cellsOf).toList();
        AtomicInteger done = new AtomicInteger();
        Limits.Tally memory = new Limits.Tally();
        Cores.map(cells.size(), 2, at -> {
                    VoxelModel model = cells.get(at)
                            .decode(monitor.within(
                                    share -> cells.size() == 1 ? share : (double) done.get() / cells.size()));
                    memory.add(VoxelLimits.bytesOf(model));
                    done.incrementAndGet();
                    return model;
                })
                .forEach(model -> models.put(models.size() + 1, model));
        long strayVoxels = cells.stream().mapToLong(VoxCells::strays).sum();
        if (strayVoxels > 0) {
            monitor.warn("left out " + Spelling.count(strayVoxels, "voxel") + " outside the declared size");
        }
        List<SceneNode> nodes = graph.isEmpty() ? withoutGraph(name) : graph.toNodes(name, models.size());
        Palette palette = Palette.of(IntStream.rangeClosed(1, VoxPalette.SIZE)
                        .mapToObj(number ->
                                VoxPalette.entry(colors.get(number - 1), materials.getOrDefault(number, Map.of())))
                        .toList())
                .inOrder(order);
        Document document = Document.EMPTY
                .withModels(models)
                .withNodes(nodes)
                .withPalette(palette)
                .withLayers(List.copyOf(layers.values()));

        PosedScene scene = PosedScene.of(document);
        return document.withFocus(Stream.concat(scene.shown().placements().stream(), scene.placements().stream())
                .findFirst()
                .map(first -> Focus.on(first.node()))
                .orElse(Focus.NONE));
    }

    /** With no scene graph there is one object, and further models are its frames. */
    private List<SceneNode> withoutGraph(String name) {
        if (models.isEmpty()) {
            return List.of();
        }
        VoxelInstance frames = new VoxelInstance(IntStream.range(0, models.size())
                .mapToObj(i -> new VoxelInstance.Frame(i, i + 1))
                .toList());
        return List.of(SceneNode.named(1, name, frames));
    }
}
