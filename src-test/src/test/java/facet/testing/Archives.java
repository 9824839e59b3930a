package facet.testing;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Works on a {@code .facet} file as another program would. */
public final class Archives {
    private Archives() {}

    public static JsonObject scene(Path file) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            return Json.parse(Files.readString(zip.getPath("scene.json")));
        }
    }

    public static void editScene(Path file, Consumer<JsonObject> edit) throws IOException {
        JsonObject scene = scene(file);
        edit.accept(scene);
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("scene.json"), scene.toString());
        }
    }

    /** The names and bytes of all entries. */
    public static String unpacked(Path file) throws IOException {
        StringBuilder all = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                all.append(entry.getName()).append(new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return all.toString();
    }
}
