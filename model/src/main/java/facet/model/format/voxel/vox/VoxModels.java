package facet.model.format.voxel.vox;

import static java.util.Objects.requireNonNull;

import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the models of a file. One that is wider than the format's 256 cells is split into pieces. */
final class VoxModels {
    private static final int MAX_SIZE = 256;

    /** A part of one of the document's models, which is a model of the file. */
    record Cut(int model, CellBox box) {
        /** Takes its pivot to its place in the whole model, in our axes. */
        Cell offset() {
            CellBox theirs = VoxAxes.TO_THEIRS.apply(box);
            Cell pivot = theirs.min().plus(VoxAxes.pivot(theirs.size()));
            return new Cell(pivot.x(), pivot.z(), -pivot.y());
        }
    }

    private final Document document;

    /** For each object, its pieces, and for each of those a cut for every frame. */
    private final Map<Integer, List<List<Cut>>> pieces = new HashMap<>();

    /** In the order of the document's models, since games count them. Linked objects share theirs. */
    private final Map<Cut, Integer> indices = new LinkedHashMap<>();

    VoxModels(Document document, VoxSource source) {
        this.document = document;
        List<Cut> cuts = new ArrayList<>();
        Map<Integer, CellBox> unused = new TreeMap<>(source.unusedModels());
        unused.keySet().retainAll(document.ownModelIds());
        document.allNodes()
                .filter(node -> !node.isReference())
                .forEach(node -> node.voxels().ifPresent(voxels -> {
                    List<List<Cut>> own = cut(voxels, VoxNode.KEPT.in(node).orElse(VoxNode.NONE));
                    pieces.put(node.id(), own);
                    own.forEach(cuts::addAll);
                    voxels.frames().forEach(frame -> unused.remove(frame.model()));
                }));
        unused.forEach((id, old) -> canvas(id, old).ifPresent(box -> cuts.add(new Cut(id, box))));
        cuts.sort(Comparator.comparingInt(Cut::model));
        cuts.forEach(cut -> indices.putIfAbsent(cut, indices.size()));
        Limits.check(indices.size(), VoxReader.MAX_MODELS, "model");
    }

    List<List<Cut>> piecesOf(SceneNode node) {
        return pieces.getOrDefault(node.id(), List.of());
    }

    int indexOf(Cut cut) {
        return requireNonNull(indices.get(cut));
    }

    int count() {
        return indices.size();
    }

    /** Whether a file without a scene graph would put each model where this object has it. */
    boolean standOnOrigin(SceneNode node) {
        return piecesOf(node).size() == 1
                && piecesOf(node).get(0).equals(List.copyOf(indices.keySet()))
                && indices.keySet().stream()
                        .allMatch(cut -> cut.box().min().y() == 0
                                && cut.offset().with(1, 0).equals(Cell.ORIGIN));
    }

    VoxOutput write(IntUnaryOperator colorIndex, Monitor monitor) {
        // Four bytes to a voxel. Finding out by writing them would take all the memory first.
        long bytes = 4
                * indices.keySet().stream()
                        .mapToInt(Cut::model)
                        .distinct()
                        .mapToLong(id -> document.model(id).count())
                        .sum();
        BinaryOutput.checkSize(bytes);
        Limits.checkMemory(bytes);
        VoxOutput chunks = new VoxOutput();
        indices.keySet().forEach(cut -> write(document.model(cut.model()), cut.box(), colorIndex, chunks, monitor));
        return chunks;
    }

    private List<List<Cut>> cut(VoxelInstance voxels, VoxNode kept) {
        List<Cut> onCanvas = voxels.frames().stream()
                .flatMap(frame -> kept
                        .frame(frame.number())
                        .flatMap(old -> canvas(frame.model(), old.canvas()))
                        .map(box -> new Cut(frame.model(), box))
                        .stream())
                .toList();
        // The frames of a piece hang from one transform, so they must have one pivot.
        if (onCanvas.size() == voxels.frames().size()
                && onCanvas.stream().map(Cut::offset).distinct().count() == 1) {
            return List.of(onCanvas);
        }
        return boxesOf(voxels.frames().stream()
                        .map(frame -> document.model(frame.model()))
                        .toList())
                .stream()
                .map(box -> voxels.frames().stream()
                        .map(frame -> new Cut(frame.model(), box))
                        .toList())
                .toList();
    }

    /**
     * The box that a model had in its file. To hold new voxels it grows on both sides, which keeps its pivot, or on one
     * where that would be too wide.
     */
    private Optional<CellBox> canvas(int model, CellBox old) {
        CellBox needed = old.union(document.model(model).bounds().orElse(old));
        Cell margin = Cell.ofAxes(axis -> Math.max(
                old.min().get(axis) - needed.min().get(axis),
                needed.max().get(axis) - old.max().get(axis)));
        return Stream.of(new CellBox(old.min().minus(margin), old.max().plus(margin)), needed)
                .filter(VoxModels::fits)
                .findFirst();
    }

    private static boolean fits(CellBox box) {
        return IntStream.range(0, 3)
                .allMatch(axis -> box.size().get(axis) >= 1 && box.size().get(axis) <= MAX_SIZE);
    }

    /** One box if all fits; else one for each 256³ block of the grid that holds voxels. Frames share the boxes. */
    private static List<CellBox> boxesOf(List<VoxelModel> frames) {
        Map<Long, CellBox> blocks = new TreeMap<>();
        for (VoxelModel model : frames) {
            for (int i = 0; i < model.chunkCount(); i++) {
                CellBox box = model.boundsOfChunk(i);
                blocks.merge(ChunkKey.of(Cell.ofAxes(axis -> box.min().get(axis) & -MAX_SIZE)), box, CellBox::union);
            }
        }
        CellBox whole = blocks.values().stream().reduce(CellBox::union).orElse(CellBox.around(Cell.ORIGIN, 0));
        return fits(whole) ? List.of(aroundPivot(whole)) : List.copyOf(blocks.values());
    }

    /** Grows a box that holds the model's origin until that is its middle, so the object keeps turning about it. */
    private static CellBox aroundPivot(CellBox box) {
        Cell reach =
                Cell.ofAxes(axis -> Math.max(-box.min().get(axis), box.max().get(axis) + 1));
        IntPredicate fits = axis -> reach.get(axis) <= MAX_SIZE / 2
                && box.min().get(axis) < 0
                && box.max().get(axis) >= 0;
        return new CellBox(
                Cell.ofAxes(
                        axis -> fits.test(axis) ? -reach.get(axis) : box.min().get(axis)),
                Cell.ofAxes(axis ->
                        fits.test(axis) ? reach.get(axis) - 1 : box.max().get(axis)));
    }

    private static void write(
            VoxelModel model, CellBox box, IntUnaryOperator colorIndex, VoxOutput chunks, Monitor monitor) {
        int[] inside = IntStream.range(0, model.chunkCount())
                .filter(i -> box.contains(model.boundsOfChunk(i)))
                .toArray();
        IntBuffer voxels = IntBuffer.allocate(
                Arrays.stream(inside).map(i -> model.chunkAt(i).count()).sum());
        for (int i : inside) {
            monitor.progress((double) i / model.chunkCount());
            Chunk chunk = model.chunkAt(i);
            Cell origin = ChunkKey.origin(model.keyAt(i));
            int x = origin.x() - box.min().x();
            int y = box.max().z() - origin.z();
            int z = origin.y() - box.min().y();
            chunk.forEachFilled(at -> voxels.put((x + (at & 31))
                    | (y - (at >> 5 & 31)) << 8
                    | (z + (at >> 10)) << 16
                    | colorIndex.applyAsInt(chunk.get(at)) << 24));
        }
        BinaryOutput.checkSize(chunks.size() + 4L * voxels.capacity());
        Cell size = box.size();
        chunks.chunk("SIZE", new VoxOutput().integers(size.x(), size.z(), size.y()));
        chunks.chunk("XYZI", new VoxOutput().integers(voxels.capacity()).integers(voxels.array()));
    }
}
