package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.EmitterPreset;
import facet.model.animation.particle.Trajectory;
import facet.model.base.Picture;
import facet.model.command.animation.ParticleCommands;
import facet.model.document.Document;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.ManySprites;
import facet.testing.ParticlePool;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpritesTest extends RendererTestBase {
    /** Black and without effects, seen from the front. */
    private static final Document DARK = Scripts.document(
            "set ground.enabled=false sky.background=color sky.backgroundColor=#000000 post.bloom.enabled=false"
                    + " post.antialias.enabled=false post.tonemap.enabled=false view.fit=false view.target=0,0,0 view.distance=24 view.yaw=0 view.pitch=0");

    private static final String WHITE = " color=#ffffff size=8";
    private static final String ONE =
            " count=1 positionSpread=0,0,0 velocitySpread=0,0,0 lifeSpread=0 sizeSpread=0 endSize=1 size=1 streak=0 shape=disc"
                    + " colorSpread=0,0,0,0 color=#ffffff endColor=#ffffff glow=1 blend=alpha running=false";

    @TempDir
    Path folder;

    private static RenderRequest request(Document document, double seconds) {
        return RenderRequest.of(document.withTime(seconds), SIZE, ViewMode.FINAL);
    }

    private Rgb seen(Document document, double x, double y) {
        return colorAt(document, ViewMode.FINAL, x, y, 0);
    }

    /** In pixels. */
    private static Vec3 middleOfLight(Picture picture) {
        List<Vec3> lit = IntStream.range(0, picture.width() * picture.height())
                .mapToObj(at -> new Vec3(at % picture.width() + 0.5, Math.floorDiv(at, picture.width()) + 0.5, 0))
                .filter(place ->
                        Pictures.at(picture, (int) place.x(), (int) place.y()).channel(1) > 180)
                .toList();
        assertThat(lit).isNotEmpty();
        return lit.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / lit.size());
    }

    @Test
    void eachShapeCoversWhatItShould() {
        // At the middle, near the top, half way to a corner, and near a corner.
        Map<String, String> expected = Map.of(
                "disc",
                "###.",
                "bar",
                "####",
                "ring",
                ".##.",
                "spark",
                "#...",
                "glow",
                "#...",
                "star",
                "##..",
                "triangle",
                "##..",
                "diamond",
                "##..",
                "beam",
                "##..");
        Set<List<Integer>> pictures = new HashSet<>();
        expected.forEach((shape, marks) -> {
            Document one = Scripts.on(DARK, "add.sprite aspect=1 thickness=0.4 shape=" + shape + WHITE);
            assertThat(Stream.of(seen(one, 0, 0), seen(one, 0.2, 2.8), seen(one, 2.2, 1.9), seen(one, 3.4, 3.4))
                            .map(color -> color.channel(1) > 180 ? "#" : ".")
                            .collect(Collectors.joining()))
                    .as(shape)
                    .isEqualTo(marks);
            pictures.add(picture(one).pixels().boxed().toList());
        });
        assertThat(pictures).hasSize(9);
    }

    @Test
    void anEdgeIsSharpAtAnyZoomAndFacesTheCamera() {
        Picture close = picture(DARK, "add.sprite color=#ffffff size=2000 position=-1000,0,0");
        assertThat(IntStream.range(0, SIZE.width())
                        .map(x -> Pictures.at(close, x, 90).channel(1))
                        .filter(level -> level > 5 && level < 250)
                        .count())
                .isLessThanOrEqualTo(2);
        assertThat(Pictures.brightness(close)).isCloseTo(0.5, within(0.02));
        for (String line : List.of("add.sprite shape=star", "add.emitter shadows=false" + ONE)) {
            assertThat(Pictures.changed(picture(DARK, line), picture(DARK, line, "set view.yaw=80 view.pitch=-50"), 8))
                    .isLessThan(0.0005);
        }
        double facing = Pictures.brightness(picture(DARK, "add.sprite facing=plane" + WHITE));
        assertThat(Pictures.brightness(picture(DARK, "add.sprite facing=plane rotation=60,0,0" + WHITE)) / facing)
                .isCloseTo(0.5, within(0.06));
    }

    @Test
    void spritesAddOrCoverInOrderAndFill() {
        Document red = Scripts.on(DARK, "add.sprite color=#ff0000");
        assertThat(Pictures.distance(
                        seen(Scripts.on(red, "add.sprite color=#00ff00"), 0, 0).packed(), 0xffff00))
                .isLessThan(3);
        assertThat(Pictures.distance(
                        seen(Scripts.on(red, "add.sprite color=#00ff00 blend=alpha position=0,0,-1"), 0, 0)
                                .packed(),
                        0x00ff00))
                .isLessThan(3);
        Document bar = Scripts.on(DARK, "add.sprite shape=bar size=2 fill=0.25 color=#ffffff");
        assertThat(seen(bar, -2.3, 0).channel(1)).isGreaterThan(250);
        assertThat(seen(bar, -1.7, 0).channel(1)).isBetween(10, 100);
    }

    @Test
    void aBillboardShowsItsPictureUprightAndHidesWhatIsBehindIt() {
        Path file = folder.resolve("flag.png");
        Pictures.save(new Picture(4, 2, new int[] {0xffff0000, 0, 0, 0xff00ff00, 0xff0000ff, 0, 0, 0}), file);
        Document flag = Scripts.on(
                DARK,
                ParticleCommands.SPRITE.line().with("picture", file.toString()) + " smooth=false",
                "add.sprite color=#ffffff size=30 position=0,0,-2");
        assertThat(Stream.of(seen(flag, -3, 1), seen(flag, 3, 1), seen(flag, -3, -1), seen(flag, 3, -1))
                        .map(color -> color.packed() & 0xf0f0f0))
                .containsExactly(0xf00000, 0x00f000, 0x0000f0, 0xf0f0f0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"add.emitter shadows=false", "add.gpuEmitter stream=false"})
    void bothKindsOfEmitterFollowTheStepsAndEnd(String command) {
        for (double drag : new double[] {0, 3}) {
            Document one = Scripts.on(DARK, command + ONE + " velocity=5,12,0 drag=" + drag);
            ParticlePool pool = new ParticlePool(Emitter.of(EmitterPreset.SPARK)
                    .with(Emitter.DRAG, drag)
                    .with(Emitter.VELOCITY, new Vec3(5, 12, 0))
                    .with(Emitter.VELOCITY_SPREAD, Vec3.ZERO)
                    .with(Emitter.POSITION_SPREAD, Vec3.ZERO));
            pool.emit(1, new Matrix4d());
            IntStream.range(0, 80).forEach(step -> pool.step(Trajectory.STEP));
            RenderRequest peak = request(one, 80 * Trajectory.STEP);
            Vec3 place = peak.camera().project(pool.particles().get(0).position());
            assertThat(middleOfLight(picture(peak))
                            .minus(new Vec3(place.x() * SIZE.width(), place.y() * SIZE.height(), 0))
                            .length())
                    .isLessThan(0.4);
            assertThat(Pictures.changed(picture(request(one, 0.91)), picture(DARK), 0))
                    .isZero();
        }
    }

    @Test
    void aGpuEmitterLeavesATrailAndLoops() {
        Document moving = Scripts.on(
                DARK,
                "add.gpuEmitter name=E" + ONE.replace("count=1", "count=200") + " velocity=0,0,0 gravity=0,0,0 life=2",
                "key.set path=nodes.E.position time=0 value=-4,0,0",
                "key.set path=nodes.E.position time=2 value=4,0,0");
        assertThat(DoubleStream.of(-3.5, -2, -0.5, 2)
                        .mapToObj(x -> colorAt(request(moving, 1), x, 0, 0).channel(1) > 200))
                .containsExactly(true, true, true, false);
        Document stream = Scripts.on(DARK, "add.gpuEmitter count=500 size=0.5", "set timeline.length=3");
        assertThat(Pictures.changed(picture(request(stream, 3.25)), picture(request(stream, 0.25)), 2))
                .isZero();
        assertThat(Pictures.changed(picture(request(stream, 1.75)), picture(request(stream, 0.25)), 2))
                .isGreaterThan(0.01);
    }

    @Test
    void aWallHidesThemAndGlassDoesNot() {
        Document wall = Scripts.on(DARK, "add.primitive name=Wall size=60,60,1 position=0,0,8 color=#202020");
        String[] behind = {
            "add.emitter running=true scale=0.5,0.5,0.5",
            "add.gpuEmitter count=500 scale=0.5,0.5,0.5",
            "add.sprite name=S" + WHITE
        };
        Document hidden = Scripts.on(wall, behind);
        Document without = hidden.withNodes(wall.nodes());
        RenderRequest request = request(hidden, 0.4);
        assertThat(Pictures.changed(picture(request), picture(request.showing(without)), 0))
                .isZero();
        assertThat(seen(Scripts.on(hidden, "set nodes.S.sprite.onTop=true"), 0, -2)
                        .channel(1))
                .isGreaterThan(250);
        assertThat(seen(Scripts.on(hidden, "set nodes.Wall.material.transparency=1"), 0, -2)
                        .channel(1))
                .isGreaterThan(150);
    }

    @Test
    void aShadowLiesOnTheFloorBelowItsParticleAndNeverFloats() {
        Document drop =
                Scripts.on(CORNER, "add.emitter name=E position=10,5,15 shadowY=1" + ONE.replace("size=1 ", "size=3 "));
        double lit = colorAt(Scripts.on(drop, "set nodes.E.emitter.shadows=false"), ViewMode.FINAL, 10, 1, 15)
                .luminance();
        assertThat(colorAt(drop, ViewMode.FINAL, 10, 1, 15).luminance()).isLessThan(0.8 * lit);
        Document high = Scripts.on(drop, "set nodes.E.position=10,14,15 nodes.E.emitter.shadowY=11");
        assertThat(Pictures.changed(picture(high), picture(high, "set nodes.E.emitter.shadows=false"), 0))
                .isZero();
    }

    @Test
    void aFrameIsTheSameInAnyOrderAndRedrawsOnlyParticles() {
        Document scene = Scripts.on(
                CORNER,
                "add.emitter preset=smoke position=10,1,14 interval=0.2 bursts=0",
                "add.gpuEmitter count=300 position=4,1,14");
        Picture first = picture(request(scene, 0.7));
        work(request(scene, 5));
        assertThat(work(request(scene, 0.2)).passes().keySet())
                .containsExactly("particles", "bloom", "tonemap", "fxaa");
        assertThat(Pictures.changed(picture(request(scene, 0.2)), first, 5)).isGreaterThan(0.005);
        assertThat(Pictures.changed(picture(request(scene, 0.7)), first, 0)).isZero();
        assertThat(work(RenderRequest.of(scene, SIZE, ViewMode.LIGHTING)).passes())
                .doesNotContainKey("particles");
    }

    @Test
    void addedLightShowsOnATransparentBackgroundAndAcrossTiles() throws IOException {
        RenderRequest request = request(
                Scripts.on(
                        DARK,
                        "set sky.background=transparent",
                        "add.sprite shape=ring color=#00ff00 size=8 thickness=0.5",
                        "add.gpuEmitter count=300 size=0.5 position=0,5,0"),
                0);
        Picture whole = picture(request);
        Vec3 rim = request.camera().project(new Vec3(0, -3, 0));
        assertThat(Pictures.distance(whole.argb(SIZE.width() / 2, (int) (rim.y() * SIZE.height())), 0xff00ff00))
                .isLessThan(3);
        assertThat(whole.argb(SIZE.width() / 2, SIZE.height() / 2) >>> 24).isZero();
        assertThat(Pictures.changed(whole, TilesTest.inTiles(request, new Size(125, 70), 1, folder), 40))
                .isLessThan(0.003);
    }

    @Test
    void aHundredThousandSpritesAreOneDraw() {
        Document many = ManySprites.on(DARK, 100_000);
        work(request(DARK, 0));
        FrameStats one = work(request(ManySprites.on(DARK, 1), 0));
        FrameStats all = work(request(many, 0));
        assertThat(all.drawCalls()).isEqualTo(one.drawCalls());
        assertThat(all.triangles() - one.triangles()).isEqualTo(2 * 99_999);
        assertThat(WARNINGS.all).isEmpty();
    }

    @Test
    void pastTheLimitTheLogSaysHowManyWereLeftOut() {
        String[] lines = Collections.nCopies(
                        14, "add.emitter count=20000 capacity=20000 shadows=false position=900,0,0")
                .toArray(String[]::new);
        work(request(Scripts.on(DARK, lines), 0.1));
        assertThat(WARNINGS.all).singleElement().asString().startsWith("17,856 sprites and particles were left out");
    }
}
