package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.param.Rgb;
import facet.testing.Cli;
import facet.testing.Gifs;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelArtTest {
    private static final int RED = 0xffc04030;
    private static final int BLUE = 0xff3050c0;
    /** A red block, 5 wide, 4 high and 3 deep, with a blue voxel at the top left of its front. */
    private static final Document BLOCK = Scripts.document(
            "voxel.box from=0,0,0 to=4,3,2 color=#c04030", "voxel.brush at=0,3,2 color=#3050c0", "node.rename name=A");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 1", "3, 0.1"})
    void aFrontViewIsTheVoxelsThemselves(int scale, String size) {
        Document scaled = Scripts.on(BLOCK, "set nodes.A.scale=" + String.join(",", size, size, size));
        Picture front = picture(scaled, "--camera front --transparent --size 21x20 --pixels-per-voxel " + scale);
        int left = (21 - 5 * scale) / 2;
        int top = (20 - 4 * scale) / 2;
        for (int y = 0; y < 20; y++) {
            for (int x = 0; x < 21; x++) {
                int column = Math.floorDiv(x - left, scale);
                int row = Math.floorDiv(y - top, scale);
                boolean inside = column >= 0 && column < 5 && row >= 0 && row < 4;
                assertThat(front.argb(x, y)).isEqualTo(!inside ? 0 : column + row == 0 ? BLUE : RED);
            }
        }
    }

    @Test
    void aSheetTakesTheLargestScaleAndLightsEveryDirectionAlike() {
        Picture sheet = picture(BLOCK, "--sprites 4 --outline --size 24x32");
        JsonObject meta =
                Json.parse(UserFiles.readText(folder.resolve("a.json"))).getAsJsonObject("meta");
        assertThat(meta.get("pixelsPerVoxel").getAsInt()).isEqualTo(4);
        assertThat(sheet.pixels().map(argb -> argb >>> 24).distinct()).containsExactlyInAnyOrder(0, 255);
        // Nothing, the outline, and the sides and the tops of two colours.
        assertThat(sheet.pixels().distinct()).hasSize(6);
        int row = meta.getAsJsonObject("pivotPixel").get("y").getAsInt();
        for (int direction = 0; direction < 4; direction++) {
            assertThat(sheet.argb(12, 32 * direction + row)).isEqualTo(RED);
        }
        // Though it looks down, the upright faces of the blue voxel are squares, from the south and from the east.
        assertThat(Pictures.count(sheet, BLUE & 0xffffff)).isEqualTo(2 * 4 * 4);
        assertThat(new Rgb(sheet.argb(1, row)).luminance()).isLessThan(0.02);
        assertThat(sheet.argb(0, row)).isZero();
    }

    @Test
    void theSheetsOfAllClipsHaveOneScaleAndPivotAndTheirOwnLengths() {
        Document hero = Scripts.on(
                BLOCK,
                "clip.rename name=Idle",
                "set timeline.fps=2 timeline.length=0.5",
                "clip.add name=Jump",
                "key.set path=nodes.A.position",
                "key.set path=nodes.A.position time=1.5 value=0,4,0");
        String options = "--sprites 1 --pixel-art --size 24x24 --set view.pitch=0 --clip ";
        Picture idle = picture(hero, options + "Idle");
        Picture jump = picture(hero, options + "Jump");
        assertThat(List.of(idle.width(), jump.width())).containsExactly(24, 3 * 24);
        assertThat(Pictures.count(idle, BLUE & 0xffffff)).isEqualTo(9);
        assertThat(idle.pixels().toArray())
                .isEqualTo(IntStream.range(0, 24 * 24)
                        .map(at -> jump.argb(at % 24, at / 24))
                        .toArray());
    }

    @Test
    void glowHasOneBrightShadeOnEveryFace() {
        Document plain = Scripts.document("voxel.box from=0,0,0 to=2,2,2 entry=1", "set palette.1.color=#c04030");
        String iso = "--pixel-art --camera iso --transparent --size 24x24";
        int[] shades = picture(plain, iso)
                .pixels()
                .filter(argb -> argb != 0)
                .distinct()
                .toArray();
        assertThat(shades).hasSize(3).contains(RED);
        assertThat(picture(Scripts.on(plain, "set palette.1.emission=2"), iso)
                        .pixels()
                        .distinct())
                .containsExactly(0, shades[0]);
    }

    @Test
    void whatSlidesKeepsItsShapeAndAGifHasTheSamePixels() throws IOException {
        Document sliding = Scripts.on(
                BLOCK, "key.set path=nodes.A.position", "key.set path=nodes.A.position time=1 value=1.7,0.9,0");
        String options = "--pixel-art --camera front --size 24x20 --fps 7";
        Cli.succeeding(render(sliding, "a.gif", options));
        List<Picture> frames = Gifs.read(folder.resolve("a.gif")).frames();
        assertThat(frames).hasSize(7).allSatisfy(frame -> {
            assertThat(Pictures.count(frame, BLUE & 0xffffff)).isEqualTo(9);
            assertThat(Pictures.count(frame, RED & 0xffffff)).isEqualTo(19 * 9);
        });
        assertThat(Pictures.changed(frames.get(0), frames.get(5), 0)).isPositive();
        assertThat(Pictures.changed(frames.get(5), picture(sliding, options + " --frames 5"), 0))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "a.png, --pixel-art --camera front --size 4x4, needs a size of 5x4",
        "a.png, --pixels-per-voxel 9 --outline --camera front --size 40x40, needs a size of 47x38",
        "a.png, --shades 9, outside the range 1 to 8",
        "a.png, --pixel-art --samples 4, does not go with",
        "a.exr, --pixel-art, write a PNG"
    })
    void whatCannotBeDrawnIsRefused(String name, String options, String reason) {
        assertThat(Cli.facet(render(BLOCK, name, options)).err()).contains(reason);
        assertThat(folder.resolve(name)).doesNotExist();
    }

    private Picture picture(Document document, String options) {
        Cli.succeeding(render(document, "a.png", options));
        return Picture.decode(UserFiles.read(folder.resolve("a.png")));
    }

    private Object[] render(Document document, String out, String options) {
        Formats.write(document, folder.resolve("a.facet"), Monitor.NONE);
        return Stream.concat(
                        Stream.of("render", folder.resolve("a.facet"), "-o", folder.resolve(out)),
                        Arrays.stream(options.split(" ")))
                .toArray();
    }
}
