package facet.render.export;

import facet.model.math.Vec3;
import facet.model.param.Rgb;

/** The shades of a colour in pixel art. Step 0 is the colour itself; lighter steps are warmer, and darker ones cooler. */
record ShadeRamp(int shades) {
    /** What a whole tone of shade leaves of each sRGB channel. */
    private static final Vec3 SHADE = new Vec3(0.75, 0.72, 0.84);
    /** A whole tone of light multiplies the channels, and then goes a share of the way to a pale yellow. */
    private static final Vec3 GAIN = new Vec3(1.16, 1.14, 1.10);

    private static final Rgb SUNLIGHT = new Rgb(0xfff6d8);
    private static final double HAZE = 0.14;

    int lightest() {
        return shades < 3 ? 0 : Math.max(1, (shades - 1) / 3);
    }

    int darkest() {
        return lightest() + 1 - shades;
    }

    /** @param tone 1 for a top, 0 for a face towards the viewer, and down to -2 for one that is turned from the light */
    int stepOf(double tone) {
        return clamped(Math.round(tone * stepsOfATone(tone)));
    }

    Rgb shade(Rgb color, int step) {
        double tone = clamped(step) / stepsOfATone(step);
        Vec3 factor = tone > 0 ? GAIN : SHADE;
        return Rgb.ofEncoded(Vec3.ofAxes(at -> color.encoded().get(at) * Math.pow(factor.get(at), Math.abs(tone))))
                .mix(SUNLIGHT, HAZE * Math.max(0, tone));
    }

    private int clamped(long step) {
        return (int) Math.max(darkest(), Math.min(lightest(), step));
    }

    private double stepsOfATone(double side) {
        return Math.max(1, side > 0 ? lightest() : -darkest() / 2.0);
    }
}
