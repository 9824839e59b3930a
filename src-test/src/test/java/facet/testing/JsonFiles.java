package facet.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.play.webg.Validation;
import facet.model.play.webg.WebgFormats;
import java.nio.file.Path;
import java.util.List;

/** ModelAsset and Scene files, written with single quotes. */
public final class JsonFiles {
    public static final String IDENTITY = "[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1]";

    /** One triangle on one node, with no counts. */
    public static final String TRIANGLE = "{'type':'webg-model-asset','version':'1.0',"
            + "'meshes':[{'id':'m','geometry':{'positions':[-1,-1,0,1,-1,0,0,1,0],'indices':[0,1,2]}}],'nodes':[{'id':'n','mesh':'m'}]}";

    private JsonFiles() {}

    public static Path write(Path file, String json) {
        UserFiles.writeText(file, json.replace('\'', '"'));
        return file;
    }

    public static JsonElement parse(String json) {
        return Json.parseAny(json.replace('\'', '"'));
    }

    public static Validation validate(Path file) {
        return WebgFormats.validate(file, Monitor.NONE);
    }

    public static List<String> paths(List<Validation.Finding> findings) {
        return findings.stream().map(Validation.Finding::path).toList();
    }

    /** Writes a document as an asset or a scene, and gives the file's content. */
    public static JsonObject save(Document document, Path file, String variant, Monitor monitor) {
        Formats.write(
                document,
                file,
                requireNonNull(Formats.forWriting(file).variants().get(variant)),
                monitor);
        assertThat(validate(file).errors()).isEmpty();
        return Json.parse(UserFiles.readText(file));
    }

    public static Document throughFacet(Document document, Path folder) {
        Formats.write(document, folder.resolve("between.facet"), Monitor.NONE);
        return Formats.read(folder.resolve("between.facet"), Monitor.NONE);
    }

    /** The value at a path such as {@code meshes.0.id}; JSON's null if there is none. */
    public static JsonElement at(JsonElement root, String path) {
        JsonElement found = root;
        for (String step : path.split("\\.", -1)) {
            found = found instanceof JsonArray array
                    ? array.get(Integer.parseInt(step))
                    : found instanceof JsonObject object && object.has(step)
                            ? object.get(step)
                            : com.google.gson.JsonNull.INSTANCE;
        }
        return found;
    }

    public static void assertHolds(JsonElement root, String path, String json) {
        assertThat(at(root, path)).as(path).isEqualTo(parse(json));
    }
}
