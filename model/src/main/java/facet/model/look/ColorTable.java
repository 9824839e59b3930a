package facet.model.look;

import facet.model.math.Cell;
import facet.model.math.Vec3;
import java.util.function.UnaryOperator;

/**
 * A look-up table for display values from 0 to 1.
 *
 * @param rgba four floats for each of size³ points, with red changing fastest and blue slowest
 */
@SuppressWarnings("ArrayRecordComponent") // It goes to the GPU as it is, and is never compared.
public record ColorTable(int size, float[] rgba) {
    /** The table of a function. */
    static ColorTable of(int size, UnaryOperator<Vec3> change) {
        float[] rgba = new float[4 * size * size * size];
        for (int point = 0; point < size * size * size; point++) {
            Cell place = new Cell(point % size, point / size % size, point / size / size);
            Vec3 color = change.apply(place.corner().times(1.0 / (size - 1)));
            for (int channel = 0; channel < 3; channel++) {
                rgba[4 * point + channel] = (float) Math.max(0, Math.min(1, color.get(channel)));
            }
        }
        return new ColorTable(size, rgba);
    }
}
