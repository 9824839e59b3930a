package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Picture;
import facet.model.base.PictureDifference;
import facet.model.base.UserFiles;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Looks at pictures. */
public final class Pictures {
    private static final int CHANNEL_TOLERANCE = 5;
    private static final double SHARE_TOLERANCE = 0.001;

    private Pictures() {}

    public static Rgb at(Picture picture, int x, int y) {
        return new Rgb(picture.argb(x, y));
    }

    public static Rgb middle(Picture picture) {
        return at(picture, picture.width() / 2, picture.height() / 2);
    }

    public static long count(Picture picture, int rgb) {
        return picture.pixels().filter(pixel -> pixel == (0xff000000 | rgb)).count();
    }

    public static double brightness(Picture picture) {
        return picture.pixels()
                .mapToDouble(pixel -> new Rgb(pixel).encoded().dot(Vec3.ONE) / 3)
                .average()
                .orElseThrow();
    }

    /** The largest difference in any channel, alpha too. */
    public static int distance(int a, int b) {
        return PictureDifference.distance(a, b);
    }

    /** The share of pixels that differ by more than some levels. */
    public static double changed(Picture a, Picture b, int levels) {
        int[] first = a.pixels().toArray();
        int[] second = b.pixels().toArray();
        return IntStream.range(0, first.length)
                        .filter(i -> distance(first[i], second[i]) > levels)
                        .count()
                / (double) first.length;
    }

    /** Compares with a reference image. A failure leaves the picture and a difference image in {@code target/images}. */
    public static void assertMatchesReference(String name, Picture picture) {
        assertMatches(Project.resource("images/" + name + ".png"), picture, SHARE_TOLERANCE);
    }

    public static void assertMatches(Path reference, Picture picture, double tolerance) {
        String name = UserFiles.stem(reference);
        if (Project.ACCEPTING) {
            save(picture, reference);
        }
        Picture expected = Picture.decode(UserFiles.read(reference));
        assertThat(List.of(picture.width(), picture.height())).isEqualTo(List.of(expected.width(), expected.height()));
        double share = changed(picture, expected, CHANNEL_TOLERANCE);
        if (share > tolerance) {

            save(picture, Project.ROOT.resolve("src-test/target/images/" + name + ".png"));
            save(
                    PictureDifference.of(expected, picture, CHANNEL_TOLERANCE).marked(),
                    Project.ROOT.resolve("src-test/target/images/" + name + "-difference.png"));
        }
        assertThat(share)
                .as("the share of pixels that differ from %s; see src-test/target/images", reference)
                .isLessThanOrEqualTo(tolerance);
    }

    public static void save(Picture picture, Path file) {
        try {
            Files.createDirectories(file.getParent());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        UserFiles.write(file, picture::writePng);
    }
}
