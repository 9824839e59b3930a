package facet.model.format.voxel.vox;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Parallel;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.arrange.Hierarchy;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.math.Cell;
import facet.model.math.CellBox;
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

/** Reads the chunks of one file into a document. All but the models and the scene graph are also kept as they are. */
final class VoxReader {
    static final int MAX_MODELS = 200_000;

    /** What a kept chunk takes in memory beside the copies of its bytes. */
    private static final int KEPT_CHUNK_BYTES = 400;

    private final Monitor monitor;
    private final Limits.Tally memory = new Limits.Tally();
    private final Map<Integer, VoxelModel> models = new HashMap<>();
    private final List<StoredModel> stored = new ArrayList<>();
    private final List<VoxChunk> kept = new ArrayList<>();
    private final VoxGraph graph = new VoxGraph();
    private @Nullable Cell size;

    private record StoredModel(Cell size, ByteBuffer voxels, boolean packed) {}

    VoxReader(Monitor monitor) {
        this.monitor = monitor;
    }

    Document read(byte[] data, String name) {
        VoxInput file = new VoxInput(ByteBuffer.wrap(data), BinaryInput.CUT_OFF);
        file.take(4);
        int version = file.integer();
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
            int nestedBytes = main.integer();
            readChunk(tag, main.take(contentBytes), main.take(nestedBytes));
        }
        return document(name.isBlank() ? "Model" : name, version);
    }

    private void readChunk(String tag, ByteBuffer content, ByteBuffer children) {
        VoxInput in = VoxInput.ofChunk(tag, content);
        switch (tag) {
            case "SIZE" -> size = new Cell(in.integer(), in.integer(), in.integer());
            case "XYZI" -> store(in.take(4L * in.integer()), false);
            case "TDCZ" -> {
                size = new Cell(in.integer(), in.integer(), in.integer());
                store(in.rest(), true);
            }
            case "nTRN", "nGRP", "nSHP" -> graph.read(tag, in);
            default -> {
                memory.add(KEPT_CHUNK_BYTES + 4L * (content.remaining() + children.remaining()));
                kept.add(VoxChunk.of(tag, content, children));
            }
        }
    }

    private void store(ByteBuffer voxels, boolean packed) {
        if (size == null) {
            throw new FacetException("a model's voxels come before its size");
        }
        if (!CellBox.between(Cell.ORIGIN, CellBox.EVERYWHERE.max()).contains(size)) {
            throw new FacetException("a model has the impossible size " + size);
        }
        stored.add(new StoredModel(size, voxels, packed));
        Limits.check(stored.size(), MAX_MODELS, "model");
    }

    /**
     * Cells are kept relative to the pivot, so a node's transform is the file's own. With no scene graph there are no
     * transforms, and the model stands on the origin.
     */
    private VoxCells cellsOf(StoredModel source) {
        Cell pivot = VoxAxes.pivot(source.size());
        return new VoxCells(
                source.size(), graph.isEmpty() ? pivot.with(2, 0) : pivot, source.voxels(), source.packed());
    }

    private Document document(String name, int version) {
        List<VoxCells> cells = stored.stream().map(this::cellsOf).toList();
        AtomicInteger done = new AtomicInteger();
        Parallel.map(cells.size(), 2, at -> {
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
            monitor.warn("left out " + Labels.count(strayVoxels, "voxel") + " outside the declared size");
        }
        List<CellBox> canvases = cells.stream().map(VoxCells::canvas).toList();
        VoxGraph.Tree tree = graph.toTree(name, canvases);
        Map<Integer, CellBox> unused = new TreeMap<>();
        IntStream.range(0, canvases.size()).forEach(i -> unused.put(i + 1, canvases.get(i)));
        Hierarchy.modelsOf(tree.nodes().stream().flatMap(SceneNode::subtree)).forEach(unused::remove);
        VoxSource source = new VoxSource(version, tree.root(), tree.rootNode(), kept, unused);
        Document document = Document.EMPTY
                .withModels(models)
                .withNodes(tree.nodes())
                .withPalette(VoxPalette.read(source))
                .withLayers(VoxLayers.read(source))
                .withView(VoxSunAndView.view(source))
                .withLook(VoxSunAndView.look(source))
                .withForeignData(VoxSource.KEPT.holding(source));
        PosedScene scene = PosedScene.of(document);
        return document.withSelection(Stream.concat(scene.shown().placements().stream(), scene.placements().stream())
                .findFirst()
                .map(first -> Selection.on(first.node()))
                .orElse(Selection.NONE));
    }
}
