package facet.model.format.archive;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.ComponentType;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.look.LookGroup;
import facet.model.plugin.Extension;
import facet.model.plugin.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The field of {@code scene.json} that says which plug-in each component, effect and section came from, so that a
 * Facet without it can name it. It is only ever text in a message: opening a document loads no code.
 */
final class PluginNames {
    static final String FIELD = "plugins";

    private PluginNames() {}

    /** @param scene has all its other fields */
    static void write(Document document, JsonObject scene) {
        JsonObject names = new JsonObject();
        BiConsumer<Class<? extends Extension>, Stream<String>> add = (kind, ids) -> ids.distinct()
                .sorted()
                .forEach(id ->
                        Plugins.registry().outsideSourceOf(kind, id).ifPresent(name -> names.addProperty(id, name)));
        add.accept(
                ComponentType.class,
                document.allNodes()
                        .flatMap(node -> node.components().stream())
                        .map(each -> each.type().id()));
        add.accept(LookGroup.class, Json.child(scene, "look").keySet().stream());
        add.accept(DocumentSection.class, scene.keySet().stream());
        Json.nest(scene, FIELD, names);
    }

    /**
     * Warns of each plug-in that is missing, and returns the part of the field that is to be saved again.
     *
     * @param unknown the names of the fields and groups that nothing could read
     */
    static JsonObject missing(JsonObject scene, Set<String> unknown, Monitor monitor) {
        JsonObject missing = new JsonObject();
        Map<String, List<String>> byPlugin = new TreeMap<>();
        Json.child(scene, FIELD).asMap().forEach((id, name) -> {
            if (unknown.contains(id)) {
                missing.add(id, name);
                byPlugin.computeIfAbsent(Json.text(name, FIELD + "." + id), any -> new ArrayList<>())
                        .add(id);
            }
        });
        byPlugin.forEach((name, ids) -> monitor.warn("the plug-in '" + name
                + "' is missing, so these have no effect, and are saved again as they are: " + String.join(", ", ids)));
        return missing;
    }
}
