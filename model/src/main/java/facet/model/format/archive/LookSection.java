package facet.model.format.archive;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.look.Look;
import facet.model.look.LookAssets;
import facet.model.param.ParamGroups;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The look within {@code scene.json}, and the copies of the files that it names. */
public final class LookSection implements DocumentSection {
    private static final String ASSETS = "assets";

    @Override
    public String id() {
        return "look";
    }

    @Override
    public Set<String> fields() {
        return Set.of(id(), ASSETS);
    }

    @Override
    public Optional<Set<String>> keys() {
        return Optional.of(Look.defaults().ids());
    }

    @Override
    public void write(Document document, JsonObject scene, BiConsumer<String, byte[]> files) {
        scene.add(id(), Look.toJson(document.look()));
        JsonObject assets = new JsonObject();
        new TreeMap<>(document.assets()).forEach((name, content) -> {
            String path = "assets/" + (assets.size() + 1);
            assets.addProperty(name, path);
            files.accept(path, content.toArray());
        });
        scene.add(ASSETS, assets);
    }

    @Override
    public Document read(Document document, JsonObject scene, Function<String, byte[]> files, Monitor monitor) {
        ParamGroups look = Look.fromJson(Json.child(scene, id()), monitor);
        return document.withLook(look)
                .withAssets(LookAssets.collect(
                        look,
                        name -> files.apply(Json.text(Json.child(scene, ASSETS).get(name), "assets." + name))));
    }

    @Override
    public Stream<ParamScope> scopes(Document document) {
        return ParamPaths.look(document).stream();
    }
}
