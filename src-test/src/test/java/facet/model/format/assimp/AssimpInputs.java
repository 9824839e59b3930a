package facet.model.format.assimp;

import facet.model.base.Monitor;
import facet.model.format.Formats;
import java.nio.file.Path;
import java.util.Map;

/** Lets other packages' tests try what is done to a file before Assimp gets it, without starting a process. */
public final class AssimpInputs {
    private AssimpInputs() {}

    /** The files that Assimp would be given, by name. */
    public static Map<String, byte[]> of(byte[] data, Path file, Monitor monitor) {
        return ((AssimpFormat) Formats.byName(file).orElseThrow())
                .prepare(data, file, monitor)
                .files();
    }
}
