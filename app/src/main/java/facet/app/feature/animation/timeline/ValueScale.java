package facet.app.feature.animation.timeline;

import facet.model.param.NumberType;
import java.util.DoubleSummaryStatistics;

/** Where values lie in the curve editor: a span about a middle fills the height below the ruler. */
record ValueScale(double middle, double span) {
    /** The share of the height that fitted curves fill. */
    private static final double FILL = 0.8;

    ValueScale {
        span = Math.max(1e-3, Math.min(4 * NumberType.OPEN, span));
    }

    static ValueScale fitting(DoubleSummaryStatistics values) {
        double span = values.getMax() - values.getMin();
        return values.getCount() == 0
                ? new ValueScale(0, 2)
                : new ValueScale(
                        values.getMin() + span / 2, span > 0 ? span / FILL : Math.max(10, Math.abs(values.getMax())));
    }

    double perPixel(DopeSheetLayout layout) {
        return span / Math.max(1, layout.height() - DopeSheetLayout.RULER);
    }

    double yOf(double value, DopeSheetLayout layout) {
        return (layout.height() + DopeSheetLayout.RULER) / 2 - (value - middle) / perPixel(layout);
    }

    double valueAt(double y, DopeSheetLayout layout) {
        return middle + ((layout.height() + DopeSheetLayout.RULER) / 2 - y) * perPixel(layout);
    }

    /** The least of 1, 2 or 5 times a power of ten that is some pixels high. */
    double roundStep(double pixels, DopeSheetLayout layout) {
        double least = pixels * perPixel(layout);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    /** The value {@code anchor} stays where it is. */
    ValueScale zoomed(double factor, double anchor) {
        double next = new ValueScale(middle, span * factor).span;
        return new ValueScale(anchor + (middle - anchor) * next / span, next);
    }
}
