package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.testing.Cli;
import facet.testing.ExrFile;
import facet.testing.Scripts;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Deep pictures, timed ones and parts, as {@code facet render} and {@code facet join} give them. */
@Tag("slow")
class PictureFilesTest {
    @TempDir
    Path folder;

    private Path scene;

    /** An orange wall whose front is 38 from the eye, and lies askew in the picture. */
    @BeforeEach
    void writeScene() {
        scene = folder.resolve("scene.facet");
        Formats.write(
                Scripts.document(
                        "voxel.box from=-6,0,-2 to=5,7,1 color=#ff8000",
                        "set render.engine=raster shadows.mapSize=512 post.ssao.enabled=false post.bloom.enabled=false",
                        "set view.fit=false view.target=0,4,0 view.distance=40 view.yaw=0 view.pitch=0 view.roll=10"),
                scene,
                Monitor.NONE);
    }

    @Test
    void sixteenBitsHoldTheSamePictureInFinerStepsAndWithoutNoise() throws IOException {
        String look = "--samples 6 --set post.vignette.enabled=true";
        Raster usual = raster(render("8.png", look));
        Raster deep = raster(render("16.png", look + " --depth 16"));
        int[] coarse = usual.getPixels(0, 0, 64, 48, (int[]) null);
        int[] fine = deep.getPixels(0, 0, 64, 48, (int[]) null);
        assertThat(IntStream.range(0, fine.length)
                        .mapToDouble(i -> Math.abs(fine[i] / 257.0 - coarse[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(2);
        assertThat(Arrays.stream(fine).distinct().count()).isGreaterThan(1000);

        Raster flat = raster(
                render("flat.png", "--samples 1 --depth 16 --set sky.background=color --set ground.enabled=false"));
        assertThat(Arrays.stream(flat.getSamples(0, 0, 64, 4, 1, (int[]) null)).distinct())
                .hasSize(1);
    }

    @Test
    void sixteenBitsHaveStraightAlpha() throws IOException {
        Raster picture = raster(render("a.png", "--samples 8 --depth 16 --transparent"));
        int[] alpha = picture.getSamples(0, 0, 64, 48, 3, (int[]) null);
        int[] red = picture.getSamples(0, 0, 64, 48, 0, (int[]) null);
        assertThat(alpha[0]).isZero();
        assertThat(IntStream.range(0, alpha.length).filter(i -> alpha[i] > 0 && alpha[i] < 30_000))
                .isNotEmpty()
                .allMatch(i -> Math.abs(red[i] - red[24 * 64 + 32]) < 4000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", "traced"})
    void anExrHoldsLinearLightAndSmoothLayers(String engine) {
        ExrFile exr =
                ExrFile.read(render("a.exr", "--samples 8 --transparent --set sun.intensity=8 --engine " + engine));
        assertThat(String.join(" ", exr.channels().keySet()))
                .isEqualTo("A B G R Z albedo.B albedo.G albedo.R normal.X normal.Y normal.Z");
        assertThat(exr.at("R", 32, 24)).isGreaterThan(1);
        assertThat(exr.at("albedo.G", 32, 24)).isCloseTo(0.2159f, within(0.001f));
        assertThat(exr.at("Z", 32, 24)).isCloseTo(38, within(0.001f));
        assertThat(exr.at("Z", 0, 0)).isEqualTo(1e10f);
        float[] alpha = exr.channel("A");
        assertThat(alpha).contains(0, 0.5f, 1);
        assertThat(exr.channel("albedo.R")).containsExactly(alpha, within(0.002f));
        assertThat(exr.channel("normal.Z")).containsExactly(alpha, within(0.002f));
        assertThat(IntStream.range(0, alpha.length).filter(i -> alpha[i] == 0)).allMatch(i -> exr.channel("R")[i] == 0);
    }

    @Test
    void anExrHasNormalsOfTheWorldAndNeitherExposureNorBloom() {
        String view = "--samples 1 --set view.yaw=20";
        Path plain = render("a.exr", view);
        assertThat(ExrFile.read(plain).at("normal.Z", 32, 24)).isCloseTo(1, within(0.001f));
        assertThat(render("b.exr", view + " --set post.tonemap.exposure=3 --set post.bloom.enabled=true"))
                .hasSameBinaryContentAs(plain);
    }

    @ParameterizedTest
    @CsvSource({"exr,''", "png,--depth 16"})
    void aFrameOfADeepSequenceIsThatFrameAlone(String kind, String depth) {
        String options = "--samples 2 --turntable --fps 2 " + depth;
        render("f%d." + kind, "--frames 0-1 " + options);
        assertThat(render("one." + kind, "--frames 1 " + options)).hasSameBinaryContentAs(folder.resolve("f1." + kind));
        assertThat(UserFiles.read(folder.resolve("f0." + kind)))
                .isNotEqualTo(UserFiles.read(folder.resolve("f1." + kind)));
    }

    @Test
    void aTimedPictureSaysHowToRepeatIt() {
        long start = System.nanoTime();
        String said = attempt("timed.png", "--seconds 2").out().strip();
        assertThat((System.nanoTime() - start) / 1e9).isGreaterThan(2);
        assertThat(said).matches(".*timed.png: \\d+ samples");
        assertThat(render("again.png", "--samples " + said.replaceAll(".*: | samples", "")))
                .hasSameBinaryContentAs(folder.resolve("timed.png"));
    }

    @ParameterizedTest
    @CsvSource({"--depth 8,1", "--depth 16 --transparent,100"})
    void partsOfAPngJoinIntoTheWholePicture(String kind, int tolerance) throws IOException {
        String options = "--samples 6 " + kind;
        int[] whole = raster(render("whole.png", options)).getPixels(0, 0, 64, 48, (int[]) null);
        int[] joined = raster(joined("png", options)).getPixels(0, 0, 64, 48, (int[]) null);
        assertThat(IntStream.range(0, whole.length)
                        .map(i -> Math.abs(whole[i] - joined[i]))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(tolerance);
    }

    @Test
    void partsOfAnExrJoinIntoTheWholePicture() {
        String options = "--samples 2 --transparent";
        ExrFile joined = ExrFile.read(joined("exr", options));
        ExrFile.read(render("whole.exr", options))
                .channels()
                .forEach((name, values) ->
                        assertThat(joined.channel(name)).as(name).containsExactly(values, within(0.01f)));
    }

    @Test
    void aMissingDoubledForeignOrDamagedPartIsNamed() throws IOException {
        String quick = "--view albedo --part ";
        Path one = render("1.png", quick + "1/2");
        Path two = render("2.png", quick + "2/2");
        byte[] bytes = UserFiles.read(two);
        assertThat(refusal(one)).contains("out.png: lacks part 2 of 2");
        assertThat(refusal(one, two, Files.write(folder.resolve("copy.png"), bytes)))
                .contains("copy.png: is part 2/2, and so is " + two);
        assertThat(refusal(one, render("third.png", quick + "2/3"))).contains("third.png: is one of 3 parts");
        assertThat(refusal(one, render("other.png", quick + "2/2 --set view.yaw=5")))
                .contains("other.png: belongs to another picture");
        assertThat(refusal(one, render("plain.png", "--view albedo"))).contains("plain.png: is not a part");
        assertThat(refusal(one, Files.write(folder.resolve("cut.png"), Arrays.copyOf(bytes, bytes.length - 30))))
                .contains("cut.png: is cut short or damaged");
        assertThat(Cli.facet("join", one, two, "-o", folder.resolve("a.exr")).err())
                .contains("must end in .png");
        assertThat(Cli.facet("join", one, two, "-o", two).err()).contains("is an input of this job");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.png | --part 0/8 | 2 | parts are counted from 1
            a.png | --part 3 | 2 | such as 3/8
            a.png | --part 1/9 | 1 | a.png: a picture of 48 rows has at most 8 parts
            a.png | --part 1/2 --seconds 1 | 2 | same samples
            a.gif | --part 1/2 | 2 | --frames
            a.png | --seconds 0 | 2 | more than 0
            a.png | --seconds 1 --samples 4 | 2 | not both
            a.png | --depth 12 | 2 | not one of 8, 16
            a.exr | --depth 16 | 2 | is for a PNG
            a.exr | --view albedo | 1 | a.exr: OpenEXR holds the light of the final view
            a.jpg | --samples 1 | 1 | must end in .png or .exr
            """)
    void optionsThatCannotWorkAreRefused(String name, String options, int status, String message) {
        Cli.Result result = attempt(name, options);
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(message);
        assertThat(folder.toFile().list()).containsExactly("scene.facet");
    }

    private Path joined(String kind, String options) {
        List<Object> line = new ArrayList<>(List.of("join", "-o", folder.resolve("joined." + kind)));
        IntStream.of(2, 3, 1).forEach(part -> line.add(render(part + "." + kind, options + " --part " + part + "/3")));
        Cli.succeeding(line.toArray());
        return folder.resolve("joined." + kind);
    }

    private String refusal(Path... parts) {
        Path out = folder.resolve("out.png");
        Cli.Result result = Cli.facet(Stream.concat(Stream.of("join", "-o", out), Arrays.stream(parts))
                .toArray());
        assertThat(result.status()).isEqualTo(1);
        assertThat(out).doesNotExist();
        return result.err();
    }

    private Path render(String name, String options) {
        Cli.Result result = attempt(name, options);
        assertThat(result.status()).as(result.err()).isZero();
        return folder.resolve(name);
    }

    private Cli.Result attempt(String name, String options) {
        return Cli.facet(Stream.concat(
                        Stream.of("render", scene, "--size", "64x48", "-o", folder.resolve(name)),
                        Arrays.stream(options.split(" ", 0)))
                .toArray());
    }

    private static Raster raster(Path png) throws IOException {
        return ImageIO.read(png.toFile()).getRaster();
    }
}
