package facet.app.feature.shader.lab;

import facet.model.base.Blob;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderLink;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Writes a shader's files, for another editor to work on. */
public final class ShaderExport {
    private ShaderExport() {}

    /** Writes the main file, and those that it names if they lie within its folder and are not there yet. */
    public static void write(ShaderCode original, Path file, Monitor monitor) {
        ShaderCode code = original.withMain(String.valueOf(file.getFileName()));
        ShaderLink link = ShaderLink.beside(file);
        UserFiles.writeText(file, code.mainFile().text());
        for (String name : code.reflection().files().stream().skip(1).toList()) {
            Optional<byte[]> content = code.file(name)
                    .map(source -> source.text().getBytes(StandardCharsets.UTF_8))
                    .or(() -> Optional.ofNullable(code.images().get(name)).map(Blob::toArray));
            Path path = link.pathOf(name);
            if (content.isEmpty()
                    || (Files.isRegularFile(path) && Arrays.equals(UserFiles.read(path), content.get()))) {
                continue;
            }
            if (Files.exists(path)) {
                monitor.warn(path + " is there already, so it takes the place of the document's copy");
            } else if (!link.folder().equals(path.getParent())) {
                monitor.warn(name + " belongs in another folder, so it stays in the document only");
            } else {
                UserFiles.write(path, out -> out.write(content.get()));
            }
        }
    }
}
