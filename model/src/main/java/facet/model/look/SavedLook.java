package facet.model.look;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.param.FileType;
import facet.model.param.ParamGroups;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A look apart from any scene, and its JSON file.
 *
 * @param assets the files that it names
 */
public record SavedLook(ParamGroups values, Map<String, Blob> assets) {
    /** The looks that ship with Facet. The first is the default. */
    public static final List<String> STOCK = List.of("studio", "soft", "daylight", "sunset", "night", "toon", "neon");

    /** What {@link ProtectedFiles} knows a look as. */
    public static final String KIND = "look";

    private static final int VERSION = 1;
    private static final Map<String, SavedLook> STOCK_READ = new ConcurrentHashMap<>();

    public SavedLook {
        assets = Map.copyOf(assets);
    }

    /** @param name one of {@link #STOCK} */
    public static SavedLook stock(String name) {
        return STOCK_READ.computeIfAbsent(name, absent -> {
            try (InputStream in = requireNonNull(SavedLook.class.getResourceAsStream(name + ".json"), name)) {
                return parse(Texts.decode(in.readAllBytes()), Path.of(""), Monitor.NONE);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /**
     * What the file leaves out has its default.
     *
     * @throws FacetException naming the file and the cause
     */
    public static SavedLook read(Path file, Monitor monitor) {
        String text = UserFiles.readText(file);
        SavedLook look = FacetException.reading(file, () -> parse(text, UserFiles.folderOf(file), monitor.about(file)));
        ProtectedFiles.identify(file, KIND);
        return look;
    }

    /** The files that it names go into it, so that it works alone. */
    public void write(Path file) {
        if (!UserFiles.extension(file).equals("json")) {
            throw new FacetException(file + ": a look's name must end in .json");
        }
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        JsonObject look = Look.toJson(values);
        look.remove(Engine.SCHEMA.id());
        json.add("look", look);
        JsonObject files = new JsonObject();
        new TreeMap<>(assets)
                .forEach((name, content) ->
                        files.addProperty(name, java.util.Base64.getEncoder().encodeToString(content.toArray())));
        json.add("files", files);
        ProtectedFiles.editInPlace(file, KIND);
        UserFiles.writeText(file, Json.print(json));
    }

    private static SavedLook parse(String text, Path folder, Monitor monitor) {
        JsonObject json = Json.parse(text);
        if (!json.has("look")) {
            throw new FacetException("not a look: it has no field 'look'");
        }
        Json.version(json, VERSION);
        JsonObject look = Json.child(json, "look");
        if (look.remove(Engine.SCHEMA.id()) != null) {
            monitor.warn("the group 'render' is a document's, and has no effect in a look");
        }
        ParamGroups values = Look.defaults().withJson(look, monitor).withoutUnknown();
        JsonObject files = Json.child(json, "files");
        return new SavedLook(
                values,
                LookAssets.collect(
                        values,
                        name -> files.has(name)
                                ? decode(name, Json.text(files.get(name), name))
                                : beside(folder, name)));
    }

    private static byte[] decode(String name, String base64) {
        try {
            return java.util.Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw new FacetException("its copy of " + name + " is damaged", e);
        }
    }

    /** A look may be someone else's, so it reaches no file outside its own folder. */
    private static byte[] beside(Path folder, String name) {
        Path file = folder.resolve(new FileType().parse(name)).normalize();
        if (!file.startsWith(folder) || (Files.exists(file) && !UserFiles.holds(folder, file))) {
            throw new FacetException("it names " + name + ", which lies outside its folder");
        }
        if (!Files.isRegularFile(file)) {
            throw new FacetException(
                    name + (Files.exists(file) ? ": is not a plain file" : ": no such file or folder"));
        }
        return UserFiles.read(file);
    }
}
