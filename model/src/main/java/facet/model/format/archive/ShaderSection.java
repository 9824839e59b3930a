package facet.model.format.archive;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.Json;
import facet.model.base.Maps;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.param.ChoiceType;
import facet.model.param.FileType;
import facet.model.param.TextType;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderLink;
import facet.model.shader.ShaderRole;
import facet.model.shader.Shaders;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The shaders within {@code scene.json}. Their files and pictures are entries of the archive. */
public final class ShaderSection implements DocumentSection {
    @Override
    public String id() {
        return "shaders";
    }

    @Override
    public Stream<ParamScope> scopes(Document document) {
        return ParamPaths.shaders(document);
    }

    @Override
    public Document read(Document document, JsonObject scene, Function<String, byte[]> files, Monitor monitor) {
        return document.withShaders(new Shaders(Json.objects(scene, id()).stream()
                .map(shader -> read(shader, files, monitor))
                .toList()));
    }

    @Override
    public void write(Document document, JsonObject scene, BiConsumer<String, byte[]> files) {
        JsonArray all = new JsonArray();
        for (Shader shader : document.shaders().all()) {
            String folder = "shaders/" + (all.size() + 1) + "/";
            ShaderCode code = shader.code();
            JsonObject json = new JsonObject();
            json.addProperty("name", shader.name());
            json.addProperty("role", code.role().name().toLowerCase(Locale.ROOT));
            json.addProperty("main", code.main());
            shader.link()
                    .ifPresent(link -> json.addProperty(
                            link.key().isPresent() ? "key" : "folder",
                            link.folder().toString().replace(File.separatorChar, '/')));
            json.add(
                    "sources",
                    store(code.texts(), text -> text.getBytes(StandardCharsets.UTF_8), folder + "source-", files));
            json.add("imports", store(code.images(), Blob::toArray, folder + "import-", files));
            json.add("pictures", store(shader.pictures(), Blob::toArray, folder + "picture-", files));
            json.add("values", textsToJson(shader.values()));
            JsonObject presets = new JsonObject();
            shader.presets().forEach((name, values) -> presets.add(name, textsToJson(values)));
            json.add("presets", presets);
            json.add("settings", shader.settings().toJson());
            all.add(json);
        }
        scene.add(id(), all);
    }

    /** A link is left relative, and allowed nothing, until the document's own place is known. */
    private static Shader read(JsonObject json, Function<String, byte[]> files, Monitor monitor) {
        ShaderRole role = new ChoiceType<>(List.of(ShaderRole.values())).parse(Json.text(json.get("role"), "role"));
        ShaderCode code = new ShaderCode(
                role,
                Json.text(json.get("main"), "main"),
                read(json, "sources", path -> Texts.decode(files.apply(path))),
                read(json, "imports", path -> new Blob(files.apply(path))));
        Map<String, Map<String, String>> presets = new LinkedHashMap<>();
        JsonObject saved = Json.child(json, "presets");
        saved.keySet().forEach(name -> presets.put(name, read(saved, name, text -> text)));
        return new Shader(
                new TextType(false).parse(Json.text(json.get("name"), "name")),
                code,
                read(json, "values", text -> text),
                presets,
                read(json, "pictures", path -> new Blob(files.apply(path))),
                Shader.settingsOf(role).defaults().withJson(Json.child(json, "settings"), monitor),
                Optional.ofNullable(json.has("key") ? json.get("key") : json.get("folder"))
                        .map(folder -> ShaderLink.unplaced(new FileType().parse(Json.text(folder, "folder")))));
    }

    /** Entries are numbered, since a file's own path may lead out of its folder. */
    private static <T> JsonObject store(
            Map<String, T> named, Function<T, byte[]> toBytes, String prefix, BiConsumer<String, byte[]> files) {
        JsonObject json = new JsonObject();
        new TreeMap<>(named).forEach((name, content) -> {
            String path = prefix + (json.size() + 1) + name.replaceFirst("(?s).*?(\\.\\p{Alnum}{1,8})?$", "$1");
            json.addProperty(name, path);
            files.accept(path, toBytes.apply(content));
        });
        return json;
    }

    private static JsonObject textsToJson(Map<String, String> texts) {
        JsonObject json = new JsonObject();
        new TreeMap<>(texts).forEach(json::addProperty);
        return json;
    }

    private static <T> Map<String, T> read(JsonObject parent, String field, Function<String, T> fromText) {
        Map<String, T> found = new LinkedHashMap<>();
        Json.child(parent, field)
                .asMap()
                .forEach((key, value) -> found.put(key, fromText.apply(Json.text(value, key))));
        return Maps.copyOf(found);
    }
}
