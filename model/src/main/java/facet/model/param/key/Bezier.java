package facet.model.param.key;

import facet.model.base.FacetException;
import facet.model.param.NumberType;
import facet.model.param.ParamType;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An ease that is a cubic Bézier curve from (0, 0) to (1, 1), as in CSS. Its x is the share of the time from one key to
 * the next, and its y the share of the change. A y beyond 0 or 1 overshoots.
 */
public record Bezier(double x1, double y1, double x2, double y2) {
    private static final NumberType SHARES = new NumberType(-100, 100, 0.01);

    /** The two handles, written {@code x1,y1,x2,y2}. */
    public static final ParamType<Bezier> TYPE = new ParamType<>() {
        @Override
        public String name() {
            return "vec4";
        }

        @Override
        public Bezier parse(String text) {
            String[] parts = text.split(",", -1);
            if (parts.length != 4) {
                throw new FacetException("'" + text + "' is not four numbers, " + allowed());
            }
            double[] read = Arrays.stream(parts).mapToDouble(SHARES::parse).toArray();
            if (Math.min(read[0], read[2]) < 0 || Math.max(read[0], read[2]) > 1) {
                throw new FacetException("x1 and x2 are shares of the time, and must be from 0 to 1");
            }
            return new Bezier(read[0], read[1], read[2], read[3]);
        }

        @Override
        public String format(Bezier curve) {
            return Stream.of(curve.x1, curve.y1, curve.x2, curve.y2)
                    .map(SHARES::format)
                    .collect(Collectors.joining(","));
        }

        @Override
        public String allowed() {
            return "x1,y1,x2,y2";
        }
    };

    /** The handles are kept within their limits, and to four decimals. */
    public Bezier {
        x1 = rounded(Math.max(0, Math.min(1, x1)));
        y1 = rounded(SHARES.clamp(y1));
        x2 = rounded(Math.max(0, Math.min(1, x2)));
        y2 = rounded(SHARES.clamp(y2));
    }

    /** The curve that runs as an ease does. That of a step, which no curve can follow, is straight. */
    public static Bezier of(Ease ease) {
        double third = 1.0 / 3;
        return new Bezier(
                third,
                ease == Ease.EASE || ease == Ease.IN ? 0 : ease == Ease.OUT ? 2 * third : third,
                2 * third,
                ease == Ease.EASE || ease == Ease.OUT ? 1 : ease == Ease.IN ? third : 2 * third);
    }

    /** The share of the change that is done after a share of the time. */
    public double apply(double share) {
        return share <= 0 ? 0 : share >= 1 ? 1 : cubic(y1, y2, parameterAt(share));
    }

    /** The curve up to a share of the time, between 0 and 1, as a run of its own. */
    Bezier before(double share) {
        double t = parameterAt(share);
        double y = cubic(y1, y2, t);
        return Math.abs(y) < 1e-6
                ? this
                : new Bezier(
                        t * x1 / share,
                        t * y1 / y,
                        t * (2 * (1 - t) * x1 + t * x2) / share,
                        t * (2 * (1 - t) * y1 + t * y2) / y);
    }

    /** The rest of it. */
    Bezier after(double share) {
        return reversed().before(1 - share).reversed();
    }

    private Bezier reversed() {
        return new Bezier(1 - x2, 1 - y2, 1 - x1, 1 - y1);
    }

    /** By bisection, since x never runs backwards but may stand still. */
    private double parameterAt(double x) {
        double t = 0.5;
        for (double step = 0.25; step > 1e-10; step /= 2) {
            t += cubic(x1, x2, t) < x ? step : -step;
        }
        return t;
    }

    private static double cubic(double first, double second, double t) {
        return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
    }

    private static double rounded(double share) {
        return Math.rint(share * 1e4) / 1e4 + 0.0;
    }
}
