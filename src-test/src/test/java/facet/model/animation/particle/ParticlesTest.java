package facet.model.animation.particle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import facet.model.animation.Animator;
import facet.model.animation.billboard.Billboards;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.command.animation.ParticleCommands;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.testing.ParticlePool;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParticlesTest {
    private static final String EXACT = "positionSpread=0,0,0 velocitySpread=0,0,0 lifeSpread=0 sizeSpread=0";
    private static final Matrix4dc ORIGIN = new Matrix4d();

    @TempDir
    Path folder;

    private static Emitter emitterOf(Document document) {
        return document.nodes().get(0).component(Emitter.class).orElseThrow();
    }

    private static ParticlePool fired(String arguments, int count, int steps, double step) {
        ParticlePool pool = new ParticlePool(emitterOf(Scripts.document("add.emitter " + arguments)));
        pool.emit(count, ORIGIN);
        IntStream.range(0, steps).forEach(any -> pool.step(step));
        return pool;
    }

    private static List<Particle> at(Document document, double seconds) {
        Document posed = Animator.posed(document, seconds);
        return Billboards.particlesOf(posed, Particles.shownIn(posed).get(0), seconds);
    }

    private static void assertAlike(List<Particle> actual, List<Particle> expected) {
        assertThat(actual).hasSameSizeAs(expected).isNotEmpty();
        for (int i = 0; i < actual.size(); i++) {
            assertThat(actual.get(i)
                            .position()
                            .minus(expected.get(i).position())
                            .length())
                    .isLessThan(1e-6);
            assertThat(actual.get(i)
                            .velocity()
                            .minus(expected.get(i).velocity())
                            .length())
                    .isLessThan(1e-6);
        }
    }

    @Test
    void aFullPoolDropsNewParticlesAndTheDeadFreeTheirPlaces() {
        ParticlePool pool = fired("", 400, 0, 0);
        assertThat(pool.liveCount()).isEqualTo(320);
        assertThat(at(Scripts.document("add.emitter count=400"), 0.1)).hasSize(320);
        pool.step(1.2);
        pool.emit(5, ORIGIN);
        assertThat(pool.liveCount()).isEqualTo(5);
        pool.clear();
        assertThat(pool.liveCount()).isZero();
    }

    @Test
    void aSparkBurstLivesItsTime() {
        assertThat(List.of(
                        fired("", 24, 36, 1 / 60.0).liveCount(),
                        fired("", 24, 72, 1 / 60.0).liveCount()))
                .containsExactly(24, 0);
        Document later = Scripts.document("add.emitter start=1");
        assertThat(DoubleStream.of(0.9, 1.6, 2.2)
                        .mapToObj(time -> at(later, time).size()))
                .containsExactly(0, 24, 0);
        assertThat(Animator.length(later)).isCloseTo(2.1, within(1e-9));
    }

    @Test
    void thirtyStepsEndWhereTheRuleSays() {
        Particle particle =
                fired(EXACT + " drag=0", 1, 30, 1 / 60.0).particles().get(0);
        assertThat(particle.position().y()).isCloseTo(3.675, within(1e-9));
        assertThat(particle.velocity().y()).isCloseTo(3, within(1e-9));
        Document one = Scripts.document("add.emitter count=1 drag=0 " + EXACT);
        double peak = IntStream.range(0, 100)
                .mapToObj(step -> step / 120.0)
                .max(Comparator.comparingDouble(
                        time -> at(one, time).get(0).position().y()))
                .orElseThrow();
        assertThat(peak).isCloseTo(0.67, within(0.02));
        assertThat(at(one, peak).get(0).position().y()).isCloseTo(4, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.0001, 0.06, 10})
    void aFrameIsWhereTheStepsLead(double drag) {
        String arguments = "drag=" + BigDecimal.valueOf(drag).toPlainString();
        assertAlike(
                at(Scripts.document("add.emitter " + arguments), 0.5),
                fired(arguments, 24, 60, Trajectory.STEP).particles());
    }

    @Test
    void aCrowdedStreamKeepsTheParticlesThatAPoolWould() {
        Document stream = Scripts.document("add.emitter capacity=50 interval=0.1 bursts=0");
        ParticlePool pool = new ParticlePool(emitterOf(stream));
        for (int step = 0; step < 366; step++) {
            if (step % 12 == 0) {
                pool.emit(24, ORIGIN);
            }
            pool.step(Trajectory.STEP);
        }
        assertAlike(at(stream, 366 * Trajectory.STEP), pool.particles());
        assertThat(at(stream, 86_000).size()).isBetween(30, 50);
    }

    @Test
    void theSeedDecidesTheParticles() {
        List<Vec3> places = fired("", 24, 9, 0.01).particles().stream()
                .map(Particle::position)
                .toList();
        assertThat(fired("", 24, 9, 0.01).particles())
                .extracting(Particle::position)
                .isEqualTo(places)
                .doesNotHaveDuplicates();
        assertThat(fired("seed=32", 24, 9, 0.01).particles())
                .extracting(Particle::position)
                .doesNotContainAnyElementsOf(places);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "set timeline.length=3.1"})
    void oneThatIsAlwaysRunningLoopsWithoutAJump(String line) {
        Document fire = Scripts.document("add.emitter preset=fire running=true interval=0.07", line);
        assertAlike(at(fire, Animator.length(fire)), at(fire, 0));
    }

    @Test
    void particlesStayWhereTheyWereBornWithTheValuesOfThatTime() {
        Document moving = Scripts.document(
                "add.emitter name=E count=1 velocity=0,0,0 gravity=0,0,0 life=5 interval=1 bursts=0 " + EXACT,
                "key.set path=nodes.E.position time=0 value=0,0,0",
                "key.set path=nodes.E.position time=4 value=8,0,0",
                "key.set path=nodes.E.emitter.size time=0 value=1",
                "key.set path=nodes.E.emitter.size time=4 value=5");
        assertThat(at(moving, 2.5))
                .extracting(particle -> particle.position().x(), Particle::size)
                .containsExactly(tuple(0.0, 1.0), tuple(2.0, 2.0), tuple(4.0, 3.0));
    }

    @Test
    void aPresetFillsInValuesThatStayEditableAndLeavesNothingBehind() {
        Document smoke = Scripts.document("add.emitter name=E seed=5", "set nodes.E.emitter.preset=smoke");
        assertThat(Stream.of(
                                "textureSize",
                                "noiseScale",
                                "noiseAmount",
                                "life",
                                "lifeSpread",
                                "size",
                                "sizeSpread",
                                "seed")
                        .map(key -> emitterOf(smoke).values().text(Emitter.SCHEMA.param(key))))
                .containsExactly("96", "5.8", "0.68", "1.4", "0.3", "2.8", "1", "5");
        assertThat(emitterOf(Scripts.on(smoke, "set nodes.E.emitter.life=3")).get(Emitter.LIFE))
                .isEqualTo(3);
        for (EmitterPreset preset : EmitterPreset.values()) {
            assertThat(Emitter.of(preset).with(Emitter.PRESET, EmitterPreset.SPARK))
                    .isEqualTo(Emitter.of(EmitterPreset.SPARK));
            assertThat(Emitter.onGpu(preset).with(Emitter.PRESET, EmitterPreset.SPARK))
                    .isEqualTo(Emitter.onGpu(EmitterPreset.SPARK));
        }
    }

    @Test
    void allKindsAreSavedWithTheirPictures() throws IOException {
        Path picture = folder.resolve("leaf.png");
        Pictures.save(new Picture(1, 1, new int[] {0xff00ff00}), picture);
        Document all = Scripts.document(
                Scripts.BLOCK,
                "add.marker kind=rank",
                "add.emitter name=E preset=debris",
                "add.gpuEmitter count=1048576",
                ParticleCommands.SPRITE
                        .line()
                        .with("picture", picture.toString())
                        .toString(),
                Invocation.of("set")
                        .with("nodes.E.emitter.picture", picture.toString())
                        .toString());
        Files.delete(picture);
        Formats.write(all, folder.resolve("a.facet"), Monitor.NONE);
        Document read = Formats.read(folder.resolve("a.facet"), Monitor.NONE);
        assertThat(read.nodes()).isEqualTo(all.nodes());
        assertThat(Billboards.of(read, 0).images())
                .singleElement()
                .satisfies(
                        image -> assertThat(image.source().picture().argb(0, 0)).isEqualTo(0xff00ff00));
    }

    @Test
    void badInputNamesItsField() throws IOException {
        JsonObject json = Emitter.of(EmitterPreset.SPARK).values().toJson();
        json.remove("velocitySpread");
        assertThatThrownBy(() ->
                        Emitter.TYPE.reader().read(Json.nest(new JsonObject(), "emitter", json), null, Monitor.NONE))
                .hasMessageContaining("'emitter.velocitySpread' is missing");
        assertThatThrownBy(() -> Scripts.document("add.gpuEmitter count=1048577"))
                .hasMessageContainingAll("count", "1048576");
        assertThatThrownBy(() -> Scripts.document("add.emitter preset=rain"))
                .hasMessageContainingAll("preset", "spark, smoke, debris, pickup");
        Path text = Files.writeString(folder.resolve("notes.png"), "no picture");
        assertThatThrownBy(() -> Scripts.document(ParticleCommands.SPRITE
                        .line()
                        .with("picture", text.toString())
                        .toString()))
                .hasMessageContainingAll("notes.png", "not a PNG");
    }

    @Test
    void aHealthBarStaysAboveWhatMovesAndRolls() {
        Document marked = Scripts.document("add.primitive name=Ball shape=sphere size=4", "add.marker kind=health");
        Vec3 before = Billboards.of(marked, 0).shapes().get(0).center();
        assertThat(before.y()).isGreaterThan(2);
        Vec3 after = Billboards.of(Scripts.on(marked, "set nodes.Ball.position=7,0,0 nodes.Ball.rotation=0,0,180"), 0)
                .shapes()
                .get(0)
                .center();
        assertThat(after.minus(before).minus(new Vec3(7, 0, 0)).length()).isLessThan(1e-3);
    }
}
