package facet.model.format.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Texts;
import facet.model.document.Component;
import facet.model.document.ComponentType;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.format.Formats;
import facet.model.param.ParamValues;
import facet.model.play.game.GameItem;
import facet.model.play.section.Games;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.testing.Archives;
import facet.testing.Project;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample of the current format version holds one of everything. Once that version is released, it is never rewritten. */
class CurrentSampleTest {
    private static final Path FILE = Project.resource("samples/version-" + SceneJson.VERSION + ".facet");

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();
    private final Document sample = Formats.read(FILE, warnings);

    @Test
    void itHoldsEveryKindOfComponentLightAndShader() {
        List<Component> components =
                sample.allNodes().flatMap(node -> node.components().stream()).toList();
        assertThat(components).extracting(Component::type).containsAll(ComponentType.all());
        assertThat(sample.allNodes().flatMap(node -> node.light().stream()).map(light -> light.get(Light.KIND)))
                .contains(Light.Kind.values());
        assertThat(sample.shaders().all()).extracting(Shader::role).contains(ShaderRole.values());
    }

    @Test
    void itHoldsWhatOtherFormatsAndProgramsLeftInIt() throws IOException {
        assertThat(sample.allNodes().flatMap(node -> node.mesh().stream()))
                .anyMatch(mesh -> mesh.material().imported().isPresent())
                .anyMatch(mesh -> !mesh.geometry().attributes().isEmpty());
        Path again = folder.resolve("again.facet");
        Formats.write(sample, again, warnings);
        assertThat(Json.objects(Archives.scene(again), "nodes").get(0).get("owner"))
                .hasToString("\"level 3\"");
    }

    @Test
    void itHoldsEveryKindOfItemAndRow() {
        List<GameItem> items = Games.of(sample).items();
        assertThat(items).extracting(GameItem::kind).containsAll(Games.KINDS);
        assertThat(items.stream().flatMap(item -> item.rows().stream()).map(ParamValues::schema))
                .containsAll(Games.KINDS.stream()
                        .flatMap(kind -> kind.rowKinds().stream())
                        .toList());
    }

    @Test
    void savingItAgainKeepsEveryFieldAndEveryEntry() throws IOException {
        Path again = folder.resolve("again.facet");
        Formats.write(sample, again, warnings);
        assertThat(warnings.all).isEmpty();
        try (ZipFile old = new ZipFile(FILE.toFile());
                ZipFile saved = new ZipFile(again.toFile())) {
            for (String name : old.stream().map(ZipEntry::getName).toList()) {
                byte[] before = old.getInputStream(old.getEntry(name)).readAllBytes();
                byte[] after = saved.getInputStream(saved.getEntry(name)).readAllBytes();
                if (name.endsWith(".json")) {
                    assertKept(name, Json.parse(Texts.decode(before)), Json.parse(Texts.decode(after)));
                } else {
                    assertThat(after).as(name).isEqualTo(before);
                }
            }
        }
    }

    @Test
    void aNewerVersionIsRefusedByName() throws IOException {
        Path newer = Files.copy(FILE, folder.resolve("newer.facet"));
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(newer)) {
            JsonObject scene = Json.parse(Files.readString(zip.getPath("scene.json")));
            scene.addProperty("version", SceneJson.VERSION + 1);
            Files.writeString(zip.getPath("scene.json"), scene.toString());
        }
        assertThatThrownBy(() -> Formats.read(newer, warnings))
                .hasMessage(
                        "%s: saved by a newer Facet (format version %d; this one reads up to %d)",
                        newer, SceneJson.VERSION + 1, SceneJson.VERSION);
    }

    /** Objects may gain fields. */
    private static void assertKept(String path, JsonElement before, JsonElement after) {
        if (before instanceof JsonObject old && after instanceof JsonObject saved) {
            old.asMap().forEach((key, value) -> assertKept(path + "." + key, value, saved.get(key)));
        } else if (before instanceof JsonArray old && after instanceof JsonArray saved && old.size() == saved.size()) {
            IntStream.range(0, old.size()).forEach(at -> assertKept(path + "." + at, old.get(at), saved.get(at)));
        } else {
            assertThat(after).as(path).isEqualTo(before);
        }
    }
}
