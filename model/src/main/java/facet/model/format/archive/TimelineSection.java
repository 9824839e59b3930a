package facet.model.format.archive;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.Keys;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.Timeline;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The timeline's settings within {@code scene.json}, and the keys of all that is no node's. */
public final class TimelineSection implements DocumentSection {
    @Override
    public String id() {
        return Timeline.SCHEMA.id();
    }

    @Override
    public Set<String> fields() {
        return Set.of(id(), Keys.FIELD);
    }

    @Override
    public void write(Document document, JsonObject scene, BiConsumer<String, byte[]> files) {
        scene.add(id(), document.timeline().settings().toJson());
        scene.add(Keys.FIELD, document.timeline().keys().toJson());
    }

    @Override
    public Document read(Document document, JsonObject scene, Function<String, byte[]> files, Monitor monitor) {
        return document.withTimeline(new Timeline(
                Timeline.SCHEMA.defaults().withJson(Json.child(scene, id()), monitor),
                Keys.read(Json.child(scene, Keys.FIELD))));
    }

    @Override
    public Stream<ParamScope> scopes(Document document) {
        return Stream.of(ParamPaths.timeline(document));
    }
}
