package facet;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.voxel.VoxelShape;
import facet.model.command.voxel.VoxelShapes;
import facet.model.document.CameraLens;
import facet.model.document.ComponentType;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.Layer;
import facet.model.document.Light;
import facet.model.document.NodeParts;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.document.Timeline;
import facet.model.document.aid.Aids;
import facet.model.format.Formats;
import facet.model.look.Look;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.Patterns;
import facet.model.mesh.primitive.Primitives;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.play.game.GameItemKind;
import facet.model.play.section.Games;
import facet.model.shader.Clock;
import facet.model.shader.EffectSlot;
import facet.model.shader.GeneratorSettings;
import facet.model.shader.ShaderReader;
import facet.model.shader.glsl.LibraryIndex;
import facet.model.voxel.palette.PaletteEntry;
import facet.render.scene.shader.OffscreenShaderService;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the generated reference and the examples true. */
class DocsTest {
    private static final Path REFERENCE = Project.ROOT.resolve("docs/reference.md");

    @Test
    void theReferenceMatchesTheDeclarations() {
        if (Project.ACCEPTING) {
            UserFiles.writeText(REFERENCE, reference());
        }
        assertThat(UserFiles.readText(REFERENCE))
                .as("rewrite it with ./test -Dtest=DocsTest -Dfacet.accept=true")
                .isEqualTo(reference());
    }

    @Test
    void theShaderLibrarysPageMatchesItsComments() {
        StringBuilder page = new StringBuilder("""
                # Shader library

                Generated from the sources by `DocsTest`; do not edit. [Shaders](shaders.md) says how they are used.
                """);
        for (LibraryIndex.Include include : LibraryIndex.ALL) {
            page.append("\n## `<")
                    .append(include.name())
                    .append(">`\n\n")
                    .append(include.file().once() ? "Module. " : "Part. ")
                    .append(include.summary())
                    .append("\n");
            page.append(include.symbols().isEmpty() ? "" : "\n| Name | Meaning |\n|---|---|\n");
            include.symbols()
                    .forEach(symbol -> page.append("| `")
                            .append(String.join("`<br>`", symbol.signatures()))
                            .append("` | ")
                            .append(symbol.help())
                            .append(" |\n"));
        }
        Path file = Project.ROOT.resolve("docs/shader-library.md");
        if (Project.ACCEPTING) {
            UserFiles.writeText(file, page.toString());
        }
        assertThat(UserFiles.readText(file))
                .as("rewrite it with ./test -Dtest=DocsTest -Dfacet.accept=true")
                .isEqualTo(page.toString());
    }

    @Test
    void everyFunctionOfTheShaderLibraryIsDocumented() {
        for (LibraryIndex.Include include : LibraryIndex.ALL) {
            List<String> defined = Pattern.compile("(?m)^\\w+ (?!facet)(\\w+)\\([^)]*\\) \\{")
                    .matcher(include.file().text())
                    .results()
                    .map(match -> match.group(1))
                    .toList();
            assertThat(include.symbols()).extracting(LibraryIndex.Symbol::name).containsAll(defined);
        }
    }

    @Test
    void theShadersInTheManualCompile(@TempDir Path folder) {
        List<MatchResult> blocks = Pattern.compile("(?s)```glsl\\n(.*?)```")
                .matcher(UserFiles.readText(Project.ROOT.resolve("docs/shaders.md"))
                        + UserFiles.readText(Project.ROOT.resolve("docs/passes.md")))
                .results()
                .toList();
        assertThat(blocks).isNotEmpty().allSatisfy(block -> {
            UserFiles.writeText(folder.resolve("manual.frag"), block.group(1));
            assertThat(OffscreenShaderService.check(
                            ShaderReader.read(folder.resolve("manual.frag"), Optional.empty(), Monitor.NONE)))
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"showcase", "house", "walker", "campfire", "arena", "garden", "ball-pen", "study", "hamlet"})
    void anExampleIsWhatItsScriptBuilds(String name) {
        Document built =
                Scripts.on(Document.EMPTY, UserFiles.readText(Project.ROOT.resolve("examples/" + name + ".txt")));
        Path file = Project.ROOT.resolve("examples/" + name + ".facet");
        if (Project.ACCEPTING) {
            Formats.write(built, file, Monitor.NONE);
        }
        assertThat(Formats.read(file, Monitor.NONE)).isEqualTo(built);
    }

    @Test
    void theScriptsInTheManualRun() throws IOException {
        try (Stream<Path> pages = Files.list(Project.ROOT.resolve("docs"))) {
            assertThat(pages.filter(page -> UserFiles.extension(page).equals("md"))
                            .flatMap(page -> Pattern.compile("(?s)```facet\\n(.*?)```")
                                    .matcher(UserFiles.readText(page))
                                    .results())
                            .map(block -> block.group(1)))
                    .isNotEmpty()
                    .allSatisfy(script ->
                            assertThat(Scripts.document(script).nodes()).isNotEmpty());
        }
    }

    @Test
    void everyParameterAndCommandHasHelp() {
        Stream<Schema> schemas = Stream.concat(
                ParamPaths.scopes(Scripts.document(Scripts.BLOCK))
                        .map(scope -> scope.values().schema()),
                Commands.all().stream().map(Command::schema));
        assertThat(schemas.flatMap(schema -> schema.params().stream()))
                .allMatch(param -> !param.help().isBlank());
        assertThat(Commands.all()).allMatch(command -> !command.help().isBlank());
    }

    private static String reference() {
        StringBuilder page = new StringBuilder(
                "# Reference\n\nGenerated from the declarations by `DocsTest`; do not edit.\n\n## Parameters\n\n");
        page.append("For `--set PATH=VALUE`, the `set` command and the property sheets.\n");
        Stream.of(Look.defaults(), Aids.DEFAULT)
                .flatMap(all -> all.groups().stream())
                .forEach(group -> table(page, group.schema(), group.schema().id()));
        table(page, Viewpoint.SCHEMA, "view");
        table(page, Clock.SCHEMA, "time");
        table(page, Timeline.SCHEMA, "timeline");
        table(page, EffectSlot.SCHEMA, "chain.NAME");
        table(page, GeneratorSettings.SCHEMA, "generators.NAME");
        table(page, SceneNode.SCHEMA, "nodes.NAME");
        table(page, Light.SCHEMA, "nodes.NAME.light");
        table(page, CameraLens.SCHEMA, "nodes.NAME.camera");
        table(page, Material.SCHEMA, "nodes.NAME.material");
        table(page, Patterns.SCHEMA, "nodes.NAME.pattern");
        Primitives.ALL.forEach(shape -> table(page, shape.schema(), "nodes.NAME.shape"));
        table(page, Flipbook.SCHEMA, "nodes.NAME.frames");
        Scripts.document("add.emitter", "add.gpuEmitter", "add.sprite").nodes().stream()
                .flatMap(node -> NodeParts.of(node).stream())
                .forEach(part -> table(page, part.values().schema(), "nodes.NAME." + part.key()));
        Scripts.document(
                        "add.primitive name=Ball",
                        "add.body",
                        "add.hud",
                        "add.panel",
                        "add.player",
                        "add.player kind=orbit",
                        "add.player kind=follow node=Ball")
                .nodes()
                .stream()
                .flatMap(node -> node.components().stream()
                        .filter(each -> !each.type().is(ComponentType.Trait.EXPORTED))
                        .flatMap(each -> each.params(node).stream()))
                .map(part -> part.values().schema())
                .distinct()
                .forEach(schema -> table(page, schema, "nodes.NAME." + schema.id()));
        Games.NONE
                .settings()
                .groups()
                .forEach(group -> table(page, group.schema(), group.schema().id()));
        for (GameItemKind kind : Games.KINDS) {
            table(page, kind.schema(), kind.id() + ".NAME");
            kind.rowKinds().forEach(list -> table(page, list, kind.id() + ".NAME." + list.id() + ".NUMBER"));
        }
        table(page, Layer.SCHEMA, "layers.NAME");
        table(page, PaletteEntry.SCHEMA, "palette.NUMBER");
        commands(page);
        return page.toString();
    }

    private static void commands(StringBuilder page) {
        page.append(
                "\n## Commands\n\nAn argument in bold is required; one with a value has that default. Every shape also takes these:\n\n");
        List<Param<?>> shared = Commands.find(VoxelShapes.BOX.id()).schema().params().stream()
                .filter(param -> !VoxelShapes.BOX.params().contains(param))
                .toList();
        page.append("| Argument | Default | Values | Meaning |\n|---|---|---|---|\n");
        shared.forEach(param -> page.append(row(param.key(), param)));
        page.append("\n| Command | Does | Arguments |\n|---|---|---|\n");
        for (Command command : Commands.all()) {
            List<Param<?>> params = VoxelShapes.ALL.stream()
                    .filter(shape -> shape.id().equals(command.id()))
                    .findFirst()
                    .map(VoxelShape::params)
                    .orElse(command.schema().params());
            String arguments = params.stream()
                    .map(param -> param.required()
                            ? "**`" + param.key() + "`**"
                            : "`" + param.key() + (param.defaultValue() == null ? "" : "=" + param.defaultText()) + "`")
                    .collect(Collectors.joining(" "));
            page.append("| `")
                    .append(command.id())
                    .append("` | ")
                    .append(command.help())
                    .append(" | ")
                    .append(arguments)
                    .append(" |\n");
        }
        page.append("\n`facet commands` explains each argument.\n");
    }

    private static void table(StringBuilder page, Schema schema, String path) {
        page.append("\n### ")
                .append(schema.title())
                .append("\n\n| Path | Default | Values | Meaning |\n|---|---|---|---|\n");
        schema.params().forEach(param -> page.append(row(path + "." + param.key(), param)));
    }

    private static String row(String name, Param<?> param) {
        String values = param.type().allowed().isEmpty()
                ? param.type().name()
                : param.type().allowed();
        return "| `" + name + "` | " + param.defaultText() + " | " + (values + " " + param.unit()).strip() + " | "
                + param.help() + " |\n";
    }
}
