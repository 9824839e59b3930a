package facet.model.document.voxelize;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The empty cells that a shell closes off, less its cavities. They are held as runs along x, which take a few bytes for
 * each row of the box, and joined into regions by union-find.
 */
final class Interior {
    /** The number of a run that stands for all around the box. */
    private static final int OUTSIDE = 0;

    private final Cell first;
    private final Cell size;

    /** For each row, by y and then z, the number of its first run; and one more for the end. */
    private final int[] firstRuns;

    /** For each run, its first cell and the one after its last, from the box's side. */
    private final int[] ends;

    /** For each run, an earlier one of its region, or itself. */
    private final int[] parents;

    /** The first runs of the regions that are solid. */
    private final BitSet solid = new BitSet();

    /** @param cavities given a cell of each region that is closed off, says by their places which are cavities */
    Interior(VoxelModel shell, CellBox box, Function<List<Cell>, BitSet> cavities, Monitor monitor) {
        first = box.min();
        size = box.size();
        firstRuns = new int[size.y() * size.z() + 1];
        ends = findRuns(shell, monitor);
        parents = IntStream.range(0, ends.length / 2).toArray();
        for (int row = 0; row < firstRuns.length - 1; row++) {
            join(row);
        }
        Map<Integer, Cell> regions = new LinkedHashMap<>();
        for (int row = 0; row < firstRuns.length - 1; row++) {
            for (int run = firstRuns[row]; run < firstRuns[row + 1]; run++) {
                if (parents[run] == run) {
                    regions.put(run, first.plus(new Cell((start(run) + end(run)) / 2, row / size.z(), row % size.z())));
                }
            }
        }
        BitSet hollow = cavities.apply(List.copyOf(regions.values()));
        int place = 0;
        for (int run : regions.keySet()) {
            solid.set(run, !hollow.get(place++));
        }
    }

    /** The shell's chunk at a key within the box, with the interior set to an entry. */
    Chunk filled(long key, Chunk chunk, int entry) {
        Cell corner = ChunkKey.origin(key).minus(first);
        ChunkBuilder result = null;
        for (int y = Math.max(0, corner.y()); y < Math.min(size.y(), corner.y() + Chunk.SIZE); y++) {
            for (int z = Math.max(0, corner.z()); z < Math.min(size.z(), corner.z() + Chunk.SIZE); z++) {
                int row = y * size.z() + z;
                int line = Chunk.index(0, y - corner.y(), z - corner.z());
                for (int run = firstRuns[row]; run < firstRuns[row + 1]; run++) {
                    int from = Math.max(0, start(run) - corner.x());
                    int to = Math.min(Chunk.SIZE, end(run) - corner.x());
                    if (from < to && chunk.isEmpty()) {
                        // Nothing divides it, so all of it belongs to this region.
                        return Chunk.uniform(solid.get(regionOf(run)) ? entry : 0);
                    }
                    if (from < to && solid.get(regionOf(run))) {
                        result = result == null ? new ChunkBuilder(chunk) : result;
                        result.fill(line + from, line + to, entry);
                    }
                }
            }
        }
        return result == null ? chunk : result.build();
    }

    private int[] findRuns(VoxelModel shell, Monitor monitor) {
        IntStream.Builder found = IntStream.builder().add(0).add(0);
        int count = 1;
        Chunk[] band = new Chunk[((first.x() & 31) + size.x() + 31) / Chunk.SIZE];
        for (int row = 0; row < firstRuns.length - 1; row++) {
            int y = first.y() + row / size.z();
            int z = first.z() + row % size.z();
            if (z == first.z() || z % Chunk.SIZE == 0) {
                monitor.progress((double) row / firstRuns.length);
                Arrays.setAll(band, i -> shell.chunk(ChunkKey.of(first.x() + i * Chunk.SIZE, y, z)));
            }
            firstRuns[row] = count;
            int start = 0;
            for (int i = 0; i < band.length; i++) {
                for (int bits = band[i].row(Chunk.index(0, y, z) / Chunk.SIZE); bits != 0; bits &= bits - 1) {
                    int x = i * Chunk.SIZE + Integer.numberOfTrailingZeros(bits) - (first.x() & 31);
                    if (x > start) {
                        found.add(start).add(x);
                        count++;
                    }
                    start = x + 1;
                }
            }
            if (start < size.x()) {
                found.add(start).add(size.x());
                count++;
            }
        }
        firstRuns[firstRuns.length - 1] = count;
        return found.build().toArray();
    }

    /** Joins a row's runs to the outside, and to the runs that they touch in earlier rows. */
    private void join(int row) {
        int y = row / size.z();
        int z = row % size.z();
        boolean outer = y == 0 || z == 0 || y == size.y() - 1 || z == size.z() - 1;
        for (int run = firstRuns[row]; run < firstRuns[row + 1]; run++) {
            if (outer || start(run) == 0 || end(run) == size.x()) {
                unite(run, OUTSIDE);
            }
        }
        if (y > 0) {
            joinRows(row, row - size.z());
        }
        if (z > 0) {
            joinRows(row, row - 1);
        }
    }

    private void joinRows(int row, int other) {
        int mine = firstRuns[row];
        int theirs = firstRuns[other];
        while (mine < firstRuns[row + 1] && theirs < firstRuns[other + 1]) {
            if (start(mine) < end(theirs) && start(theirs) < end(mine)) {
                unite(mine, theirs);
            }
            if (end(mine) < end(theirs)) {
                mine++;
            } else {
                theirs++;
            }
        }
    }

    private void unite(int run, int other) {
        int one = regionOf(run);
        int two = regionOf(other);
        parents[Math.max(one, two)] = Math.min(one, two);
    }

    private int regionOf(int run) {
        int at = run;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    private int start(int run) {
        return ends[2 * run];
    }

    private int end(int run) {
        return ends[2 * run + 1];
    }
}
