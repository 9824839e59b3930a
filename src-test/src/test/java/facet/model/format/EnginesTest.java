package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.arrange.Extents;
import facet.model.math.Bounds;
import facet.model.param.Rgb;
import facet.testing.Blender;
import facet.testing.Heroes;
import facet.testing.Poses;
import facet.testing.Programs;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hero, exported with each preset, in the program that the preset is for. */
@Tag("slow")
class EnginesTest {
    private static final Document HERO = Scripts.on(
            Heroes.walking(),
            "key.set path=nodes.Body.position time=0",
            "key.set path=nodes.Body.position time=0.5 value=0,10,0",
            "clip.choose name=Idle",
            "key.set path=nodes.LeftArm.rotation time=0 ease=ease",
            "key.set path=nodes.LeftArm.rotation time=1 value=0,0,90");
    private static final List<Double> TIMES = List.of(0.0, 0.3, 0.75);
    private static final List<String> COLOURS = List.of("#e03020", "#f0c090", "#20a040", "#3050c0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"nodes", "skinned export.colors=atlas"})
    void threeJsPlaysEachClipAtTheRightSizeAndInTheRightColours(String parts) throws Exception {
        String three = System.getenv("FACET_THREE");
        assumeTrue(three != null, "three.js is absent");
        assumeTrue(Programs.isInstalled("chromium"), "chromium is absent");
        export("model.glb", "threejs export.parts=" + parts);
        Path page = filledIn("three.html");
        Files.writeString(
                page,
                Files.readString(page).replace("THREE/", Path.of(three).toUri().toString()));
        JsonObject seen = seenIn(Programs.run(
                "timeout",
                60,
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-background-networking",
                "--disable-component-update",
                "--allow-file-access-from-files",
                "--enable-unsafe-swiftshader",
                "--enable-logging=stderr",
                "--user-data-dir=" + folder.resolve("profile"),
                page.toUri()));
        assertPlays(seen, "", box -> box);
        assertThat(Json.items(seen, "colours"))
                .extracting(each -> new Rgb(each.getAsInt()).toString())
                .containsExactlyInAnyOrderElementsOf(COLOURS);
    }

    @Test
    void godotLoopsEachClipAndMakesBodiesOfTheCollision() throws Exception {
        export("model.glb", "godot export.collision=true");
        Files.writeString(folder.resolve("project.godot"), "config_version=4\n");
        List<Object> godot = List.of("env", "HOME=" + folder, "timeout", 60, "godot3-server", "--path", folder);
        assumeTrue(Programs.isInstalled("godot3-server"), "Godot is absent");
        // The editor imports the model as it starts, but Debian's does not end when it is told to.
        Process editor = new ProcessBuilder(Lists.append(godot, "--editor").stream()
                        .map(String::valueOf)
                        .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (!Files.exists(folder.resolve("model.glb.import")) && editor.isAlive()) {
            Thread.sleep(100);
        }
        editor.destroy();
        editor.waitFor();
        JsonObject seen = seenIn(Programs.run(
                Lists.concat(godot, List.of("--script", filledIn("godot.gd"))).toArray()));
        assertPlays(seen, "-loop", box -> box);
        assertThat(seen.get("loops")).isEqualTo(Json.parse("{'Idle-loop':true,'Walk-loop':true}"));
        assertThat(seen.get("bodies").getAsInt()).isEqualTo(8);
    }

    @Test
    void blenderPlaysTheSkinnedFbxOfTheUnityPreset() throws Exception {
        JsonObject seen = Blender.measure(export("model.fbx", "unity"), TIMES);
        assertPlays(seen, "", boxes -> boxes.getAsJsonObject().get("Body_mesh"));
        assertThat(Json.items(Json.child(seen, "colours"), "Body_mesh"))
                .extracting(JsonElement::getAsString)
                .containsExactlyInAnyOrderElementsOf(COLOURS);
    }

    private Path export(String name, String preset) {
        Formats.write(Scripts.on(HERO, "set export.preset=" + preset), folder.resolve(name), Monitor.NONE);
        return folder.resolve(name);
    }

    private Path filledIn(String script) throws IOException {
        return Files.writeString(
                folder.resolve(script),
                Files.readString(Project.resource("engines/" + script)).replace("TIMES", TIMES.toString()));
    }

    private static JsonObject seenIn(String printed) {
        Matcher line = Pattern.compile("@(\\{.*\\})").matcher(printed);
        assertThat(line.find()).as(printed).isTrue();
        return Json.parse(line.group(1));
    }

    /** To within a centimetre, with a voxel at ten. */
    private static void assertPlays(JsonObject seen, String ending, UnaryOperator<JsonElement> boxIn) {
        assertThat(Json.child(seen, "clips").keySet()).containsExactlyInAnyOrder("Idle" + ending, "Walk" + ending);
        for (String clip : List.of("Idle", "Walk")) {
            for (int at = 0; at < TIMES.size(); at++) {
                Document posed = Poses.in(HERO, clip, TIMES.get(at));
                Bounds box = Extents.tight(posed, posed.nodes().get(0));
                assertThat(boxIn
                                .apply(Json.items(Json.child(seen, "clips"), clip + ending)
                                        .get(at))
                                .getAsJsonArray()
                                .asList()
                                .stream()
                                .mapToDouble(JsonElement::getAsDouble)
                                .toArray())
                        .as("%s at %s s", clip, TIMES.get(at))
                        .containsExactly(
                                IntStream.range(0, 6)
                                        .mapToDouble(end -> (end < 3 ? box.min() : box.max()).get(end % 3) / 10)
                                        .toArray(),
                                Offset.offset(0.01));
            }
        }
    }
}
