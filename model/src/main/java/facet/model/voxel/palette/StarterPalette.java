package facet.model.voxel.palette;

import facet.model.param.Rgb;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The palette of a new document: ramps of eight, from light to dark, which turn cooler as they darken. */
public final class StarterPalette {
    /** The light, middle and dark colour of each ramp. */
    private static final int[][] RAMPS = {
        {0xffffff, 0x8d939e, 0x14161c},
        {0xf7e6c9, 0xb07d4f, 0x3a2118},
        {0xffc9b8, 0xe0483e, 0x4d1226},
        {0xffe2b0, 0xf28a2e, 0x66240f},
        {0xfff8c4, 0xf2c836, 0x6b4a12},
        {0xe6f7b0, 0x6fb83f, 0x173d22},
        {0xc8fae6, 0x2fb59a, 0x0d3640},
        {0xd4eeff, 0x3f8fe0, 0x141f57},
        {0xe8dbff, 0x8a5fd6, 0x281347},
        {0xffdbec, 0xe562a2, 0x4f1240},
    };

    public static final Palette PALETTE =
            Palette.ofColors(Arrays.stream(RAMPS).flatMap(StarterPalette::ramp).toList());

    /** The entry that a new document starts painting with: a mid blue. */
    public static final int FIRST_CHOICE = 60;

    private StarterPalette() {}

    private static Stream<Rgb> ramp(int[] stops) {
        Rgb middle = new Rgb(stops[1]);
        return IntStream.range(0, 8)
                .mapToObj(step -> step < 4
                        ? new Rgb(stops[0]).mix(middle, step / 4.0)
                        : middle.mix(new Rgb(stops[2]), (step - 4) / 3.0));
    }
}
