package facet.model.command.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Blob;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.PlacedLight;
import facet.model.document.SceneNode;
import facet.model.document.ShaderUses;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.look.Grade;
import facet.model.look.Sky;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.shader.EffectSlot;
import facet.model.shader.GeneratorSettings;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderLink;
import facet.model.shader.ShaderRole;
import facet.model.shader.Shaders;
import facet.render.scene.shader.OffscreenShaderService;
import facet.testing.LookFiles;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShaderCommandsTest {
    private static final String BALL = """
            #include <sdf>
            uniform float radius = 7.0;
            SDFResult D(vec3 p) { return SDFResult(sdSphere(p, radius), p, 0.0, vec4(step(0.0, p.x), 0.2158605, 0.0, 1.0)); }""";

    private static final Document TWO =
            Scripts.document(Scripts.BLOCK, "shader.new template=material name=A", "shader.new template=effect name=B");

    @TempDir
    Path folder;

    @Test
    void renamingAndDeletingFollowEveryUse() {
        Document used = Scripts.on(
                TWO,
                "shader.assign shader=A",
                "shader.assign shader=A entry=3",
                "shader.rename shader=A name=\"Wet stone\"");
        assertThat(used.activeNode().orElseThrow().get(SceneNode.SHADER)).isEqualTo("Wet stone");
        assertThat(used.palette().get(3).shader()).isEqualTo("Wet stone");
        assertThat(Scripts.on(used, "shader.delete shader=\"Wet stone\"", "shader.delete shader=B"))
                .isEqualTo(Scripts.document(Scripts.BLOCK));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "set nodes.Model.shader=AA          | unknown shader 'AA'; did you mean 'A'?",
                "set palette.1.shader=B             | 'B' is an effect, not a material",
                "set shaders.A.glow=5               | 5 is outside the range 0 to 4",
                "set shaders.A.glwo=1               | did you mean 'shaders.A.glow'?",
                "shader.rename shader=A name=B      | there is a shader called 'B' already",
                "shader.new template=watr           | did you mean 'water'?",
                "preset.apply shader=A preset=Calm  | unknown preset 'Calm'",
                "shader.reload shader=A             | 'A' is not linked to a file",
                "voxel.generate generator=A         | 'A' is a material, not a voxel generator"
            })
    void aBadLineSaysWhy(String line, String message) {
        assertThatThrownBy(() -> Scripts.on(TWO, line)).hasMessageContaining(message);
    }

    @Test
    void presetsKeepValuesAndResetReturnsToTheInitialisers() {
        Document saved =
                Scripts.on(TWO, "set shaders.A.glow=3", "preset.save shader=A preset=Hot", "shader.reset shader=A");
        assertThat(saved.shaders().get("A").snapshot()).containsEntry("glow", "0.4");
        assertThat(Scripts.on(saved, "set shaders.A.bands=1", "preset.apply shader=A preset=Hot")
                        .shaders()
                        .get("A")
                        .snapshot())
                .containsEntry("glow", "3")
                .containsEntry("bands", "0.25");
    }

    @Test
    void aGeneratorFillsCellCentresInItsColoursAcrossChunks() {
        Document ball = Scripts.on(
                Scripts.withShader(Document.EMPTY, ShaderRole.GENERATOR, "Ball", BALL),
                "voxel.generate generator=Ball from=-40,-9,-3 to=40,6,9 values=\"radius=8.5\"");
        Set<Cell> inside = new HashSet<>();
        CellBox.between(new Cell(-40, -9, -3), new Cell(40, 6, 9)).forEach(cell -> {
            if (cell.center().length() <= 8.5) {
                inside.add(cell);
            }
        });
        assertThat(Scripts.cells(ball.activeModel())).isEqualTo(inside);
        assertThat(Scripts.faceColor(ball, 0, 0, 0, Side.POS_X)).isEqualTo("#ff8000");
        assertThat(Scripts.faceColor(ball, -1, 0, 0, Side.POS_X)).isEqualTo("#008000");
        assertThat(Scripts.on(ball, "voxel.generate generator=Ball from=-9,-9,-9 to=9,9,9 into=erase values=radius=9")
                        .activeModel()
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aGeneratorKeepsToItsNumberOfColoursAndFollowsTheMirrors() {
        Document made = Scripts.document(
                "shader.new template=generator",
                "voxel.mirror axes=x",
                "voxel.generate generator=Generator from=4,0,0 to=35,31,31 colors=5");
        assertThat(Summary.of(made).colors()).isEqualTo(5);
        assertThat(Scripts.cells(made.activeModel()))
                .isNotEmpty()
                .allMatch(cell -> made.activeModel().get(new Cell(-1 - cell.x(), cell.y(), cell.z())) != 0);
    }

    @Test
    void aDocumentHoldsCopiesAndRelativeLinksAndOpensAlone() throws IOException {
        Files.createDirectories(folder.resolve("work/glsl"));
        UserFiles.writeText(folder.resolve("work/glsl/m.frag"), Scripts.material("#include \"lib.glsl\"", ""));
        UserFiles.writeText(folder.resolve("work/glsl/LIB.glsl"), "uniform sampler2D skin;");
        Pictures.save(new Picture(1, 1, new int[] {0xff00ff00}), folder.resolve("work/skin.png"));
        Document document = Script.run(
                        History.startingAt(TWO),
                        "shader.add file=glsl/m.frag\nset shaders.m.skin=skin.png time.seconds=1.5\npreset.save shader=m preset=Green",
                        "test",
                        folder.resolve("work"),
                        Monitor.NONE)
                .document();
        Formats.write(document, folder.resolve("work/scene.facet"), Monitor.NONE);
        Files.move(folder.resolve("work"), folder.resolve("moved"));
        Files.delete(folder.resolve("moved/glsl/LIB.glsl"));

        Document reopened = Formats.read(folder.resolve("moved/scene.facet"), Monitor.NONE);
        Shader shader = reopened.shaders().get("m");
        assertThat(shader.link().orElseThrow().folder()).isEqualTo(folder.resolve("moved/glsl"));
        assertThat(reopened.withShader(
                        shader.withLink(document.shaders().get("m").link())))
                .isEqualTo(document);
        assertThat(shader.pictures()).containsOnlyKeys("skin.png");
        assertThat(Scripts.on(reopened, "shader.reload shader=m")).isEqualTo(reopened);
        Formats.write(reopened, folder.resolve("moved/again.facet"), Monitor.NONE);
        assertThat(folder.resolve("moved/again.facet")).hasSameBinaryContentAs(folder.resolve("moved/scene.facet"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../secret.glsl", "sub/../../secret.glsl", "ABSOLUTE", "shortcut.glsl"})
    void someoneElsesDocumentReadsNothingOutsideItsFolderWithoutConsent(String path) throws IOException {
        Path secret = folder.resolve("secret.glsl");
        UserFiles.writeText(secret, "float secret;");
        Files.createDirectories(folder.resolve("gift"));
        Files.createSymbolicLink(folder.resolve("gift/shortcut.glsl"), secret);
        Shader shader = Shader.of(
                        "m",
                        ShaderCode.of(
                                ShaderRole.MATERIAL,
                                "m.frag",
                                Scripts.material(
                                        "#include \"" + path.replace("ABSOLUTE", secret.toString()) + "\"", "")))
                .withLink(Optional.of(ShaderLink.beside(folder.resolve("gift/m.frag"))));
        Formats.write(
                Document.EMPTY.withShaders(Shaders.NONE.plus(shader)),
                folder.resolve("gift/scene.facet"),
                Monitor.NONE);

        Document gift = Formats.read(folder.resolve("gift/scene.facet"), Monitor.NONE);
        Warnings warnings = new Warnings();
        Document reloaded = Script.run(History.startingAt(gift), "shader.reload shader=m", "test", folder, warnings)
                .document();
        assertThat(reloaded.shaders().get("m").code().texts()).containsOnlyKeys("m.frag");
        assertThat(warnings.all).anyMatch(warning -> warning.contains("is outside the document's project"));
        assertThat(Scripts.on(gift, "shader.reload shader=m outside=true")
                        .shaders()
                        .get("m")
                        .code()
                        .texts())
                .containsValue("float secret;");
    }

    @Test
    void aSymbolicLinkOutOfTheFolderIsNeitherWrittenThroughNorCopiedUnsaid() throws IOException {
        Path gift = Files.createDirectories(folder.resolve("gift"));
        Files.createSymbolicLink(gift.resolve("lib"), Files.createDirectories(folder.resolve("private")));
        ShaderLink link = ShaderLink.unplaced(Path.of(".")).from(gift);
        assertThat(link.permits("lib/new.glsl")).isFalse();
        assertThat(link.permits("own/new.glsl")).isTrue();

        UserFiles.writeText(folder.resolve("private/secret.glsl"), "float secret;");
        UserFiles.writeText(gift.resolve("m.frag"), Scripts.material("#include \"lib/secret.glsl\"", ""));
        Warnings warnings = new Warnings();
        Shader.ofFile("m", gift.resolve("m.frag"), Optional.empty(), warnings);
        assertThat(warnings.all).singleElement().asString().endsWith("secret.glsl, which is outside its folder");
    }

    /** The sample is a released file: it is never rewritten. */
    @Test
    void theSampleOfVersion2OpensWhole() {
        Warnings warnings = new Warnings();
        Document sample = Formats.read(Project.resource("samples/version-2.facet"), warnings);
        assertThat(warnings.all).isEmpty();
        assertThat(sample.time()).isEqualTo(1.25);
        PlacedLight lamp = PlacedLight.shownIn(sample).get(0);
        assertThat(lamp.position()).isEqualTo(new Vec3(4, 12.5, -3));
        assertThat(lamp.direction().y()).isCloseTo(-1, within(1e-9));
        assertThat(lamp.light().values().toJson().toString())
                .contains("\"kind\":\"spot\",\"color\":\"#80c0ff\",\"intensity\":5,\"radius\":40,\"outerAngle\":25");
        assertThat(sample.assets())
                .isEqualTo(Map.of(
                        sample.look().get(Sky.FILE), new Blob(UserFiles.read(LookFiles.sample("hdr"))),
                        sample.look().get(Grade.TABLE), new Blob(UserFiles.read(LookFiles.sample("cube")))));
        assertThat(sample.shaders().all())
                .extracting(Shader::name, Shader::role)
                .map(Object::toString)
                .containsExactly("(\"Skin 騎士\", MATERIAL)", "(\"Stamp\", EFFECT)", "(\"Ball\", GENERATOR)");
        Shader skin = sample.shaders().get("Skin 騎士");
        assertThat(skin.code().texts()).containsOnlyKeys("skin.frag", "skin.vert", "lib/tint.glsl");
        assertThat(skin.snapshot()).isEqualTo(Map.of("tint", "#ff8800", "map", "dot.png", "lift", "2"));
        assertThat(skin.withPreset("Plain").snapshot()).containsEntry("map", "");
        assertThat(skin.link().orElseThrow().folder()).isEqualTo(Project.resource("samples/glsl"));
        assertThat(sample.palette().get(2).shader()).isEqualTo(skin.name());
        assertThat(ShaderUses.compared(sample)).contains(skin);
        assertThat(sample.shaders().get("Stamp").settings().get(EffectSlot.STAGE))
                .isEqualTo(EffectSlot.Stage.BEFORE);
        assertThat(sample.shaders().get("Ball").settings().get(GeneratorSettings.COLORS))
                .isEqualTo(7);
        assertThat(sample.shaders().all())
                .allMatch(shader -> OffscreenShaderService.check(shader.code()).isEmpty());
    }
}
