package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Blob;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.mesh.material.Material;
import facet.testing.Cli;
import facet.testing.GltfText;
import facet.testing.TestMeshes;
import facet.testing.Warnings;
import facet.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextureSearchTest {
    private static final int RED = 0xffc81e1e;

    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            pack/textures/my wood.tga     | ../textures/my wood.tga
            pack/Maps/wood.tga            | wood.tga
            pack/models/Skin/my wood.tga  | "Skin/my wood.tga"
            pack/models/Skin/my wood.tga  | C:\\Work\\models\\Skin\\My Wood.TGA
            pack/models/oak/wood.tga      | /home/ann/oak/wood.tga
            pack/textures/oak/wood.tga    | \\\\studio\\share\\oak\\wood.tga
            """)
    void aTextureIsFoundWherePeopleKeepIt(String place, String reference) throws IOException {
        put(place, TestMeshes.TGA);
        assertThat(texelOf(read(obj(reference)))).contains(RED);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aProjectIsReachedButNotItsHiddenFiles() throws IOException {
        put("shared/wood.webp", TestMeshes.WEBP);
        put(".private/oak.webp", TestMeshes.WEBP);
        assertThat(texelOf(read(obj("../../shared/wood.webp")))).isEmpty();
        Files.createDirectory(folder.resolve(".git"));
        assertThat(texelOf(read(obj("../../shared/wood.webp")))).contains(RED);
        assertThat(texelOf(read(obj("D:/game/shared/wood.webp")))).contains(RED);
        assertThat(texelOf(read(obj("../../.private/oak.webp")))).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkThatIsCalledTexturesLeadsNoFurther() throws IOException {
        put("pack/Pictures/private.tga", TestMeshes.TGA);
        Files.createSymbolicLink(folder.resolve("pack/textures"), folder.resolve("pack/Pictures"));
        assertThat(texelOf(read(obj("../textures/private.tga")))).isEmpty();
    }

    @Test
    void aWebpInGltfIsReadAndGoesOutAsPng() throws IOException {
        put("wood.webp", TestMeshes.WEBP);
        Path file = new GltfText()
                .floats("VEC2", new double[6])
                .write(
                        folder.resolve("a.gltf"),
                        "nodes:[{mesh:0}],meshes:[{primitives:[{attributes:{POSITION:0,TEXCOORD_0:1},material:0}]}],"
                                + "materials:[{pbrMetallicRoughness:{baseColorTexture:{index:0}}}],images:[{uri:'wood.webp'}],"
                                + "textures:[{extensions:{EXT_texture_webp:{source:0}}}]");
        Formats.write(read(file), file, warnings);
        assertThat(texelOf(read(file))).contains(RED);
        assertThat(UserFiles.readText(file)).contains("image/png").doesNotContain("EXT_texture_webp");
    }

    @Test
    void theCommandLineGivesConsentForOneRun() throws IOException {
        Path pictures = UserFiles.folderOf(put("pack/Pictures/wood.tga", TestMeshes.TGA));
        Path model = obj("../Pictures/wood.tga");
        Path script = Files.writeString(folder.resolve("a.txt"), "import.model file=pack/models/a.obj");
        Path out = folder.resolve("out.facet");
        Cli.succeeding("run", script, "-o", out, "--assets", pictures);
        assertThat(texelOf(read(out))).contains(RED);
        assertThat(Cli.facet("info", model).err()).contains("lies outside", "--assets");
        assertThat(Cli.facet("info", model, "--assets", out).status()).isEqualTo(2);
    }

    @Test
    void theWindowAsksAndOpensAgain() throws IOException {
        put("pack/Pictures/wood.tga", TestMeshes.TGA);
        put("pack/Pictures/oak.tga", TestMeshes.TGA);
        Workbench bench = new Workbench(folder.resolve("settings"));
        bench.session.files().open(obj("../Pictures/wood.tga"));
        bench.finishJobs();
        assertThat(texelOf(bench.editor.document())).isEmpty();
        bench.answer("Allow");
        bench.finishJobs();
        assertThat(texelOf(bench.editor.document())).contains(RED);
        assertThat(texelOf(read(obj("../Pictures/oak.tga"))))
                .as("a file that was not asked about")
                .isEmpty();
    }

    private static Optional<Integer> texelOf(Document document) {
        return PosedScene.of(document)
                .meshes()
                .get(0)
                .surface()
                .source(Material.TEXTURE)
                .map(source -> source.picture().argb(0, 0));
    }

    private Path put(String place, Blob content) throws IOException {
        Files.createDirectories(UserFiles.folderOf(folder.resolve(place)));
        return Files.write(folder.resolve(place), content.toArray());
    }

    private Path obj(String texture) throws IOException {
        Path models = Files.createDirectories(folder.resolve("pack/models"));
        Files.writeString(models.resolve("a.mtl"), "newmtl m\nmap_Kd " + texture);
        return Files.writeString(
                models.resolve("a.obj"), "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nusemtl m\nf 1/1 2/1 3/1");
    }

    private Document read(Path file) {
        return Formats.read(file, warnings);
    }
}
