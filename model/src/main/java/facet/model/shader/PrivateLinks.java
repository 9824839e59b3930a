package facet.model.shader;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.UserFiles;
import facet.model.param.FileType;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Links that lead out of a document's project. The document holds a random key, and the folder is in a file of that name
 * in the author's settings. Those files never change, so any number of programs may share them.
 *
 * @param folder need not exist
 */
record PrivateLinks(Path folder) {
    private static final int VERSION = 1;

    static boolean isKey(String text) {
        return text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    }

    /** The same link gets the same key, so a document saves to the same bytes. */
    String keep(ShaderLink link, List<Path> files) {
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.addProperty("folder", link.folder().toString());
        link.confinedTo().ifPresent(root -> json.addProperty("confinedTo", root.toString()));
        json.add("files", Json.array(files, file -> new JsonPrimitive(file.toString())));
        String text = Json.print(json);
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .filter(file ->
                        isKey(UserFiles.stem(file)) && UserFiles.readText(file).equals(text))
                .map(UserFiles::stem)
                .min(String::compareTo)
                .orElseGet(() -> add(text));
    }

    /**
     * Empty if the key is another computer's. A document that was sent away may come back with its key and name other
     * files, so it is trusted only with those that it had.
     */
    Optional<ShaderLink> find(String key, ShaderCode code, Path documentFolder) {
        if (!Files.exists(fileOf(key))) {
            return Optional.empty();
        }
        String text = UserFiles.readText(fileOf(key));
        return Optional.of(FacetException.reading(fileOf(key), () -> {
            JsonObject json = Json.parse(text);
            Json.version(json, VERSION);
            FileType paths = new FileType();
            ShaderLink link = new ShaderLink(
                    paths.parse(Json.text(json.get("folder"), "folder")),
                    Optional.ofNullable(json.get("confinedTo")).map(paths::fromJson));
            List<Path> trusted =
                    Json.items(json, "files").stream().map(paths::fromJson).toList();
            return trusted.containsAll(link.filesOf(code))
                    ? link
                    : new ShaderLink(link.folder(), Optional.of(documentFolder));
        }));
    }

    private String add(String text) {
        String key = UUID.randomUUID().toString();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FacetException.about(folder, e);
        }
        UserFiles.writeText(fileOf(key), text);
        return key;
    }

    private Path fileOf(String key) {
        return folder.resolve(key + ".json");
    }
}
