package facet.app.cli;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.UserFiles;
import facet.model.shader.Shader;
import facet.model.shader.ShaderLink;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import facet.render.scene.shader.OffscreenShaderService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** {@code facet check}. */
@CommandLine.Command(
        name = "check",
        description = "Compiles shaders, and prints FILE:LINE: error: ... for those that fail.")
final class CheckCli extends Subcommand {
    private static final Map<String, String> FRAGMENT_OF = Map.of("vert", "frag", "vs", "fs");

    @Parameters(
            paramLabel = "SHADER",
            arity = "1..*",
            description = "A material, effect or generator, or the vertex shader beside one.")
    private List<Path> files = new ArrayList<>();

    @Override
    public Integer call() {
        return cli().forEach(files, file -> {
            Path main = mainFileOf(file);
            Shader shader = Shader.ofFile("checked", main, Optional.empty(), cli().monitor());
            String name = String.valueOf(file.getFileName());
            if (shader.code().texts().keySet().stream().noneMatch(name::equalsIgnoreCase)) {
                throw new FacetException(file + ": " + main.getFileName() + " is "
                        + shader.role().noun() + " that does not use it");
            }
            List<Diagnostic> found = shader.located(OffscreenShaderService.check(shader.code()));
            if (found.stream().anyMatch(Diagnostic::error)) {
                throw new ShaderFailure(found);
            }
            cli().print(found);
            cli().out
                    .println(file + ": " + shader.role().noun() + " with "
                            + Labels.count(shader.reflection().uniforms().size(), "parameter"));
        });
    }

    private static Path mainFileOf(Path file) {
        String ending = FRAGMENT_OF.get(UserFiles.extension(file));
        if (ending == null || !Files.exists(file)) {
            return file;
        }
        String name = UserFiles.stem(file) + "." + ending;
        return ShaderLink.beside(file)
                .find(name)
                .orElseThrow(() -> new FacetException(file + ": a vertex shader needs " + name + " beside it"));
    }
}
