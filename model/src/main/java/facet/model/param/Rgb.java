package facet.model.param;

import facet.model.base.FacetException;
import facet.model.math.Cell;
import facet.model.math.Srgb;
import facet.model.math.Vec3;
import java.util.HexFormat;

/** An sRGB colour, packed as 0xRRGGBB. */
public record Rgb(int packed) {
    /** What each channel adds to brightness, by Rec. 709. */
    public static final Vec3 LUMINANCE = new Vec3(0.2126, 0.7152, 0.0722);

    public Rgb {
        packed &= 0xffffff;
    }

    public static Rgb of(int red, int green, int blue) {
        return new Rgb(red << 16 | green << 8 | blue);
    }

    /** The nearest colour to channels from 0 to 1. */
    public static Rgb ofEncoded(Vec3 channels) {
        return of(level(channels.x()), level(channels.y()), level(channels.z()));
    }

    public static Rgb ofLinear(Vec3 light) {
        return ofEncoded(Vec3.ofAxes(index -> light.get(index) <= 0.0031308
                ? 12.92 * light.get(index)
                : 1.055 * Math.pow(light.get(index), 1 / 2.4) - 0.055));
    }

    /** The nearest of 0 to 255 for a share from 0 to 1. */
    public static int level(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }

    /** Accepts {@code #rrggbb} and {@code #rgb}, with or without the hash, in any letter case. */
    public static Rgb parse(String text) {
        String digits = text.strip().replaceFirst("^#", "");
        if (!digits.matches("\\p{XDigit}{6}|\\p{XDigit}{3}")) {
            throw new FacetException("'" + text + "' is not a colour such as #ff8800");
        }
        return new Rgb(Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16));
    }

    /** Red, green and blue are channels 0, 1 and 2; each is 0 to 255. */
    public int channel(int index) {
        return packed >> (16 - 8 * index) & 0xff;
    }

    /** The channels as stored, from 0 to 1. */
    public Vec3 encoded() {
        return Vec3.ofAxes(index -> channel(index) / 255.0);
    }

    /** The amount of light in each channel, from 0 to 1. */
    public Vec3 linear() {
        return Vec3.ofAxes(index -> Srgb.decode(channel(index) / 255.0));
    }

    /** From 0 to 1, in linear light. */
    public double luminance() {
        return linear().dot(LUMINANCE);
    }

    /** Hue, saturation and value, each from 0 to 1. */
    public Vec3 hsv() {
        Vec3 rgb = encoded();
        double max = rgb.largest();
        double range = max - rgb.smallest();
        if (range == 0) {
            return new Vec3(0, 0, max);
        }
        int top = rgb.x() == max ? 0 : rgb.y() == max ? 1 : 2;
        double sixths = 2 * top + (rgb.get((top + 1) % 3) - rgb.get((top + 2) % 3)) / range;
        return new Vec3((sixths + 6) % 6 / 6, range / max, max);
    }

    /** Blends the stored values, as ramps in paint programs do. */
    public Rgb mix(Rgb other, double share) {
        Cell mixed = Cell.ofAxes(
                index -> (int) Math.round(channel(index) + share * (other.channel(index) - channel(index))));
        return of(mixed.x(), mixed.y(), mixed.z());
    }

    @Override
    public String toString() {
        return "#" + HexFormat.of().toHexDigits(packed).substring(2);
    }
}
