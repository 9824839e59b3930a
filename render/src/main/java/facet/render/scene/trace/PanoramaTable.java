package facet.render.scene.trace;

import facet.model.look.Panorama;
import facet.model.math.Vec3;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * A panorama as an alias table, from which a direction is picked by its brightness in constant time. Each cell, from the
 * bottom row up, has two texels: its light and the density of its directions; and the chance that it is kept, and the cell
 * that is taken if it is not.
 */
@SuppressWarnings("ArrayRecordComponent") // It goes to the GPU as it is, and is never compared.
record PanoramaTable(int columns, int rows, int[] words) {
    private static final int MOST_ROWS = 256;

    static PanoramaTable of(Panorama panorama) {
        // Enlarged too, so that a cell is never a large part of the sky.
        Panorama cells = panorama.resized(2 * rowsFor(panorama), rowsFor(panorama));
        int count = cells.width() * cells.height();
        double[] chances = new double[count];
        Arrays.setAll(
                chances, cell -> solidAngle(cells, cell) * (lightOf(cells, cell).largest() + 1e-6));
        double total = Arrays.stream(chances).sum();
        double[] kept =
                Arrays.stream(chances).map(chance -> chance * count / total).toArray();
        int[] others = IntStream.range(0, count).toArray();
        Deque<Integer> poor = new ArrayDeque<>();
        Deque<Integer> rich = new ArrayDeque<>();
        IntStream.range(0, count).forEach(cell -> (kept[cell] < 1 ? poor : rich).push(cell));
        while (!poor.isEmpty() && !rich.isEmpty()) {
            int taker = poor.pop();
            int giver = rich.pop();
            others[taker] = giver;
            kept[giver] -= 1 - kept[taker];
            (kept[giver] < 1 ? poor : rich).push(giver);
        }
        Words words = new Words(2 * count);
        for (int cell = 0; cell < count; cell++) {
            words.vector(lightOf(cells, cell), chances[cell] / total / solidAngle(cells, cell))
                    .floats(kept[cell], others[cell], 0, 0);
        }
        return new PanoramaTable(cells.width(), cells.height(), words.toArray());
    }

    private static int rowsFor(Panorama panorama) {
        return Math.max(16, Math.min(MOST_ROWS, panorama.height()));
    }

    private static Vec3 lightOf(Panorama cells, int cell) {
        return Vec3.ofAxes(channel -> cells.rgba()[4 * cell + channel]);
    }

    private static double solidAngle(Panorama cells, int cell) {
        int row = cell / cells.width();
        double step = Math.PI / cells.height();
        return (Math.cos(row * step) - Math.cos((row + 1) * step)) * 2 * Math.PI / cells.width();
    }
}
