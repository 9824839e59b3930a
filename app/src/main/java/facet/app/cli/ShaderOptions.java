package facet.app.cli;

import facet.model.document.Document;
import facet.model.document.ShaderUses;
import facet.model.shader.Clock;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put shader files on a document. */
final class ShaderOptions {
    @Option(
            names = "--material",
            paramLabel = "FILE.frag",
            description = "A shader for every object. Its uniforms are material.NAME.")
    private @Nullable Path material;

    @Option(
            names = "--effect",
            paramLabel = "FILE.frag",
            description =
                    "An effect after tone mapping; repeatable. The uniforms are effect.NAME, effect2.NAME and so on.")
    private List<Path> effects = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "S",
            description = "The time to show, in seconds. With frames, that of frame 0.")
    private @Nullable String time;

    boolean hasTime() {
        return time != null;
    }

    Document applyTo(Document document, Subcommand command) {
        Document result = time == null
                ? document
                : document.withTime(command.parsed("--time", time, Clock.SECONDS.type()::parse));
        if (material != null) {
            result = ShaderUses.onEveryObject(
                    add(result, "material", material, ShaderRole.MATERIAL, command.cli()), "material");
        }
        for (int i = 0; i < effects.size(); i++) {
            result = add(
                    result, i == 0 ? "effect" : "effect" + (i + 1), effects.get(i), ShaderRole.EFFECT, command.cli());
        }
        return result;
    }

    /** A shader of the document that has the name already gives it up. */
    private static Document add(Document document, String name, Path file, ShaderRole role, FacetCli cli) {
        Shader shader = Shader.ofFile(name, file, Optional.of(role), cli.monitor());
        List<Diagnostic> found = shader.located(shader.reflection().diagnostics());
        if (found.stream().anyMatch(Diagnostic::error)) {
            throw new ShaderFailure(found);
        }
        cli.print(found);
        Document free = document.shaders().find(name).isEmpty()
                ? document
                : ShaderUses.rename(document, name, document.shaders().unusedName(name));
        return free.withShaders(free.shaders().plus(shader));
    }
}
