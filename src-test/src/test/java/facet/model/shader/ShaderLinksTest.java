package facet.model.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Settings;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.testing.Archives;
import facet.testing.Cli;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShaderLinksTest {
    private static final String RED = "#include <post_h>\nvoid main() { outColor = vec4(1.0, 0.0, 0.0, 1.0); }\n";
    private static final String BLUE = RED.replace("1.0, 0.0, 0.0", "0.0, 0.0, 1.0");

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();
    private Path shader;
    private Path file;

    @BeforeEach
    void makeFolders() throws IOException {
        shader = Files.createDirectories(folder.resolve("art/secret-client")).resolve("m.frag");
        file = Files.createDirectories(folder.resolve("art/sent")).resolve("a.facet");
    }

    @Test
    void aLinkOutOfTheProjectNamesNoFolderAndStillWorksForItsAuthor() throws IOException {
        saveAndChangeTheShader();
        assertThat(Archives.unpacked(file)).doesNotContain("secret-client", "art/");
        Path renamed = Files.move(file, folder.resolve("renamed.facet"));
        assertThat(sourceIn(renamed)).isEqualTo(BLUE);
        assertThat(warnings.all).isEmpty();

        Formats.write(Formats.readAsSaved(renamed, "", warnings), file, warnings);
        assertThat(file).hasSameBinaryContentAs(renamed);
    }

    @Test
    void aLinkWithinAProjectGoesWithTheProject() throws IOException {
        Files.createDirectory(folder.resolve("art/.git"));
        saveAndChangeTheShader();
        Files.move(folder.resolve("art"), folder.resolve("clone"));
        assertThat(sourceIn(folder.resolve("clone/sent/a.facet"))).isEqualTo(BLUE);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aProjectsHiddenFilesNeedConsent() throws IOException {
        UserFiles.writeText(Files.createDirectory(folder.resolve("art/.git")).resolve("config"), "token");
        ShaderLink link = ShaderLink.unplaced(Path.of(".")).from(file.getParent());
        assertThat(link.permits("../.git/config")).isFalse();
        assertThat(link.permits("../secret-client/m.frag")).isTrue();
    }

    @Test
    void theCommandLineDrawsWhatTheFileHoldsNow() {
        saveAndChangeTheShader();
        Path picture = folder.resolve("a.png");
        Cli.succeeding("render", file, "-o", picture, "--size", "8x8", "--samples", 1);
        assertThat(Picture.decode(UserFiles.read(picture)).argb(4, 4)).isEqualTo(0xff0000ff);
    }

    @Test
    void anotherComputerUsesTheCopyAndSaysSo() throws IOException {
        saveAndChangeTheShader();
        editShader(json -> json.addProperty("key", UUID.randomUUID().toString()));
        assertThat(sourceIn(file)).isEqualTo(RED);
        assertThat(warnings.all).singleElement().asString().contains("'m' was linked", "the document's copy is used");
    }

    @Test
    void aKeyOpensNoOtherFileThanThoseItWasMadeFor() throws IOException {
        saveAndChangeTheShader();
        UserFiles.writeText(shader.resolveSibling("prices.txt"), "// a million");
        editShader(json -> {
            json.addProperty("main", "prices.txt");
            json.getAsJsonObject("sources")
                    .add("prices.txt", json.getAsJsonObject("sources").remove("m.frag"));
        });
        assertThat(sourceIn(file)).isEqualTo(RED);
        assertThat(warnings.all).singleElement().asString().contains("prices.txt is outside the document's project");
    }

    @Test
    void aPathOutOfTheProjectNeedsConsentAlsoAfterSaving() throws IOException {
        saveAndChangeTheShader();
        editShader(json -> {
            json.remove("key");
            json.addProperty("folder", "./../secret-client");
        });
        Formats.write(Formats.read(file, Monitor.NONE), file, Monitor.NONE);
        assertThat(Archives.unpacked(file)).doesNotContain("secret-client");
        assertThat(sourceIn(file)).isEqualTo(RED);
        Path allowed = folder.resolve("allowed.facet");
        Cli.succeeding("convert", file, allowed, "--assets", shader.getParent());
        assertThat(Archives.unpacked(allowed)).contains(BLUE);

        JsonObject consents = new JsonObject();
        consents.add(file.toString(), Json.array(List.of(shader), path -> new JsonPrimitive(path.toString())));
        Path settings = Settings.folder().resolve(Settings.FILE);
        assumeTrue(System.getenv("FACET_CONFIG_DIR") != null, "these would be the user's own settings");
        UserFiles.writeText(settings, "{\"version\": 1, \"consents\": " + consents + "}");
        assertThat(sourceIn(file)).isEqualTo(BLUE);
    }

    private void saveAndChangeTheShader() {
        UserFiles.writeText(shader, RED);
        Formats.write(Scripts.document(Scripts.BLOCK, "shader.add file=" + shader), file, warnings);
        UserFiles.writeText(shader, BLUE);
    }

    private void editShader(Consumer<JsonObject> edit) throws IOException {
        Archives.editScene(
                file, scene -> edit.accept(Json.objects(scene, "shaders").get(0)));
    }

    private String sourceIn(Path saved) {
        Document document = Formats.read(saved, warnings);
        return document.shaders().get("m").code().mainFile().text();
    }
}
