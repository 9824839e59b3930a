package facet.model.format.vox;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.VoxelInstance;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.geometry.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes the models of a file. One that is wider than the format's 256 cells is split into pieces. */
final class VoxModels {
    private static final int MAX_SIZE = 256;

    /**
     * A model of the file.
     *
     * @param frames name the file's models, from 0
     * @param offset takes the piece's pivot to its place in the whole model, in our axes
     */
    record Piece(List<VoxelInstance.Frame> frames, Cell offset) {}

    private record Cut(int model, CellBox box) {}

    private final Document document;
    private final IntUnaryOperator colorIndex;
    private final Monitor monitor;
    private final VoxOutput chunks = new VoxOutput();
    private final Map<Cut, Integer> written = new HashMap<>();

    VoxModels(Document document, IntUnaryOperator colorIndex, Monitor monitor) {
        this.document = document;
        this.colorIndex = colorIndex;
        this.monitor = monitor;
    }

    VoxOutput chunks() {
        return chunks;
    }

    /** Writes what is not yet written, so linked instances share their models. */
    List<Piece> piecesOf(VoxelInstance instance) {
        List<VoxelModel> frames = instance.frames().stream()
                .map(frame -> document.model(frame.model()))
                .toList();
        return boxesOf(frames).stream()
                .map(box -> {
                    CellBox theirs = VoxAxes.TO_THEIRS.apply(box);
                    Vec3 pivot = theirs.min().plus(VoxAxes.pivot(theirs.size())).corner();
                    return new Piece(
                            instance.frames().stream()
                                    .map(frame -> new VoxelInstance.Frame(
                                            frame.number(), indexOf(new Cut(frame.model(), box))))
                                    .toList(),
                            Cell.containing(pivot.asPointIn(VoxAxes.TO_OURS.toMatrix())));
                })
                .toList();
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
        boolean fits = IntStream.range(0, 3).allMatch(axis -> whole.size().get(axis) <= MAX_SIZE);
        return fits ? List.of(aroundPivot(whole)) : List.copyOf(blocks.values());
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

    private int indexOf(Cut cut) {
        if (!written.containsKey(cut)) {
            write(document.model(cut.model()), cut.box());
            written.put(cut, written.size());
        }
        return written.getOrDefault(cut, 0);
    }

    private void write(VoxelModel model, CellBox box) {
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
        Cell size = box.size();
        chunks.chunk("SIZE", new VoxOutput().integers(size.x(), size.z(), size.y()));
        chunks.chunk("XYZI", new VoxOutput().integers(voxels.capacity()).integers(voxels.array()));
    }
}
