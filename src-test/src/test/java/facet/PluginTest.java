package facet;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import facet.app.Main;
import facet.app.studio.EditorPlugin;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.param.Rgb;
import facet.model.plugin.Plugin;
import facet.model.plugin.PluginLoader;
import facet.model.plugin.Registry;
import facet.testing.Archives;
import facet.testing.Cli;
import facet.testing.Jvm;
import facet.testing.Pictures;
import facet.testing.PluginJars;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins load once for a process, so each use of one runs in a process of its own. This one has none. */
@Tag("slow")
class PluginTest {
    private static final String SCRIPT = """
            add.checkerboard size=4
            add.spawn name=Start position=2,1,2 team=3
            key.set path=nodes.Start.spawn.radius
            set post.scanlines.enabled=true post.scanlines.strength=1 post.scanlines.height=4
            """;

    @TempDir
    static Path settings;

    private static Path jar;
    private static Path made;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildAndUseTheExample() throws Exception {
        jar = PluginJars.build(Project.ROOT.resolve("examples/plugin"), settings.resolve("plugins/example.jar"));
        made = settings.resolve("made.facet");
        assertThat(facet("run", Files.writeString(settings.resolve("script.txt"), SCRIPT), "-o", made)
                        .err())
                .isEmpty();
    }

    @Test
    void itsFormatConvertsBothWaysAndNamesWhatItLoses() throws Exception {
        Path list = folder.resolve("floor.xyz");
        assertThat(facet("convert", made, list).err()).contains("left out, and a .facet file keeps them: spawn");
        assertThat(Files.readAllLines(list))
                .hasSize(16)
                .contains(
                        "3,0,3 " + Document.EMPTY.palette().get(1).color(),
                        "1,0,0 " + Document.EMPTY.palette().get(2).color());
        facet("convert", list, folder.resolve("floor.vox"));
        assertThat(Summary.of(Formats.read(folder.resolve("floor.vox"), Monitor.NONE))
                        .describe())
                .isEqualTo("16 voxels, 4 × 1 × 4, 2 colours, 1 object");
    }

    @Test
    void itsEffectDarkensEveryOtherBandOfAnExport() throws Exception {
        facet(
                "render",
                made,
                "--size",
                "32x32",
                "--samples",
                1,
                "--set",
                "post.antialias.enabled=false",
                "-o",
                folder.resolve("a.png"));
        Picture picture = Picture.decode(Files.readAllBytes(folder.resolve("a.png")));
        assertThat(IntStream.range(0, 32).filter(y -> Pictures.at(picture, 1, y).packed() == 0))
                .containsExactlyElementsOf(IntStream.range(0, 32)
                        .filter(y -> y / 4 % 2 == 1)
                        .boxed()
                        .toList());
    }

    @Test
    void aProgramThatUsesTheLibrariesFindsItOnItsClassPath() throws Exception {
        Path list = Files.writeString(folder.resolve("one.xyz"), "0,0,0 #ff0000\n");
        LibraryExampleTest.runExample(List.of(jar), list, folder.resolve("one.png"));
        Rgb middle = Pictures.middle(Picture.decode(Files.readAllBytes(folder.resolve("one.png"))));
        assertThat(middle.channel(0)).isGreaterThan(middle.channel(2));
    }

    @Test
    void withoutItADocumentOpensSaysSoAndSavesWithNothingLost() throws Exception {
        Warnings warnings = new Warnings();
        Document opened = Formats.read(made, warnings);
        assertThat(warnings.all)
                .containsExactly(
                        made
                                + ": the plug-in 'Example' is missing, so these have no effect, and are saved again as they are: spawn, post.scanlines");
        Path again = folder.resolve("again.facet");
        Formats.write(opened, again, Monitor.NONE);
        JsonObject saved = Archives.scene(again);
        assertThat(Json.objects(saved, "nodes").get(1).remove("extras")).hasToString("{}");
        assertThat(saved).isEqualTo(Archives.scene(made));

        Formats.write(
                Scripts.on(opened, "node.duplicate node=Start", "node.delete node=Start", "look.use name=night"),
                again,
                Monitor.NONE);
        Cli.Result listed = facet("params", again);
        assertThat(listed.err()).isEmpty();
        assertThat(listed.out())
                .containsPattern("nodes.Start 2.spawn.team +3")
                .containsPattern("post.scanlines.height +4");

        Formats.write(Scripts.on(opened, "node.delete node=Start"), again, Monitor.NONE);
        Formats.read(again, warnings);
        assertThat(warnings.all.get(1)).endsWith("as they are: post.scanlines");
    }

    @Test
    void aDocumentThatUsesNoneOfItDoesNotNeedIt() throws Exception {
        facet(
                "run",
                Files.writeString(folder.resolve("s.txt"), "add.checkerboard"),
                "-o",
                folder.resolve("plain.facet"));
        Warnings warnings = new Warnings();
        Formats.read(folder.resolve("plain.facet"), warnings);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void oneThatFailsIsNamedAndAddsNothing() throws IOException {
        String add =
                "registrar.add(Command.class, new Command(Schema.of(\"%s\", \"X\"), \"\", (history, call) -> history));";
        Files.copy(jar, folder.resolve("a-good.jar"));
        Files.writeString(folder.resolve("b-damaged.jar"), "not a zip");
        PluginJars.of(
                folder.resolve("c.jar"),
                "Throws",
                Plugin.class,
                add.formatted("half") + "throw new IllegalStateException(\"no licence\");",
                Map.of());
        PluginJars.of(
                folder.resolve("d.jar"),
                "Clashes",
                Plugin.class,
                add.formatted("other") + add.formatted("undo"),
                Map.of());
        try (FileSystem zip =
                FileSystems.newFileSystem(PluginJars.of(folder.resolve("e.jar"), "Gone", Plugin.class, "", Map.of()))) {
            Files.delete(zip.getPath("other/Gone.class"));
        }
        PluginJars.of(folder.resolve("f.jar"), "Last", Plugin.class, add.formatted("last"), Map.of());

        Registry registry = new PluginLoader(folder).load();
        assertThat(registry.failures())
                .satisfiesExactly(
                        damaged -> assertThat(damaged).contains("b-damaged.jar", "no jar that can be read"),
                        thrown -> assertThat(thrown)
                                .contains("c.jar: the plug-in other.Throws was left out", "no licence"),
                        clash -> assertThat(clash)
                                .endsWith(
                                        "d.jar: the plug-in other.Clashes was left out: the id 'undo' of its command is taken"),
                        gone -> assertThat(gone).contains("e.jar", "other.Gone not found"));
        assertThat(registry.outsidePlugins()).containsExactly("Example", "Last");
        assertThat(registry.all(Command.class))
                .extracting(Command::id)
                .containsAll(Commands.all().stream().map(Command::id).toList())
                .contains("add.checkerboard", "add.spawn", "last")
                .doesNotContain("half", "other");
    }

    @Test
    void theWindowUsesOneOfEachBesidePlugInsThatFail() throws Exception {
        Files.copy(jar, Files.createDirectories(folder.resolve("plugins")).resolve("example.jar"));
        Files.writeString(folder.resolve("plugins/damaged.jar"), "not a zip");
        PluginJars.of(folder.resolve("plugins/faulty.jar"), "Faulty", EditorPlugin.class, """
                registrar.add(Feature.class, studio -> {
                    studio.actions().add(Action.of("half", "Half", "", () -> {}).menu("Half"));
                    throw new IllegalStateException("half way");
                });
                registrar.add(Feature.class, studio -> studio.addPanel(Panel.of("faulty", "Faulty", javafx.geometry.Side.LEFT, () -> {
                    throw new NoSuchMethodError("old");
                })));
                """, Map.of());
        PluginJars.of(
                folder.resolve("plugins/typo.jar"),
                "Typo",
                Plugin.class,
                """
                registrar.add(Effect.class, new Effect(Schema.of("post.typo", "Typo", Param.bool("enabled", true)), Effect.Stage.BEFORE_TONE_MAP, Typo.class, "typo.glsl"));
                """,
                Map.of("typo.glsl", "vec4 effect(vec4 color, vec2 uv) {\n  return colour;\n}\n"));
        Process journey = Jvm.running(PluginJourney.class, List.of(), folder)
                .redirectErrorStream(true)
                .start();
        String said = new String(journey.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(journey.waitFor()).as(said).isZero();
    }

    private static Cli.Result facet(Object... args) throws Exception {
        Path err = Files.createTempFile(settings, "err", ".txt");
        ProcessBuilder builder = Jvm.running(Main.class, List.of(), args).redirectError(err.toFile());
        builder.environment().put("FACET_CONFIG_DIR", settings.toString());
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(err)).isZero();
        return new Cli.Result(0, out, Files.readString(err));
    }
}
