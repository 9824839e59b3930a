package facet.model.mesh.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.render.OtherValue;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.TestMeshes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternsTest {
    private static Material with(String... settings) {
        Document cube = Scripts.document(
                "add.primitive shape=cube name=A", "set nodes.A.pattern." + String.join(" nodes.A.pattern.", settings));
        return cube.nodes().get(0).mesh().orElseThrow().material();
    }

    private static Picture picture(Material material, Param<String> map) {
        return material.source(map).orElseThrow().picture();
    }

    @Test
    void noiseStartsWithTheSpecifiedRow() {
        Picture noise = picture(with("kind=noise", "width=4", "height=4", "scale=2"), Material.TEXTURE);
        assertThat(IntStream.range(0, 4).map(x -> noise.argb(x, 3) & 0xff)).containsExactly(98, 87, 95, 121);
    }

    @Test
    void theTerrainLatticeStartsWithTheSpecifiedValue() {
        assertThat(Noise.integers(1337).at(0, 0, 0)).isCloseTo(0.944132, within(1e-6));
    }

    @Test
    void levelHeightsPointStraightOutAndASlopeTiltsAway() {
        assertThat(picture(with("kind=terrain", "use=bumps", "contrast=0", "width=3", "height=3"), Material.NORMAL_MAP)
                        .pixels())
                .containsOnly(0xff8080ff);
        Material ramp = Material.DEFAULT.withPicture(
                Material.HEIGHT_MAP, "ramp.png", TestMeshes.png(3, 0xff000000, 0xff404040, 0xff808080));
        assertThat(Pictures.distance(
                        picture(ramp, Material.NORMAL_MAP).argb(1, 0),
                        0xff000000 | Rgb.of(37, 128, 218).packed()))
                .isLessThanOrEqualTo(1);
        assertThat(new Rgb(HeightNormals.of(new double[] {0, 0.25, 0.5}, 3, 2, false)
                        .argb(1, 0)))
                .isEqualTo(Rgb.of(37, 128, 218));
        assertThat(new Rgb(HeightNormals.of(new double[] {0.5, 0.25, 0}, 1, 2, false)
                        .argb(0, 1)))
                .isEqualTo(Rgb.of(128, 37, 218));
    }

    @ParameterizedTest
    @CsvSource({"add,255,128", "sub,0,128", "max,255,0"})
    void dotsRiseOrSinkInTheMiddleOfEachCell(String mode, int middle, int corner) {
        Picture dots = picture(
                with("kind=dots", "regularGrid=true", "scale=1", "width=8", "height=8", "dotMode=" + mode),
                Material.TEXTURE);
        assertThat(List.of(dots.argb(4, 3) & 0xff, dots.argb(0, 7) & 0xff)).containsExactly(middle, corner);
    }

    @ParameterizedTest
    @ValueSource(strings = {"smoke", "debris", "glow"})
    void aDiscIsDenseInTheMiddleAndClearAtItsEdges(String kind) {
        Picture disc = picture(with("kind=" + kind, "width=96", "height=96", "seed=17"), Material.TEXTURE);
        assertThat(disc.argb(48, 48) >>> 24).isGreaterThan(180);
        assertThat(IntStream.range(0, 96).map(x -> disc.argb(x, 0) >>> 24)).containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"noise", "dots", "terrain", "checker", "smoke", "debris", "glow"})
    void everyParameterThatIsOfferedChangesThePicture(String kind) {
        Material start = with(
                "kind=" + kind, "width=40", "height=40", "scale=3", "use=both", "dotRadiusRange=2", "contrast=0.8");
        Function<ParamValues, List<Object>> pixels = values -> Stream.of(Material.TEXTURE, Material.NORMAL_MAP)
                .<Object>map(map -> start.withPattern(values)
                        .source(map)
                        .map(source -> source.picture().pixels().boxed().toList()))
                .toList();
        for (Param<?> param : Patterns.SCHEMA.paramsInUse(start.pattern())) {
            ParamValues other = start.pattern()
                    .withText(param, param.type() instanceof IntType ? "7" : OtherValue.of(start.pattern(), param));
            assertThat(pixels.apply(other).equals(pixels.apply(start.pattern())))
                    .as(param.key())
                    .isFalse();
        }
    }
}
