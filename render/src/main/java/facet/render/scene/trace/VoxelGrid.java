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
 * A part of a voxel model as rays walk it: a table with a word for each chunk, and for each mixed chunk a block with a word
 * for each cell. A word is one of three things:
 *
 * <ul>
 *   <li>empty, as {@link EmptyCubes} has it;
 *   <li>an entry in its low 16 bits. The next 11 number its painted faces, whose six entries lie that many times six words
 *       before the block's cells;
 *   <li>in the table only, the address of a block's cells, with bit 27 set.
 * </ul>
 *
 * A block depends on no other chunk, so an edit replaces one. It leaves out what lies outside the part's box.
 *
 * @param origin the model's cell at the corner of the table
 * @param box of the filled cells, counted from the origin
 * @param table an address in words
 */
record VoxelGrid(Cell origin, CellBox box, int table, boolean painted) {
    /** In cells. A larger model has several parts, so that far-flung voxels need no vast table. */
    private static final int LARGEST = 64 * Chunk.SIZE;

    private static final int BLOCK = 1 << 27;
    private static final int MOST_PAINTS = (1 << 11) - 1;

    /** How many blocks are made between two chances to give up. */
    private static final int BATCH = 16;

    /**
     * @param kept in the chunk's own cells
     * @param hidden entries that count as empty
     */
    private record Cells(Chunk chunk, CellBox kept, BitSet hidden) {
        /** The room for its painted faces, in words. */
        int paintWords() {
            return 6 * Math.min(chunk.paint().size(), MOST_PAINTS);
        }

        int[] words() {
            int first = paintWords();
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
            Cell size = kept.size();
            for (int i = 0; i < chunk.paint().size(); i++) {
                int index = chunk.paint().cell(i);
                Cell cell = Chunk.cell(index).minus(kept.min());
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
                mixed.put(
                        slot,
                        new Cells(
                                chunk,
                                ChunkKey.localPart(model.keyAt(index), box).orElseThrow(),
                                hidden));
            }
        }
        upload(mixed.values(), heap, pause);
        mixed.forEach((slot, cells) -> table[slot] = BLOCK | (heap.address(cells, cells::words) + cells.paintWords()));
        EmptyCubes.fill(table, 0, size);
        boolean painted = mixed.values().stream().anyMatch(cells -> cells.paintWords() > 0);
        return new VoxelGrid(origin, box.moved(origin.times(-1)), heap.add(table), painted);
    }

    private static void upload(Collection<Cells> wanted, TraceHeap heap, Runnable pause) {
        List<Cells> missing =
                wanted.stream().filter(cells -> !heap.holds(cells)).distinct().toList();
        heap.reserve(missing.stream().mapToLong(cells -> cells.kept().volume()).sum());
        for (List<Cells> batch : Lists.runsOf(missing, BATCH)) {
            List<int[]> blocks = Parallel.map(batch.size(), 4, i -> batch.get(i).words());
            IntStream.range(0, batch.size()).forEach(i -> heap.address(batch.get(i), () -> blocks.get(i)));
            pause.run();
        }
    }
}
