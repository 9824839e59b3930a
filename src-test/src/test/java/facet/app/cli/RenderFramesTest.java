package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.render.PictureExport;
import facet.render.export.Film;
import facet.render.frame.ViewMode;
import facet.testing.Cli;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderFramesTest {
    private static final Document MOVING = Scripts.document(
            Scripts.BLOCK,
            "add.primitive shape=cube name=Box position=0,5,14 size=4,4,4",
            "key.set path=nodes.Box.position time=0 value=-20,5,14",
            "key.set path=nodes.Box.position time=1 value=30,5,14",
            "key.set path=sun.intensity time=0 value=0",
            "key.set path=sun.intensity time=1 value=3",
            "add.camera name=Eye position=5,5,60 target=5,5,0",
            "key.set path=nodes.Eye.position time=0 value=5,5,60",
            "key.set path=nodes.Eye.position time=1 value=90,5,60",
            "set timeline.fps=4");

    @TempDir
    Path folder;

    @BeforeEach
    void saveTheScene() {
        save(MOVING.withTime(0.75));
    }

    @Test
    void aFrameIsTheSameInASequenceAloneAndByItsTimeWithMotionBlurParticlesAndASimulation() {
        save(Scripts.on(MOVING, "shader.new template=simulation", "add.emitter"));
        String blurred = "--samples 2 --set post.motionBlur.enabled=true";
        done("all%04d.png", blurred);
        done("timed.png", blurred + " --time 0.5");
        done("sharp.png", "--samples 2 --frames 2");
        assertThat(folder.resolve("all0003.png")).exists();
        assertThat(folder.resolve("all0004.png")).doesNotExist();
        assertThat(folder.resolve("timed.png")).hasSameBinaryContentAs(folder.resolve("all0002.png"));
        assertThat(Pictures.changed(png("timed.png"), png("sharp.png"), 8)).isGreaterThan(0.002);
    }

    @Test
    void aSkeletonThatBendsInPlaceIsMotion() {
        Document man = Formats.read(Project.corpus("mesh/CesiumMan.glb"), Monitor.NONE);
        Film film = Film.of(man, PictureExport.SCHEMA.defaults().with(PictureExport.VIEW, ViewMode.VELOCITY));
        assertThat(film.request(10).before()).isPresent();
        assertThat(film.request(0).before()).isEmpty();
    }

    @Test
    void aKeyedCameraIsFollowedFromTimeZero() {
        done("a%d.png", "--view albedo --camera Eye --frames 0-2");
        assertThat(Pictures.count(png("a0.png"), 0xff0000)).isGreaterThan(100);
        assertThat(Pictures.count(png("a2.png"), 0xff0000)).isZero();
    }

    @Test
    void whatIsSetHoldsInPlaceOfKeys() {
        done(
                "a%d.png",
                "--samples 1 --frames 1-2 --camera Eye --set nodes.Eye.position=5,5,60 --set nodes.Box.position=0,5,14 --set sun.intensity=1");
        assertThat(folder.resolve("a1.png")).hasSameBinaryContentAs(folder.resolve("a2.png"));
    }

    @Test
    void aPercentSignThatIsNoPatternIsPartOfTheName() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("%04d"));
        done("%04d/50%dark.png", "--view albedo");
        done("%04d/50%dark_%d.png", "--view albedo --frames 1-2");
        assertThat(inner.toFile().list()).containsExactlyInAnyOrder("50%dark.png", "50%dark_1.png", "50%dark_2.png");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a%d.png | --frames 5-2 | 2 | --frames: the last frame, 2, comes before the first, 5",
                "a%d.png | --frames 1..3 | 2 | is not a range such as 0-47",
                "a%d.png | --frames 99999999 | 1 | past the last time",
                "a%d.png | --fps 0 | 2 | --fps: 0 is outside the range",
                "a.png | --frames 0-3 | 1 | a.png: a sequence's name must hold one %04d",
                "a%d%d.png | --frames 0-3 | 1 | must hold one %04d",
                "a.avi | --frames 0-3 | 1 | must end in .png, .exr, .gif or .mp4",
                "no/a%d.png | --frames 0-3 | 1 | no such folder",
                "a.mp4 | --transparent | 1 | cannot be transparent",
                "a.gif | --clip Run | 1 | Run",
                "a.gif | --camera Roof | 2 | no camera 'Roof'",
                "a.png | --sprites 3 | 2 | 1, 4, 8",
                "a.png | --sprites 8 --frames 0-9999 | 1 | would not fit",
                "a.png | --sprites 8 --turntable | 2 | does not go with",
                "other.png | --sprites 1 | 1 | other.json: is not an atlas"
            })
    void badInputIsNamedAndNothingIsWritten(String out, String options, int status, String message) throws IOException {
        Files.writeString(folder.resolve("other.json"), "{\"nodes\": []}");
        Cli.Result result = Cli.facet(render(out, options));
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.facet", "other.json");
    }

    private void save(Document document) {
        Formats.write(document, folder.resolve("a.facet"), Monitor.NONE);
    }

    private Picture png(String name) {
        return Picture.decode(UserFiles.read(folder.resolve(name)));
    }

    private void done(String out, String options) {
        Cli.succeeding(render(out, options));
    }

    private Object[] render(String out, String options) {
        Stream<String> fixed = Stream.of(
                "render",
                folder.resolve("a.facet").toString(),
                "-o",
                folder.resolve(out).toString(),
                "--size",
                "64x48");
        return Stream.concat(fixed, Arrays.stream(options.split(" "))).toArray();
    }
}
