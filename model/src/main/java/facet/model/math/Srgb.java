package facet.model.math;

/** The sRGB transfer function. */
public final class Srgb {
    private Srgb() {}

    /** The amount of light that a stored value from 0 to 1 stands for. */
    public static double decode(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
