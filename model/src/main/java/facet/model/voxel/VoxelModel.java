package facet.model.voxel;

import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** An immutable, sparse grid of palette entries. A changed copy shares every chunk that it did not touch. */
public final class VoxelModel {
    public static final VoxelModel EMPTY = new VoxelModel(new long[0], new Chunk[0]);

    /** Ascending {@link ChunkKey}s. No chunk is empty. */
    private final long[] keys;

    private final Chunk[] chunks;

    /** Worked out when first asked for; a race only repeats the work. */
    private volatile @Nullable CellBox bounds;

    private VoxelModel(long[] keys, Chunk[] chunks) {
        this.keys = keys;
        this.chunks = chunks;
    }

    /** Receives a filled cell. */
    @FunctionalInterface
    public interface CellVisitor {
        void visit(int x, int y, int z, int entry);
    }

    public int chunkCount() {
        return keys.length;
    }

    public long keyAt(int index) {
        return keys[index];
    }

    public Chunk chunkAt(int index) {
        return chunks[index];
    }

    /** Negative if there is no such chunk. */
    public int indexOf(long key) {
        return Arrays.binarySearch(keys, key);
    }

    public Chunk chunk(long key) {
        int index = indexOf(key);
        return index < 0 ? Chunk.EMPTY : chunks[index];
    }

    /** The entry in a cell; 0 if it is empty. For many cells, a {@link VoxelCursor} is faster. */
    public int get(Cell cell) {
        return chunk(ChunkKey.of(cell)).get(Chunk.index(cell.x(), cell.y(), cell.z()));
    }

    /** The entry that a face shows. */
    public int face(Cell cell, Side side) {
        return chunk(ChunkKey.of(cell)).face(Chunk.index(cell.x(), cell.y(), cell.z()), side.index());
    }

    public boolean isEmpty() {
        return keys.length == 0;
    }

    public long count() {
        return Arrays.stream(chunks).mapToLong(Chunk::count).sum();
    }

    public long paintedFaces() {
        return Arrays.stream(chunks).mapToLong(chunk -> chunk.paint().size()).sum();
    }

    /** Whether any voxel or painted face has one of these entries. */
    public boolean holdsAny(BitSet entries) {
        return IntStream.range(0, chunkCount())
                .anyMatch(
                        i -> chunkAt(i).holdsAny(entries) || chunkAt(i).paint().holdsAny(entries));
    }

    public int highestEntry() {
        return Arrays.stream(chunks).mapToInt(Chunk::highestEntry).max().orElse(0);
    }

    /** Of the filled cells. */
    public Optional<CellBox> bounds() {
        if (bounds == null && !isEmpty()) {
            bounds = IntStream.range(0, keys.length)
                    .mapToObj(this::boundsOfChunk)
                    .reduce(CellBox::union)
                    .orElseThrow();
        }
        return Optional.ofNullable(bounds);
    }

    /** Of the filled cells of one chunk, in the model's coordinates. */
    public CellBox boundsOfChunk(int index) {
        return chunks[index].bounds().moved(ChunkKey.origin(keys[index]));
    }

    public void forEach(CellVisitor visitor) {
        for (int i = 0; i < keys.length; i++) {
            Chunk chunk = chunks[i];
            Cell origin = ChunkKey.origin(keys[i]);
            chunk.forEachFilled(at -> visitor.visit(
                    origin.x() + (at & 31), origin.y() + (at >> 10), origin.z() + (at >> 5 & 31), chunk.get(at)));
        }
    }

    /** Replaces chunks; an empty one removes. Returns this very model if nothing differs. */
    public VoxelModel with(Map<Long, Chunk> replacements) {
        long[] added = replacements.entrySet().stream()
                .filter(change -> !change.getValue().isEmpty() && indexOf(change.getKey()) < 0)
                .mapToLong(Map.Entry::getKey)
                .toArray();
        long[] allKeys = added.length == 0
                ? keys
                : LongStream.concat(Arrays.stream(keys), Arrays.stream(added))
                        .sorted()
                        .toArray();
        Chunk[] all = added.length == 0
                ? chunks.clone()
                : Arrays.stream(allKeys).mapToObj(this::chunk).toArray(Chunk[]::new);
        replacements.forEach((key, chunk) -> {
            int index = Arrays.binarySearch(allKeys, key);
            if (index >= 0) {
                all[index] = chunk;
            }
        });
        if (Arrays.equals(all, chunks)) {
            return this;
        }
        int[] kept =
                IntStream.range(0, all.length).filter(i -> !all[i].isEmpty()).toArray();
        if (kept.length == all.length) {
            return new VoxelModel(allKeys, all);
        }
        return new VoxelModel(
                Arrays.stream(kept).mapToLong(i -> allKeys[i]).toArray(),
                Arrays.stream(kept).mapToObj(i -> all[i]).toArray(Chunk[]::new));
    }

    /** Replaces each chunk by what the function makes of it and its key. */
    public VoxelModel mapChunks(BiFunction<Long, Chunk, Chunk> change, Monitor monitor) {
        Map<Long, Chunk> changed = new HashMap<>();
        for (int i = 0; i < keys.length; i++) {
            monitor.progress((double) i / keys.length);
            changed.put(keys[i], change.apply(keys[i], chunks[i]));
        }
        return with(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof VoxelModel that
                        && Arrays.equals(keys, that.keys)
                        && IntStream.range(0, keys.length).allMatch(i -> chunks[i].sameContent(that.chunks[i])));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(keys);
    }

    @Override
    public String toString() {
        return Labels.count(count(), "voxel")
                + bounds().map(box -> " in " + box).orElse("");
    }
}
