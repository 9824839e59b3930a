package facet.render.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.OperatingSystem;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.param.ParamValues;
import facet.render.PictureExport;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.Gifs;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FilmExportTest {
    /** A red block that slides for a second beside a blue one. */
    private static final Document SLIDING = Scripts.document(
            "add.primitive shape=cube name=Post position=0,2,-6 size=4,4,4",
            "add.primitive shape=cube name=Box position=0,1,0 size=2,2,2",
            "key.set path=nodes.Box.position time=0 value=-4,1,0",
            "key.set path=nodes.Box.position time=1 value=4,1,0");

    private static final ParamValues SMALL = PictureExport.SCHEMA
            .defaults()
            .with(PictureExport.WIDTH, 64)
            .with(PictureExport.HEIGHT, 48)
            .with(PictureExport.SAMPLES, 1);
    private static final ParamValues FLAT = SMALL.with(PictureExport.VIEW, ViewMode.ALBEDO);

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aGifIsCloseToItsFramesKeepsTimeAndHoldsStillWhereTheyDo() throws IOException {
        Film film = Film.of(Scripts.on(SLIDING, "set timeline.fps=30"), SMALL);
        Gifs gif = Gifs.read(write(film, 0, 2, "a.gif"));
        write(film, 0, 2, "a%d.png");
        assertThat(gif.delays()).containsExactly(4, 3, 3);
        assertThat(gif.loops()).isTrue();
        assertThat(Pictures.changed(gif.frames().get(2), png("a2.png"), 8)).isLessThan(0.01);
        assertThat(Pictures.changed(gif.frames().get(0), gif.frames().get(2), 0))
                .isPositive()
                .isLessThanOrEqualTo(Pictures.changed(png("a0.png"), png("a2.png"), 0));
    }

    @Test
    void aFastTransparentGifLeavesOutFramesAndLeavesNoTrail() throws IOException {
        Film film = Film.of(
                Scripts.on(SLIDING, "set timeline.fps=100 timeline.loop=false"),
                FLAT.with(PictureExport.TRANSPARENT, true));
        Gifs gif = Gifs.read(write(film, 0, 9, "a.gif"));
        assertThat(gif.delays()).containsExactly(2, 2, 2, 2, 2);
        assertThat(gif.loops()).isFalse();
        assertThat(warnings).singleElement().asString().contains("a.gif", "at most 50");
        write(film, 8, 8, "last.png");
        assertThat(gif.frames().get(4).argb(0, 0)).isZero();
        assertThat(Pictures.changed(gif.frames().get(4), png("last.png"), 0)).isZero();
    }

    @Test
    void anMp4HasEvenSidesAndTheColoursOfItsFramesWhateverItIsCalled() throws Exception {
        assumeTrue(Ffmpeg.INSTALLED.isPresent(), "ffmpeg is absent");
        Film film = Film.of(Scripts.document(Scripts.BLOCK), FLAT.with(PictureExport.WIDTH, 63));
        Path video = write(film, 0, 2, "-pipe:1 50%d.mp4");
        Process decoder = new ProcessBuilder("ffmpeg", "-i", "file:" + video, "%d.png")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(Texts.decode(decoder.getInputStream().readAllBytes()))
                .contains("h264", "yuv420p(tv, bt709/bt709/iec61966-2-1", "64x48", "24 fps");
        assertThat(decoder.waitFor()).isZero();
        assertThat(names()).containsExactly("-pipe:1 50%d.mp4", "1.png", "2.png", "3.png");
        assertThat(Pictures.distance(png("3.png").argb(32, 24), 0xffff0000)).isLessThan(8);
        assertThat(warnings).singleElement().asString().contains("64x48");
    }

    @Test
    void anEncoderOffThePathIsFoundWherePackageManagersPutIt() throws IOException {
        Path installed = Path.of("/usr/bin/ffmpeg");
        assumeTrue(Files.isExecutable(installed), "ffmpeg is absent");
        List<String> places = Ffmpeg.placesOn(OperatingSystem.WINDOWS, Map.of("USERPROFILE", folder.toString()));
        Ffmpeg offPath = new Ffmpeg(List.of("no-such-ffmpeg", places.get(1)));
        assertThat(offPath.isPresent()).isFalse();
        Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("scoop/shims")).resolve("ffmpeg"), installed);
        offPath.write(Film.of(SLIDING, FLAT), new FrameRange(0, 1), folder.resolve("a.mp4"), Monitor.NONE);
        assertThat(folder.resolve("a.mp4")).isNotEmptyFile();
        assertThat(Ffmpeg.placesOn(OperatingSystem.MACOS, Map.of())).startsWith("ffmpeg", "/opt/homebrew/bin/ffmpeg");
        assertThat(Ffmpeg.missingOn(OperatingSystem.MACOS))
                .contains("brew install")
                .doesNotContain("apt");
        assertThat(Ffmpeg.missingOn(OperatingSystem.WINDOWS))
                .contains("winget install")
                .doesNotContain("apt");
    }

    @Test
    void anEncoderThatIsMissingOrFailsIsNamedAndLeavesNothing() throws IOException {
        assertThat(Ffmpeg.missingOn(OperatingSystem.LINUX)).contains("apt install ffmpeg");
        Map.of("no-such-ffmpeg", Ffmpeg.MISSING, "false", "ffmpeg failed")
                .forEach((program, message) -> assertThatThrownBy(() -> new Ffmpeg(List.of(program))
                                .write(
                                        Film.of(SLIDING, FLAT),
                                        new FrameRange(0, 1),
                                        folder.resolve("a.mp4"),
                                        Monitor.NONE))
                        .isInstanceOf(FacetException.class)
                        .hasMessageContainingAll("a.mp4", message));
        assertThat(names()).isEmpty();
    }

    @Test
    void cancellingKeepsOlderFilesAndFinishedFramesAndNothingElse() throws IOException {
        Monitor cancelling = new Monitor() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(double share) {
                if (share > 0.3) {
                    throw new CancellationException();
                }
            }
        };
        Files.writeString(folder.resolve("a.gif"), "older");
        Film film = Film.of(SLIDING, FLAT);
        FrameRange frames = new FrameRange(0, 3);
        for (String name : List.of("a.gif", "a%d.png", Ffmpeg.INSTALLED.isPresent() ? "a.mp4" : "b.gif")) {
            assertThatThrownBy(() -> FilmExport.write(film, frames, folder.resolve(name), cancelling))
                    .isInstanceOf(CancellationException.class);
        }
        assertThatThrownBy(() -> new SpriteSheet(film, frames, 1).write(folder.resolve("sheet.png"), cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(names()).containsExactly("a.gif", "a0.png", "a1.png");
        assertThat(folder.resolve("a.gif")).hasContent("older");
        assertThat(png("a1.png").width()).isEqualTo(64);
    }

    @Test
    void theNextFrameIsDrawnWhileOneIsEncoded() throws IOException {
        Film film = Film.of(SLIDING, FLAT);
        CompletableFuture<Boolean> secondBegun = new CompletableFuture<>();
        List<Boolean> overlapped = new CopyOnWriteArrayList<>();
        IntFunction<RenderRequest> requests = place -> {
            if (place == 1) {
                secondBegun.complete(true);
            }
            return film.request(place);
        };
        new FrameSequence(2, requests, Film.of(SLIDING, SMALL), Monitor.NONE)
                .playInto((place, picture) -> overlapped.add(secondBegun
                        .completeOnTimeout(false, 30, TimeUnit.SECONDS)
                        .join()));
        assertThat(overlapped).containsExactly(true, true);
    }

    @Test
    void aTurntableLoopsWithItsAnimationAndShowsEverythingFromEverySide() {
        Document document = Scripts.on(SLIDING, "set timeline.length=1.5");
        Film film = new Film(
                document, SMALL, 8, Document::view, Optional.of(Turntable.suiting(document)), new SceneEvaluator());
        assertThat(film.whole()).contains(new FrameRange(0, 35));
        assertThat(film.request(36).document()).isEqualTo(film.request(0).document());
        assertThat(film.request(13).document().time()).isEqualTo(0.125);
        for (int number = 0; number < 36; number++) {
            RenderRequest request = film.request(number);
            Viewpoint view = request.camera().viewpoint();
            assertThat(Math.IEEEremainder(view.get(Viewpoint.YAW) - 35 - 10 * number, 360))
                    .isCloseTo(0, within(1e-9));
            assertThat(view.get(Viewpoint.DISTANCE))
                    .isEqualTo(film.request(0).camera().viewpoint().get(Viewpoint.DISTANCE));
            assertThat(request.scene()
                            .objects()
                            .all()
                            .flatMap(each -> each.bounds().orElseThrow().corners())
                            .map(request.camera()::project))
                    .allMatch(place -> Math.abs(place.x() - 0.5) < 0.5 && Math.abs(place.y() - 0.5) < 0.5);
        }
    }

    @Test
    void aSheetLightsEachDirectionAlikeAndItsAtlasFindsTheCells() {
        // A column that is the same from every side, but for a nose that points to its front.
        Document document = Scripts.document(
                        "voxel.box from=-3,0,-3 to=2,11,2 color=#c0c0c0",
                        "voxel.box from=-1,10,3 to=0,11,5 color=#ff0000",
                        "voxel.box from=-1,0,-6 to=0,0,-6 color=#c0c0c0")
                .withView(SpriteSheet.view(0));
        new SpriteSheet(Film.of(document, SMALL), new FrameRange(3, 4), 4).write(folder.resolve("a.png"), Monitor.NONE);
        Picture sheet = png("a.png");
        JsonObject atlas = Json.parse(UserFiles.readText(folder.resolve("a.json")));
        assertThat(List.of(sheet.width(), sheet.height())).containsExactly(128, 192);
        assertThat(Json.child(atlas, "animations").keySet()).containsExactly("south", "west", "north", "east");
        JsonObject west = Json.child(Json.child(atlas, "frames"), "a_west_0004");
        assertThat(west.get("frame")).hasToString("{\"x\":64,\"y\":48,\"w\":64,\"h\":48}");
        assertThat(west.get("pivot")).hasToString("{\"x\":0.5,\"y\":0.93}");
        for (int top = 0; top < 192; top += 48) {
            assertThat(sheet.argb(0, top)).isZero();
            assertThat(Pictures.distance(sheet.argb(37, top + 30), sheet.argb(37, 30)))
                    .isLessThan(6);
            assertThat(sheet.argb(38, top + 43) >>> 24).isEqualTo(255);
            assertThat(sheet.argb(38, top + 46) >>> 24).isLessThan(16);
        }
        assertThat(Pictures.at(sheet, 16, 48 + 6).channel(0))
                .isGreaterThan(3 * Pictures.at(sheet, 16, 48 + 6).channel(2));
        assertThat(sheet.argb(48, 48 + 6) >>> 24).isLessThan(16);
    }

    private Path write(Film film, int first, int last, String name) {
        FilmExport.write(film, new FrameRange(first, last), folder.resolve(name), warnings::add);
        return folder.resolve(name);
    }

    private Picture png(String name) {
        return Picture.decode(UserFiles.read(folder.resolve(name)));
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
