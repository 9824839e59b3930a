package facet.render.scene.trace;

import facet.model.base.Lists;
import facet.model.base.Parallel;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A part of a voxel model as rays walk it: a table with a texel for each chunk, and for each mixed chunk a block with a word
 * for each cell in the box around its voxels. A word is either empty, as {@link EmptyCubes} has it, or has an entry in its low
 * 16 bits. The next 12 then number its painted faces, whose six entries lie that many times six words before the block's cells.
 *
 * <p>A chunk's texel holds the word of all that lies outside its box; the box's first cell and its size, with a byte for each
 * axis; and the address of its cells, or 0. A block depends on no other chunk, so an edit replaces one.
 *
 * @param origin the model's cell at the corner of the table
 * @param box of the filled cells, counted from the origin
 * @param table an address in texels
 */
record VoxelGrid(Cell origin, CellBox box, int table, boolean painted) {
    /** In cells. A larger model has several parts, so that far-flung voxels need no vast table. */
    private static final int LARGEST = 64 * Chunk.SIZE;

    /** The word of an empty cell that has nothing ahead of it. */
    private static final int OPEN = -1;

    private static final int MOST_PAINTS = (1 << 12) - 1;

    /** How many blocks are made between two chances to give up. */
    private static final int BATCH = 16;

    /** @param hidden entries that count as empty */
    private record Cells(Chunk chunk, BitSet hidden) {
        /** The room for its painted faces, in words. */
        int paintWords() {
            return 6 * Math.min(chunk.paint().size(), MOST_PAINTS);
        }

        int[] words() {
            int first = paintWords();
            CellBox kept = chunk.bounds();
            int[] words = new int[first + (int) kept.volume()];
            int at = first;
            for (int y = kept.min().y(); y <= kept.max().y(); y++) {
                for (int z = kept.min().z(); z <= kept.max().z(); z++) {
                    for (int x = kept.min().x(); x <= kept.max().x(); x++) {
                        int entry = chunk.get(Chunk.index(x, y, z));
                        words[at++] = hidden.get(entry) ? 0 : entry;
                    }
                }
            }
            addPaint(words, first);
            EmptyCubes.fill(words, first, kept.size());
            return words;
        }

        /** Voxels that are painted alike share their six entries. Past the most kinds, rays see a voxel's own entry. */
        private void addPaint(int[] words, int first) {
            Map<List<Integer>, Integer> numbers = new HashMap<>();
            Cell size = chunk.bounds().size();
            for (int i = 0; i < chunk.paint().size(); i++) {
                int index = chunk.paint().cell(i);
                Cell cell = Chunk.cell(index).minus(chunk.bounds().min());
                int at = first + (cell.y() * size.z() + cell.z()) * size.x() + cell.x();
                List<Integer> faces = IntStream.range(0, 6)
                        .mapToObj(side -> chunk.face(index, side))
                        .toList();
                int number = numbers.computeIfAbsent(faces, absent -> numbers.size() + 1);
                if (number <= MOST_PAINTS && words[at] != 0) {
                    words[at] |= number << 16;
                    IntStream.range(0, 6).forEach(side -> words[first - 6 * number + side] = faces.get(side));
                }
            }
        }
    }

    /** @param pause is run now and then, and may give the work up by throwing */
    static List<VoxelGrid> of(TraceObject.Voxels voxels, TraceHeap heap, Runnable pause) {
        VoxelModel model = voxels.mesh().model();
        Cell corner = model.bounds()
                .map(box -> ChunkKey.origin(ChunkKey.of(box.min())))
                .orElse(Cell.ORIGIN);
        return IntStream.range(0, model.chunkCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        chunk -> {
                            Cell at = ChunkKey.origin(model.keyAt(chunk)).minus(corner);
                            return Cell.ofAxes(axis -> at.get(axis) / LARGEST);
                        },
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(chunks -> of(voxels, chunks, heap, pause))
                .toList();
    }

    private static VoxelGrid of(TraceObject.Voxels voxels, List<Integer> chunks, TraceHeap heap, Runnable pause) {
        VoxelModel model = voxels.mesh().model();
        CellBox box =
                chunks.stream().map(model::boundsOfChunk).reduce(CellBox::union).orElseThrow();
        Cell origin = ChunkKey.origin(ChunkKey.of(box.min()));
        Cell size = Cell.ofAxes(axis -> (box.max().get(axis) - origin.get(axis)) / Chunk.SIZE + 1);
        int[] table = new int[size.x() * size.y() * size.z()];
        Map<Integer, Cells> mixed = new LinkedHashMap<>();
        for (int index : chunks) {
            Chunk chunk = model.chunkAt(index);
            Cell at = ChunkKey.origin(model.keyAt(index)).minus(origin);
            int slot = ((at.y() * size.z() + at.z()) * size.x() + at.x()) / Chunk.SIZE;
            BitSet hidden = chunk.holdsAny(voxels.hidden()) ? voxels.hidden() : new BitSet();
            // No ray reaches a chunk that shows no face, whatever its voxels hold.
            boolean buried = chunk.isFull()
                    && voxels.mesh().chunkAt(index).size() == 0
                    && !chunk.holdsAny(voxels.materials().glass());
            if (hidden.isEmpty()
                    && (buried || (chunk.isUniform() && chunk.paint().size() == 0))) {
                table[slot] = chunk.get(0);
            } else {
                mixed.put(slot, new Cells(chunk, hidden));
            }
        }
        upload(mixed.values(), heap, pause);
        mixed.keySet().forEach(slot -> table[slot] = OPEN);
        EmptyCubes.fill(table, 0, size);
        Words texels = new Words(table.length);
        for (int slot = 0; slot < table.length; slot++) {
            Cells cells = mixed.get(slot);
            if (cells == null) {
                texels.ints(table[slot], 0, 0, 0);
            } else {
                CellBox kept = cells.chunk().bounds();
                texels.ints(
                        OPEN,
                        bytes(kept.min()),
                        bytes(kept.size()),
                        heap.address(cells, cells::words) + cells.paintWords());
            }
        }
        boolean painted = mixed.values().stream().anyMatch(cells -> cells.paintWords() > 0);
        return new VoxelGrid(origin, box.moved(origin.times(-1)), heap.add(texels.toArray()) / 4, painted);
    }

    private static void upload(Collection<Cells> wanted, TraceHeap heap, Runnable pause) {
        List<Cells> missing =
                wanted.stream().filter(cells -> !heap.holds(cells)).distinct().toList();
        heap.reserve(missing.stream()
                .mapToLong(cells -> cells.chunk().bounds().volume())
                .sum());
        for (List<Cells> batch : Lists.runsOf(missing, BATCH)) {
            List<int[]> blocks = Parallel.map(batch.size(), 4, i -> batch.get(i).words());
            IntStream.range(0, batch.size()).forEach(i -> heap.address(batch.get(i), () -> blocks.get(i)));
            pause.run();
        }
    }

    private static int bytes(Cell cell) {
        return cell.x() | cell.y() << 8 | cell.z() << 16;
    }
}
