package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Picture;
import facet.model.camera.StandardView;
import facet.model.document.Document;
import facet.model.look.SavedLook;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest extends RendererTestBase {
    private static final Document BALL = Scripts.document(
            "voxel.sphere from=-8,0,-8 to=7,15,7 color=#ffffff",
            TestScenes.DARK,
            "set sky.intensity=0.5 sky.background=sky");

    @TempDir
    Path folder;

    /** A flat Radiance file whose columns have these colours, each channel 0 or 1. */
    private String panorama(String name, IntUnaryOperator colorOfColumn) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 32 +X 64\n".getBytes(StandardCharsets.US_ASCII));
        for (int texel = 0; texel < 64 * 32; texel++) {
            int rgb = colorOfColumn.applyAsInt(texel % 64);
            out.writeBytes(
                    new byte[] {(byte) (rgb >> 16 & 128), (byte) (rgb >> 8 & 128), (byte) (rgb & 128), (byte) 129});
        }
        return "set sky.file=\"" + Files.write(folder.resolve(name + ".hdr"), out.toByteArray()) + "\"";
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.5, 0", "1, 0", "0, 1", "0.5, 1", "1, 1"})
    void inAWhiteFurnaceAWhiteBallVanishes(double roughness, double metallic) throws IOException {
        Picture picture = picture(
                BALL,
                panorama("white", column -> 0xffffff),
                "set palette.1.roughness=" + roughness + " palette.1.metallic=" + metallic);
        assertThat(picture.pixels().map(pixel -> pixel >> 8 & 0xff).distinct().boxed())
                .allMatch(level -> Math.abs(level - 188) <= 1);
    }

    @Test
    void aPanoramaLightsEachSideByWhatFacesItAndTurns() throws IOException {
        Document cube = Scripts.document(
                "voxel.box from=0,0,0 to=9,9,9 color=#ffffff",
                TestScenes.DARK,
                "set sky.intensity=1 sky.background=sky",
                panorama("halves", column -> column < 32 ? 0xff0000 : 0x0000ff));
        Rgb right = Pictures.middle(picture(from(StandardView.RIGHT, cube)));
        assertThat(right.channel(2)).isGreaterThan(240);
        assertThat(right.channel(0)).isLessThan(40);
        assertThat(Pictures.at(picture(from(StandardView.RIGHT, cube)), 0, 0)).hasToString("#ff0000");
        assertThat(Pictures.middle(picture(from(StandardView.RIGHT, cube), "set sky.rotation=180"))
                        .channel(0))
                .isGreaterThan(240);
    }

    @Test
    void theGroundCanCatchShadowsOnATransparentBackground() {
        RenderRequest request = RenderRequest.of(
                Scripts.document(
                        Scripts.BLOCK,
                        "set sky.background=transparent ground.shadowOnly=true sun.azimuth=-90 sun.elevation=50"),
                SIZE,
                ViewMode.FINAL);
        Vec3 place = request.camera().project(new Vec3(13, 0, 5));
        int shadow = picture(request).argb((int) (place.x() * SIZE.width()), (int) (place.y() * SIZE.height()));
        assertThat(shadow & 0xffffff).isZero();
        assertThat(shadow >>> 24).isBetween(70, 180);
        assertThat(picture(request).argb(3, SIZE.height() - 3)).isZero();
    }

    @Test
    void fogHidesLowThingsMost() {
        Document tower = Scripts.document(
                "voxel.box from=0,0,0 to=3,39,3", TestScenes.DARK, "set fog.enabled=true fog.color=#ffffff");
        assertThat(Stream.of(38, 12, 6, 1)
                        .map(y -> colorAt(tower, ViewMode.FINAL, 2, y, 4).channel(1))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void shaftsBrightenSunlitAirMoreThanShadedAirAndShowASpotsCone() {
        Document roof = Scripts.document(
                "voxel.box from=-16,12,-16 to=-1,12,15 color=#000000",
                "voxel.brush at=15,-14,-16",
                TestScenes.DARK,
                TestScenes.FRONT,
                "set post.shafts.enabled=true sky.background=color sky.backgroundColor=#000000");
        Document sunny = Scripts.on(roof, "set sun.enabled=true sun.elevation=90");
        assertThat(colorAt(sunny, ViewMode.FINAL, 8, 0, 0).luminance())
                .isGreaterThan(2 * colorAt(sunny, ViewMode.FINAL, -8, 0, 0).luminance());
        Document spot = Scripts.on(roof, "add.light kind=spot position=8,10,0 target=8,0,0 radius=40 outerAngle=20");
        assertThat(colorAt(spot, ViewMode.FINAL, 8, 0, 0).channel(0)).isGreaterThan(80);
        assertThat(colorAt(spot, ViewMode.FINAL, 2, 0, 0)).hasToString("#000000");
    }

    @Test
    void eachStockLookMatchesItsReference() {
        Document showcase = Scripts.example("showcase");
        for (String look : SavedLook.STOCK) {
            Pictures.assertMatchesReference("look-" + look, picture(showcase, "look.use name=" + look));
        }
    }
}
