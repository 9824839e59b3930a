package facet.model.document.arrange;

import facet.model.document.Placement;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The boxes that a piece snaps to: flush against a side, or in line with one. */
record Neighbours(List<Bounds> boxes) {
    /** A piece that has run into another by up to this share of its size is put back against it. */
    private static final double OVERLAP = 0.35;

    /** Those of the parts that are square to some axes, given the turn from the world's to those. */
    static Neighbours along(List<Placement> parts, Matrix4dc toAxes) {
        return new Neighbours(parts.stream()
                .filter(part -> Extents.isUpright(toAxes.mul(part.world(), new Matrix4d())))
                .map(part -> Extents.along(part, toAxes))
                .toList());
    }

    /**
     * The least move along an axis that snaps a box, if one is near enough. Flush comes before in line.
     *
     * @param reach in cells
     */
    Optional<Double> pull(Bounds piece, int axis, double reach) {
        Vec3 size = piece.size();
        double width = Math.max(size.x(), size.z());
        // However small a piece is on screen, it can still be set between two snaps.
        double near = Math.min(reach, OVERLAP * Math.max(width, size.get(axis)));
        Bounds around = piece.grown(Vec3.ONE.times(near));
        List<Double> flush = new ArrayList<>();
        List<Double> inLine = new ArrayList<>();
        for (Bounds other : boxes) {
            if (!around.overlaps(other)) {
                continue;
            }
            double before = other.min().get(axis) - piece.max().get(axis);
            double after = other.max().get(axis) - piece.min().get(axis);
            double touch = Math.abs(before) < Math.abs(after) ? before : after;
            double depth = OVERLAP * Math.min(size.get(axis), other.size().get(axis));
            if (faces(piece, other, axis)
                    && Math.abs(touch) <= (piece.gapTo(other, axis) < 0 ? Math.max(near, depth) : near)) {
                flush.add(touch);
            }
            inLine.add(other.min().get(axis) - piece.min().get(axis));
            inLine.add(other.max().get(axis) - piece.max().get(axis));
            // A corner may meet a corner.
            inLine.add(touch);
        }
        Comparator<Double> byLength = Comparator.comparingDouble(Math::abs);
        return flush.stream()
                .min(byLength)
                .or(() -> inLine.stream().filter(move -> Math.abs(move) <= near).min(byLength));
    }

    /** Whether the two would meet across this axis more squarely than across either of the others. */
    private static boolean faces(Bounds piece, Bounds other, int axis) {
        return IntStream.range(0, 3)
                .filter(each -> each != axis)
                .allMatch(each -> piece.gapTo(other, each) < -Floors.SLACK
                        && overlapShare(piece, other, each) >= overlapShare(piece, other, axis));
    }

    private static double overlapShare(Bounds piece, Bounds other, int axis) {
        double shorter = Math.min(piece.size().get(axis), other.size().get(axis));
        return Math.min(1, -piece.gapTo(other, axis) / Math.max(Floors.SLACK, shorter));
    }
}
