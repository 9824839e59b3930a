package facet.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import facet.model.base.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Khronos's reference compiler, which refuses much that Mesa forgives. Without it, the calling test is skipped. */
public final class Glslang {
    private Glslang() {}

    /**
     * Compiles and links a program, and returns the messages if that fails.
     *
     * @param stages each source by its stage: vert, frag or comp
     */
    public static String errorsIn(Map<String, String> stages, Path scratch) {
        try {
            Path folder = Files.createTempDirectory(scratch, "program");
            List<String> command = new ArrayList<>(List.of("glslangValidator", "-l"));
            for (Map.Entry<String, String> stage : stages.entrySet()) {
                command.add(Files.writeString(folder.resolve("a." + stage.getKey()), stage.getValue())
                        .toString());
            }
            Process process = start(command);
            String log = Texts.decode(process.getInputStream().readAllBytes());
            return process.onExit().join().exitValue() == 0 ? "" : "refused: " + log;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Process start(List<String> command) {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            return abort("glslangValidator is absent");
        }
    }
}
