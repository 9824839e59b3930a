package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.viewport.tool.Tools;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.ShaderUses;
import facet.model.document.Summary;
import facet.model.document.aid.Comparison;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.render.frame.ViewMode;
import facet.render.scene.shader.OffscreenShaderService;
import facet.testing.Archives;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

@SharedWindow
class ShaderLabWindowTest extends WindowTest {
    private static final String GREEN =
            Scripts.material("uniform float blue; // @range(0, 1)", "outColor.rgb = vec3(0.0, 1.0, blue);");

    @Test
    void aDesignerStartsAMaterialTypesTunesUndoesSavesAndReopens() {
        showBlock();
        editor.menu("shaders", "shader.new.material");
        editor.until("the code has the keys", () -> code() != null && code().isFocused());
        assertThat(editor.history().steps())
                .extracting(History.Step::label)
                .containsExactly("Start", "New shader: Material");

        typeBefore("void main", "uniform float red = 1.0; // @range(0, 1)\n");
        typeBefore("  #include <frag_out>", "outCol");
        editor.until(
                "a name is offered",
                () -> editor.stage.getScene().lookup("#completions").isVisible());
        editor.keys("Tab");
        robot.write(".rgb = vec3(red, 0.0, 1.0);\n", 1);
        untilShown("#ff00ff");
        assertThat(editor.ask(
                        () -> editor.window.studio().tools().toolProperty().get()))
                .isEqualTo(Tools.ORBIT);

        editor.enter("shaders-red", "0");
        untilShown("#0000ff");
        editor.keys("Ctrl+Z");
        untilShown("#ff00ff");

        editor.answerWith(folder.resolve("lab.facet"));
        typeBefore("void main", "// typed just before saving\n");
        editor.keys("Ctrl+Shift+S");
        editor.until("it is saved", () -> isLogged("Saved"));
        Document saved = Formats.read(folder.resolve("lab.facet"), Monitor.NONE);
        assertThat(saved.shaders().get("Material").code().mainFile().text())
                .contains("// typed just before saving")
                .isEqualTo(editor.ask(() -> code().getText()));
        Document replayed =
                Scripts.on(editor.history().steps().get(0).document(), Script.of(editor.history(), "a block"));
        assertThat(replayed.shaders()).isEqualTo(saved.shaders());
    }

    @Test
    void anErrorKeepsThePictureIsMarkedAndLeadsFromTheLogToItsLine() {
        Path file = link(folder.resolve("m.frag"));
        UserFiles.writeText(file, GREEN.replace("blue);", "missing);"));
        editor.until("the error is logged", () -> isLogged("m.frag:5: error:"));
        untilShown("#00ff00");

        robot.clickOn(".log-link");
        editor.until(
                "the line is shown and marked",
                () -> code() != null
                        && code().getCurrentParagraph() == 4
                        && code().getParagraph(4).getParagraphStyle().contains("error-line"));
        assertThat(editor.ask(() -> code().getStyleAtPosition(1, 1))).containsExactly("keyword");

        editor.keys("Ctrl+F");
        robot.write("MISSING", 1).clickOn("#replaceText").write("1.0", 1).clickOn("#replaceAll");
        untilShown("#00ffff");
        editor.until("the error is gone", () -> !isLogged("error:"));
        assertThat(file).content().contains("missing");
        robot.clickOn("#writeFile");
        editor.until("the file is written", () -> UserFiles.readText(file).contains("1.0, 1.0);"));

        UserFiles.writeText(file, GREEN.replace("blue);", "blue); while (blue < 2.0) outColor.r += 1.0;"));
        editor.until("the endless loop is logged", () -> isLogged("m.frag:5: error: this loop"));
        untilShown("#00ffff");
    }

    @Test
    void includesAreReloadedAndUndoingAReloadNeverOverwritesTheFile() {
        Path file = link(folder.resolve("m.frag"));
        UserFiles.writeText(file, Scripts.material("#include \"colour.glsl\"", "outColor.rgb = COLOUR;"));
        UserFiles.writeText(folder.resolve("colour.glsl"), "#define COLOUR vec3(1.0, 0.0, 0.0)");
        untilShown("#ff0000");
        UserFiles.writeText(folder.resolve("colour.glsl"), "#define COLOUR vec3(0.0, 0.0, 1.0)");
        untilShown("#0000ff");

        editor.menu("edit", "undo");
        untilShown("#ff0000");
        editor.answerWith(folder.resolve("scene.facet"));
        editor.keys("Ctrl+Shift+S");
        editor.until("it is saved", () -> isLogged("Saved"));
        editor.settle();
        assertThat(folder.resolve("colour.glsl")).content().contains("0.0, 0.0, 1.0");
    }

    @Test
    @SharedWindow(false)
    void aLinkOutsideTheDocumentsFolderWaitsForConsentWhichIsRemembered() throws Exception {
        Path file = folder.resolve("m.frag");
        UserFiles.writeText(file, GREEN);
        Path gift = Files.createDirectories(folder.resolve("gift")).resolve("scene.facet");
        Formats.write(
                Scripts.document(Scripts.BLOCK, "shader.add file=" + file, "shader.assign shader=m"),
                gift,
                Monitor.NONE);
        Archives.editScene(gift, scene -> {
            Json.objects(scene, "shaders").get(0).remove("key");
            Json.objects(scene, "shaders").get(0).addProperty("folder", "..");
        });
        UserFiles.writeText(file, GREEN.replace("blue);", "1.0);"));

        open(gift);
        editor.until("consent is asked for", () -> isLogged("outside the document's project"));
        untilShown("#00ff00");
        editor.clickTab("Shaders");
        robot.clickOn("#allowLink");
        untilShown("#00ffff");

        restart();
        open(gift);
        untilShown("#00ffff");
    }

    @Test
    void aGeneratorIsPreviewedWhileItIsTunedAndChangesNoVoxelUntilItIsRun() {
        editor.menu("shaders", "shader.new.generator");
        long first = previewedVoxels(count -> count > 0);
        int programs = OffscreenShaderService.programCount();
        editor.enter("shaders-radius", "6");
        long smaller = previewedVoxels(count -> count < first / 2);
        assertThat(OffscreenShaderService.programCount()).isEqualTo(programs);
        assertThat(editor.document().nodes()).isEmpty();

        robot.clickOn("#button-voxel-generate-new");
        assertThat(editor.document().activeModel().count()).isEqualTo(smaller);
        editor.until(
                "the preview has ended",
                () -> editor.window.studio().view().previewProperty().get().isEmpty());
        editor.menu("edit", "undo");
        assertThat(editor.document().nodes()).isEmpty();
    }

    @Test
    void generatingFromBrokenCodeKeepsTheLastPreview() {
        editor.menu("shaders", "shader.new.generator");
        long voxels = previewedVoxels(count -> count > 0);
        typeBefore("vec3 q =", "missing = 1; ");
        editor.until("the error is logged", () -> isLogged("error:"));
        robot.clickOn("#button-voxel-generate-new");
        editor.settle();
        assertThat(editor.document().nodes()).isEmpty();
        assertThat(previewedVoxels(count -> count > 0)).isEqualTo(voxels);

        typeBefore("missing = 1", "while (radius > 0.0) p.x++; int ");
        editor.until("the endless loop is logged", () -> isLogged("error: this loop"));
    }

    @Test
    void anEffectsArrowIsOffAtThatEndOfTheChain() {
        editor.menu("shaders", "shader.new.effect");
        editor.menu("shaders", "shader.new.effect");
        Supplier<List<Boolean>> off = () -> Stream.of("#button-shader-earlier", "#button-shader-later")
                .map(id -> editor.stage.getScene().lookup(id).isDisabled())
                .toList();
        editor.until("only the last effect's way back is open", () -> off.get().equals(List.of(false, true)));
        robot.clickOn("#button-shader-earlier");
        editor.until("only the way forward is open", () -> off.get().equals(List.of(true, false)));
        assertThat(editor.document().shaders().all()).extracting(Shader::name).containsExactly("Effect 2", "Effect");
    }

    @Test
    void theGalleryAddsAnEffectWhosePresetsCanBeComparedAndCopied() {
        editor.load(Scripts.document(Scripts.BLOCK));
        Picture plain = editor.viewportPicture();
        editor.keys("Ctrl+Shift+G");
        editor.run(() -> editor.stage.getScene().lookup("#gallery-pixelate").requestFocus());
        editor.keys("Enter");
        editor.enter("shaders-rows", "8");
        assertThat(Pictures.changed(plain, editor.viewportPicture(), 20)).isGreaterThan(0.05);

        robot.clickOn("#presets").clickOn("Save preset…").write("Coarse", 1).push(KeyCode.ENTER);
        robot.clickOn("#presets").clickOn("Copy values");
        robot.clickOn("#presets").clickOn("Reset values");
        robot.clickOn("#presets").clickOn("Compare presets…").clickOn("#confirm");
        Picture halves = editor.viewportPicture();
        javafx.geometry.Bounds line = editor.screenBounds("#split-line");
        editor.drag(
                new Point2D(line.getCenterX(), line.getCenterY()),
                new Point2D(line.getCenterX() + 200, line.getCenterY()));
        assertThat(editor.document().aids().get(Comparison.SPLIT)).isGreaterThan(0.65);
        assertThat(Pictures.changed(halves, editor.viewportPicture(), 20)).isGreaterThan(0.01);

        robot.clickOn("#button-preset-endCompare").clickOn("#presets").clickOn("Paste values");
        assertThat(editor.fieldText("shaders-rows")).isEqualTo("8");
        assertThat(ShaderUses.compared(editor.document())).isEmpty();
    }

    @Test
    void theTimeControlComesWithAnAnimatedShaderAndPlaysPausesAndScrubs() {
        showBlock();
        assertThat(editor.ask(() -> editor.stage.getScene().lookup("#time-bar").isVisible()))
                .isFalse();
        editor.load(Scripts.withShader(
                Scripts.document(Scripts.BLOCK),
                ShaderRole.MATERIAL,
                "m",
                Scripts.material("#include <uni_time>", "outColor.rgb = vec3(uTime > 0.1, uTime > 4.0, 0.0);")));
        untilShown("#000000");
        robot.clickOn("#button-time-play");
        editor.until("the time runs", () -> editor.window.session().editor().time() > 0.2);
        robot.clickOn("#button-time-play").clickOn("#timeField").write("1", 1).push(KeyCode.ENTER);
        untilShown("#ff0000");
        robot.clickOn("#timeSlider");
        untilShown("#ffff00");
        assertThat(editor.ask(() -> editor.window.session().files().hasUnsavedWork()))
                .isFalse();
        robot.clickOn("#button-time-rewind");
        untilShown("#000000");
    }

    @Test
    void aSimulationStepsCatchesUpAndResets() {
        showBlock();
        editor.load(Scripts.withShader(
                Scripts.document(Scripts.BLOCK),
                ShaderRole.MATERIAL,
                "m",
                Scripts.material(
                        "#pragma image n size=64 format=rgba32f paired\n#pragma step count reads=n writes=n\n"
                                + "void count() { outN = texture(n, vUv) + 1.0; }",
                        "outColor.rgb = vec3(equal(texelFetch(n, ivec2(0), 0).rgb, vec3(1, 2, 6000)));")));

        untilShown("#000000");
        robot.clickOn("#button-time-step");
        untilShown("#ff0000");
        editor.keys("Alt+K");
        untilShown("#00ff00");
        robot.clickOn("#timeField").write("100", 1).push(KeyCode.ENTER);
        untilShown("#0000ff");
        robot.clickOn("#button-time-rewind");
        untilShown("#000000");
    }

    @Test
    void oneUndoTakesBackANameWithItsIncludeAndNoneTakesBackAReload() {
        Path file = link(folder.resolve("m.frag"));
        showCode();
        typeBefore("outColor", "sdSph");
        editor.until(
                "a name is offered",
                () -> editor.stage.getScene().lookup("#completions").isVisible());
        editor.keys("Tab");
        robot.write("(", 1);
        assertThat(editor.ask(() -> code().getText())).contains("#include <sdf>", "sdSphere(outColor");
        editor.keys("Ctrl+Z", "Ctrl+Z");
        assertThat(editor.ask(() -> code().getText())).isEqualTo(GREEN.replace("outColor", "sdSphoutColor"));

        String outside = "// From another editor\n" + GREEN.replace("blue);", "1.0);");
        editor.run(() -> code().moveTo(0));
        UserFiles.writeText(file, outside);
        untilShown("#00ffff");
        editor.keys("Ctrl+Z");
        assertThat(editor.ask(() -> code().getText())).isEqualTo(outside);
        assertThat(editor.ask(() -> code().getCaretPosition())).isZero();
    }

    @Test
    @SharedWindow(false)
    void aWholeNameIsReplacedAloneInALongFileThatKeepsItsTabs() {
        Path file = link(folder.resolve("m.frag"));
        String filler = "float blueish() {\n\treturn 0.0;\n}\n" + "// A long file is read on a worker.\n".repeat(400);
        UserFiles.writeText(file, GREEN + filler);
        showCode();
        editor.until("it is reloaded", () -> code().getText().endsWith(filler));
        editor.keys("Ctrl+F");
        robot.write("blue", 1).clickOn("#wholeName").clickOn("#replaceText").write("sky", 1);
        robot.clickOn("#replaceAll");
        typeBefore("\n\treturn", "\nfloat unused;");
        editor.enter("shaders-sky", "1");
        untilShown("#00ffff");
        assertThat(editor.document().shaders().get("m").code().mainFile().text())
                .contains("blueish() {\n\tfloat unused;\n");
    }

    @Test
    void shadersLinkedToOneFileAllTakeWhatIsTypedInIt() {
        Path file = link(folder.resolve("m.frag"));
        editor.run(() -> editor.window
                .session()
                .editor()
                .run(Invocation.parse("shader.add name=twin file=\"" + file + "\"")
                        .orElseThrow()));
        editor.settle();
        showCode();
        typeBefore("blue);", "1.0 + ");
        untilShown("#00ffff");
        robot.clickOn("#writeFile");
        editor.settle();
        assertThat(file).content().contains("1.0 + blue");
        assertThat(editor.document().shaders().all())
                .hasSize(2)
                .allMatch(shader -> shader.code().mainFile().text().contains("1.0 + blue"));
    }

    private void showCode() {
        editor.keys("F4");
        editor.until("the code has the keys", () -> code() != null && code().isFocused());
    }

    private void showBlock() {
        editor.load(Scripts.document(Scripts.BLOCK));
        editor.run(() -> editor.window.studio().view().viewModeProperty().set(ViewMode.ALBEDO));
    }

    private void open(Path document) {
        editor.run(() -> {
            editor.window.studio().view().viewModeProperty().set(ViewMode.ALBEDO);
            editor.window.session().files().open(document);
        });
        editor.settle();
    }

    private Path link(Path file) {
        showBlock();
        UserFiles.writeText(file, GREEN);
        editor.answerWith(file);
        editor.menu("shaders", "shader.add");
        untilShown("#00ff00");
        return file;
    }

    /** For the JavaFX thread. */
    private boolean isLogged(String words) {
        return editor.window.session().log().entries().stream()
                .anyMatch(entry -> entry.text().contains(words));
    }

    private CodeArea code() {
        return (CodeArea) editor.stage.getScene().lookup("#code");
    }

    private void typeBefore(String anchor, String text) {
        editor.run(() -> {
            code().requestFocus();
            code().moveTo(code().getText().indexOf(anchor));
        });
        robot.write(text, 1);
    }

    /** Waits until the top of the block has a colour on screen. */
    private void untilShown(String color) {
        for (int tries = 0;
                tries < 200 && !editor.colorAt(5.5, 10, 5.5).toString().equals(color);
                tries++) {
            WaitForAsyncUtils.sleep(50, TimeUnit.MILLISECONDS);
        }
        assertThat(editor.colorAt(5.5, 10, 5.5))
                .as("the log holds %s", editor.log())
                .hasToString(color);
    }

    private long previewedVoxels(java.util.function.LongPredicate wanted) {
        LongSupplier shown = () -> editor.drawn()
                .map(drawn -> Summary.of(drawn.request().document()).voxels())
                .orElse(0L);
        editor.until("the preview is on screen", () -> wanted.test(shown.getAsLong()));
        return editor.ask(shown::getAsLong);
    }
}
