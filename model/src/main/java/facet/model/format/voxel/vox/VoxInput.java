package facet.model.format.voxel.vox;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.ShortNames;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads the values of one chunk. No length is believed before it is checked against the bytes that are there. */
final class VoxInput extends BinaryInput {
    /** @param problem the error for reading past the end */
    VoxInput(ByteBuffer bytes, String problem) {
        super(bytes, problem);
    }

    static VoxInput ofChunk(String tag, ByteBuffer content) {
        return new VoxInput(content, "its " + tag + " chunk declares more than it holds");
    }

    /** The whole numbers in an attribute, as many as there are defaults. */
    static int[] numbers(Map<String, String> attributes, String key, int... defaults) {
        String text = attributes.get(key);
        if (text == null) {
            return defaults;
        }
        if (!text.strip().matches("[+-]?\\d{1,9}(\\s+[+-]?\\d{1,9}){" + (defaults.length - 1) + "}")) {
            throw new FacetException(
                    "the attribute " + key + " should hold " + Labels.count(defaults.length, "whole number"));
        }
        return Arrays.stream(text.strip().split("\\s+"))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    /** A count, then that many items. */
    <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = integer(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        list(() -> Map.entry(text(), text())).forEach(pair -> attributes.put(pair.getKey(), pair.getValue()));
        return attributes;
    }

    private String text() {
        return ShortNames.decode(copy(take(integer())).toArray());
    }
}
