package facet.model.format.mesh.gltf;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.Morphs;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.JsonValues;
import facet.model.mesh.MorphTargets;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Between the weights and keys of morph targets as they are kept of a glTF file, and the {@link Morphs} and clips that show them. */
public final class GltfMorphs {
    private GltfMorphs() {}

    /** Gives each object whose mesh has targets their weights, and its clips their keys. */
    public static Document shown(Document document, Monitor monitor) {
        return document.withNodes(SceneNode.mapAll(
                document.nodes(), node -> SourceData.PART.isIn(ForeignData.of(node)) ? node : shown(node, monitor)));
    }

    /** Notes the weights that were changed, for the writer. */
    static Document noted(Document document) {
        return document.withNodes(SceneNode.mapAll(
                document.nodes(),
                node -> node.component(Morphs.class)
                        .filter(morphs -> !morphs.equals(asRead(node).orElse(morphs)))
                        .map(morphs -> {
                            JsonObject labels = SourceData.GLTF.in(ForeignData.of(node));
                            labels.add("weights", JsonValues.element(morphs.weights()));
                            return node.plus(SourceData.GLTF.put(ForeignData.of(node), labels));
                        })
                        .orElse(node)));
    }

    private static SceneNode shown(SceneNode node, Monitor monitor) {
        Morphs morphs = asRead(node).orElse(null);
        if (morphs == null) {
            return node;
        }
        Rig rig = node.rig().orElse(new Rig(Skeleton.NONE, List.of()));
        Map<String, List<Channel>> clips = new LinkedHashMap<>();
        rig.clips().forEach(clip -> clips.put(clip.name(), clip.channels()));
        JsonObject kept = Json.child(SourceData.GLTF.in(ForeignData.of(node)), "keys");
        for (String clip : kept.keySet()) {
            try {
                if (Json.child(kept, clip).get("weights") instanceof JsonObject keys) {
                    clips.merge(clip, channelsOf(keys, morphs), Lists::concat);
                }
            } catch (FacetException e) {
                monitor.warn("keys of morph targets do not play: " + e.getMessage());
            }
        }
        List<Clip> all = clips.entrySet().stream()
                .map(clip -> new Clip(clip.getKey(), clip.getValue()))
                .toList();
        return (all.isEmpty() ? node : node.plus(new Rig(rig.skeleton(), all))).plus(morphs);
    }

    /** A mesh of several materials lies in children of the node. */
    private static Optional<Morphs> asRead(SceneNode node) {
        SceneNode part = node.mesh().isPresent()
                ? node
                : node.children().stream()
                        .filter(child -> SourceData.PART.isIn(ForeignData.of(child)))
                        .findFirst()
                        .orElse(node);
        int count =
                part.mesh().map(mesh -> MorphTargets.countIn(mesh.geometry())).orElse(0);
        if (count == 0) {
            return Optional.empty();
        }
        JsonObject mesh = Json.child(SourceData.GLTF_PRIMITIVE.in(ForeignData.of(part)), "mesh");
        double[] weights = GltfJson.numbers(
                SourceData.GLTF.in(ForeignData.of(node)), "weights", GltfJson.numbers(mesh, "weights"));
        // The specification has no field for names, and most programs put them here.
        JsonArray names =
                mesh.get("extras") instanceof JsonObject extras && extras.get("targetNames") instanceof JsonArray given
                        ? given
                        : new JsonArray();
        return Optional.of(Morphs.of(IntStream.range(0, count)
                        .mapToObj(at -> at < names.size() && names.get(at) instanceof JsonPrimitive name
                                ? name.getAsString()
                                : "")
                        .toList())
                .with(at -> at < weights.length ? weights[at] : 0));
    }

    /** The file has all the weights of a key side by side. */
    private static List<Channel> channelsOf(JsonObject keys, Morphs morphs) {
        int count = morphs.weights().size();
        double[] times = GltfJson.numbers(keys, "times");
        double[] values = GltfJson.numbers(keys, "values");
        Channel.Blend blend =
                Gltf.decode(Gltf.INTERPOLATIONS, GltfJson.text(keys, "interpolation"), Channel.Blend.LINEAR);
        return IntStream.range(0, count)
                .mapToObj(target -> new Channel(
                        morphs.pathOf(target),
                        Channel.Part.WEIGHT,
                        blend,
                        times,
                        IntStream.range(0, values.length / count)
                                .mapToDouble(at -> values[at * count + target])
                                .toArray()))
                .toList();
    }
}
