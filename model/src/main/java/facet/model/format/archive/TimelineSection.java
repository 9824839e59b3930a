package facet.model.format.archive;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.ClipEdits;
import facet.model.document.ClipKeys;
import facet.model.document.ClipList;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.Keys;
import facet.model.document.NamedClip;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.Timeline;
import facet.model.format.spi.JsonValues;
import facet.model.param.TextType;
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
        return Set.of(id(), Keys.FIELD, ClipKeys.FIELD);
    }

    @Override
    public void write(Document document, JsonObject scene, BiConsumer<String, byte[]> files) {
        scene.add(id(), document.timeline().settings().toJson());
        scene.add(Keys.FIELD, document.timeline().keys().toJson());
        if (document.timeline().hasNamedClips()) {
            JsonObject clips = document.timeline().stored().toJson();
            clips.addProperty("chosen", document.timeline().chosen());
            clips.add(
                    "all",
                    Json.array(
                            document.timeline().clips(),
                            clip -> JsonValues.object(
                                    "name",
                                    clip.name(),
                                    "length",
                                    clip.length(),
                                    "loop",
                                    new JsonPrimitive(clip.loop()))));
            scene.add(ClipKeys.FIELD, clips);
        }
    }

    @Override
    public Document read(Document document, JsonObject scene, Function<String, byte[]> files, Monitor monitor) {
        JsonObject clips = Json.child(scene, ClipKeys.FIELD);
        Timeline timeline = new Timeline(
                Timeline.SCHEMA.defaults().withJson(Json.child(scene, id()), monitor),
                Keys.read(Json.child(scene, Keys.FIELD)),
                ClipKeys.read(clips));
        return ClipEdits.listing(document.withTimeline(timeline), clips.isEmpty() ? ClipList.NONE : listIn(clips));
    }

    private static ClipList listIn(JsonObject clips) {
        ClipList list = new ClipList(
                Json.objects(clips, "all").stream()
                        .map(clip -> new NamedClip(
                                new TextType(false).parse(Json.text(clip.get("name"), "name")),
                                Timeline.LENGTH.type().parse(String.valueOf(clip.get("length"))),
                                Timeline.LOOP.type().parse(String.valueOf(clip.get("loop")))))
                        .toList(),
                Json.text(clips.get("chosen"), "chosen"));
        if (list.find(list.chosen()).isEmpty()
                || Set.copyOf(list.names()).size() < list.all().size()) {
            throw new FacetException("two clips have one name, or the chosen clip is not among them");
        }
        return list;
    }

    @Override
    public Stream<ParamScope> scopes(Document document) {
        return Stream.of(ParamPaths.timeline(document));
    }
}
