package facet.model.format.mesh.blockbench;

import static facet.model.format.mesh.blockbench.BlockbenchFormat.vector;

import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys of one channel of an animator, and the values between them, in the file's own signs. */
final class BlockbenchCurve {
    /**
     * @param points the value on arriving and that on leaving, each as three numbers; often they are one
     * @param json has the handles of a Bézier curve
     */
    private record Frame(double time, String blend, List<List<Molang>> points, JsonField json) {
        Vec3 arriving(double seconds) {
            return Vec3.ofAxes(axis -> points.get(0).get(axis).at(seconds));
        }

        Vec3 leaving(double seconds) {
            return Vec3.ofAxes(axis -> points.get(points.size() - 1).get(axis).at(seconds));
        }

        int cost() {
            return points.stream().flatMap(List::stream).mapToInt(Molang::cost).sum();
        }
    }

    private final List<Frame> frames;
    private final boolean loops;

    /**
     * @param keys at least one
     * @param neutral the number that changes nothing
     */
    BlockbenchCurve(List<JsonField> keys, double neutral, boolean loops, Monitor monitor) {
        this.loops = loops;
        this.frames = keys.stream()
                .map(key -> {
                    // Early versions have the numbers in the key itself.
                    List<JsonField> points = key.get("data_points").objects();
                    return new Frame(
                            Math.max(0, key.get("time").number().orElse(0.0)),
                            key.get("interpolation").scalar().orElse("linear"),
                            (points.isEmpty() ? Stream.of(key) : points.stream().limit(2))
                                    .map(point -> Stream.of("x", "y", "z")
                                            .map(axis -> Molang.of(
                                                    point.get(axis).scalar().orElse(""), neutral, monitor))
                                            .toList())
                                    .toList(),
                            key);
                })
                .sorted(Comparator.comparingDouble(Frame::time))
                .toList();
    }

    /** There is a span before the first key, one between each two, and one after the last. */
    int spans() {
        return frames.size() + 1;
    }

    double start(int span) {
        return span == 0 ? 0 : frames.get(span - 1).time();
    }

    /** The last span has no end. */
    double end(int span) {
        return span == frames.size()
                ? Double.POSITIVE_INFINITY
                : frames.get(span).time();
    }

    /** The work that a value in a span takes, in characters of formulas. */
    int cost(int span) {
        return IntStream.rangeClosed(span - 2, span + 1)
                .map(at -> clamped(at).cost())
                .sum();
    }

    boolean isStraight(int span) {
        return cost(span) == 0 && blendOf(span).matches("linear|step");
    }

    Vec3 at(int span, double seconds) {
        if (span == 0) {
            return frames.get(0).arriving(seconds);
        }
        Vec3 from = frames.get(span - 1).leaving(seconds);
        String blend = blendOf(span);
        if (blend.equals("step")) {
            return from;
        }
        Vec3 to = frames.get(span).arriving(seconds);
        double share = (seconds - start(span)) / (end(span) - start(span));
        return switch (blend) {
            case "catmullrom" -> {
                Vec3 before = beside(span - 1, -1).leaving(seconds);
                Vec3 after = beside(span, 1).arriving(seconds);
                yield Vec3.ofAxes(axis -> cubic(
                        from.get(axis),
                        from.get(axis) + (to.get(axis) - before.get(axis)) / 6,
                        to.get(axis) - (after.get(axis) - from.get(axis)) / 6,
                        to.get(axis),
                        share));
            }
            case "bezier" -> Vec3.ofAxes(axis -> bezier(span, axis, from.get(axis), to.get(axis), share));
            default -> from.plus(to.minus(from).times(share));
        };
    }

    /** A step holds until the next key. Otherwise a span is curved if either of its keys is. */
    private String blendOf(int span) {
        if (span == 0 || span == frames.size() || frames.get(span - 1).blend().equals("step")) {
            return "step";
        }
        List<String> both =
                List.of(frames.get(span - 1).blend(), frames.get(span).blend());
        return Stream.of("catmullrom", "bezier")
                .filter(both::contains)
                .findFirst()
                .orElse("linear");
    }

    /** In a loop, the first and the last key are one. */
    private Frame beside(int key, int step) {
        boolean wraps = loops && frames.size() > 2 && (key + step < 0 || key + step == frames.size());
        return wraps ? frames.get(step < 0 ? frames.size() - 2 : 1) : clamped(key + step);
    }

    private Frame clamped(int key) {
        return frames.get(Math.max(0, Math.min(frames.size() - 1, key)));
    }

    /** A handle is a time and a value, both counted from its key. */
    private double bezier(int span, int axis, double from, double to, double share) {
        JsonField first = frames.get(span - 1).json();
        JsonField second = frames.get(span).json();
        double seconds = end(span) - start(span);
        double out = Math.max(
                0, Math.min(1, vector(first.get("bezier_right_time"), 0.1).get(axis) / seconds));
        double in = Math.max(
                0, Math.min(1, 1 + vector(second.get("bezier_left_time"), -0.1).get(axis) / seconds));
        double along = 0.5;
        for (double step = 0.25; step > 1e-9; step /= 2) {
            along += cubic(0, out, in, 1, along) < share ? step : -step;
        }
        return cubic(
                from,
                from + vector(first.get("bezier_right_value"), 0).get(axis),
                to + vector(second.get("bezier_left_value"), 0).get(axis),
                to,
                share % 1 == 0 ? share : along);
    }

    private static double cubic(double a, double b, double c, double d, double share) {
        double rest = 1 - share;
        return rest * rest * (rest * a + 3 * share * b) + share * share * (3 * rest * c + share * d);
    }
}
