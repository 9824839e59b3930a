package facet.testing;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Opens an FBX file in Blender. The calling test is skipped if Blender is absent. */
public final class Blender {
    private Blender() {}

    /** The objects' parents and colours, and their boxes at rest and at some times of each clip. */
    public static JsonObject measure(Path fbx, List<Double> seconds) throws IOException, InterruptedException {
        String printed = Programs.run(
                "blender",
                "-b",
                "--python-exit-code",
                1,
                "-P",
                Project.resource("blender/measure_fbx.py"),
                "--",
                seconds.stream().map(String::valueOf).collect(Collectors.joining(",")),
                fbx);
        return Json.parse(printed.lines()
                .filter(line -> line.startsWith("@"))
                .findFirst()
                .orElseThrow()
                .substring(1));
    }
}
