package facet.render;

import facet.render.frame.PictureLayer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The channels of an OpenEXR file, in the order of their names, as the format requires. A row holds one after another. */
enum ExrChannel {
    A("A", PictureLayer.LIGHT, 3),
    B("B", PictureLayer.LIGHT, 2),
    G("G", PictureLayer.LIGHT, 1),
    R("R", PictureLayer.LIGHT, 0),
    Z("Z", PictureLayer.DEPTH, 0),
    ALBEDO_B("albedo.B", PictureLayer.ALBEDO, 2),
    ALBEDO_G("albedo.G", PictureLayer.ALBEDO, 1),
    ALBEDO_R("albedo.R", PictureLayer.ALBEDO, 0),
    NORMAL_X("normal.X", PictureLayer.NORMAL, 0),
    NORMAL_Y("normal.Y", PictureLayer.NORMAL, 1),
    NORMAL_Z("normal.Z", PictureLayer.NORMAL, 2);

    static final int PIXEL_BYTES =
            Arrays.stream(values()).mapToInt(ExrChannel::bytes).sum();
    private static final float LARGEST_HALF = 65_504;

    final String title;
    private final PictureLayer layer;
    private final int component;

    ExrChannel(String title, PictureLayer layer, int component) {
        this.title = title;
        this.layer = layer;
        this.component = component;
    }

    /** Puts a run of a layer's pixels into a row, from a column on. */
    static void put(PictureLayer layer, float[] rgba, byte[] row, int left) {
        ByteBuffer out = ByteBuffer.wrap(row).order(ByteOrder.LITTLE_ENDIAN);
        int start = 0;
        for (ExrChannel channel : values()) {
            out.position(start + left * channel.bytes());
            for (int at = channel.component; at < rgba.length && channel.layer == layer; at += 4) {
                if (channel.isHalf()) {
                    out.putShort(half(rgba[at]));
                } else {
                    out.putFloat(rgba[at]);
                }
            }
            start += row.length / PIXEL_BYTES * channel.bytes();
        }
    }

    boolean isHalf() {
        return layer != PictureLayer.DEPTH;
    }

    private int bytes() {
        return isHalf() ? 2 : 4;
    }

    /** The nearest finite half float. Scaling moves the exponent to a half's bias, and works for subnormal ones too. */
    private static short half(float value) {
        float size = Float.isNaN(value) ? 0 : Math.min(Math.abs(value), LARGEST_HALF);
        return (short) ((value < 0 ? 0x8000 : 0) | ((Float.floatToRawIntBits(size * 0x1p-112f) + 0x1000) >> 13));
    }
}
