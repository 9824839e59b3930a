package facet.model.format.voxel.vox;

import facet.model.document.Layer;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A file's {@code LAYR} chunks, to and from layers. */
final class VoxLayers {
    private VoxLayers() {}

    static List<Layer> read(VoxSource source) {
        return byId(source).values().stream().map(VoxLayers::layer).toList();
    }

    static List<VoxChunk> write(List<Layer> layers, VoxSource source) {
        Map<Integer, VoxChunk> kept = byId(source);
        return layers.stream()
                .map(layer -> chunk(layer, Optional.ofNullable(kept.get(layer.id()))))
                .toList();
    }

    private static Map<Integer, VoxChunk> byId(VoxSource source) {
        Map<Integer, VoxChunk> chunks = new TreeMap<>();
        source.all("LAYR").forEach(chunk -> chunks.put(chunk.id(), chunk));
        return chunks;
    }

    private static Layer layer(VoxChunk chunk) {
        Map<String, String> attributes = chunk.attributes();
        String name = attributes.getOrDefault("_name", "");
        ParamValues values = Layer.SCHEMA
                .defaults()
                .with(Layer.NAME, name.isBlank() ? "Layer " + chunk.id() : name)
                .with(Layer.VISIBLE, !VoxGraph.isHidden(attributes));
        if (attributes.containsKey("_color")) {
            int[] rgb = VoxInput.numbers(attributes, "_color", 0, 0, 0);
            values = values.with(Layer.COLOR, Rgb.of(rgb[0], rgb[1], rgb[2]));
        }
        return new Layer(chunk.id(), values);
    }

    private static Map<String, String> attributes(Layer layer) {
        return Map.of(
                "_name", layer.name(),
                "_hidden", layer.visible() ? "0" : "1",
                "_color", VoxOutput.spell(layer.values().get(Layer.COLOR)));
    }

    private static VoxChunk chunk(Layer layer, Optional<VoxChunk> kept) {
        Map<String, String> attributes = kept.map(
                        old -> VoxOutput.edited(old.attributes(), attributes(layer(old)), attributes(layer)))
                .orElse(attributes(layer));
        return VoxChunk.of(
                "LAYR",
                new VoxOutput().integers(layer.id()).attributes(attributes).integers(-1));
    }
}
