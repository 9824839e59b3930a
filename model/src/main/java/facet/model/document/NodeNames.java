package facet.model.document;

import facet.model.base.Labels;
import facet.model.base.Suggestions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The names by which scripts and parameter paths reach nodes and layers. A repeated name gets #2, #3 and so on. */
public final class NodeNames {
    private NodeNames() {}

    /** In the order of the tree. */
    public static Map<String, SceneNode> of(Document document) {
        return NodeTree.of(document).byName();
    }

    public static Map<String, Layer> ofLayers(Document document) {
        return unique(document.layers(), Layer::name);
    }

    public static String nameOf(Document document, int node) {
        return NodeTree.of(document).nameOf(node);
    }

    /** @throws FacetException for an unknown name, suggesting the nearest */
    public static SceneNode find(Document document, String name) {
        Map<String, SceneNode> nodes = of(document);
        SceneNode node = nodes.get(name);
        if (node == null) {
            throw Suggestions.unknown("object", name, nodes.keySet());
        }
        return node;
    }

    /** The wanted name, with a number after it if a node has it already. */
    public static String unused(Document document, String wanted) {
        return Labels.unused(wanted, of(document)::containsKey);
    }

    /** Gives {@link #unused} names one after another, and never the same one twice. */
    public static UnaryOperator<String> namer(Document document) {
        Set<String> taken = new HashSet<>(of(document).keySet());
        // Counting goes on from each stem's last number, or thousands of copies would each start again at 2.
        Map<String, Integer> numbers = new HashMap<>();
        return wanted -> {
            String stem = wanted.replaceFirst(" \\d+$", "");
            String name = wanted;
            while (!taken.add(name)) {
                name = stem + " " + (numbers.merge(stem, 1, Integer::sum) + 1);
            }
            return name;
        };
    }

    static <T> Map<String, T> unique(List<T> items, Function<T, String> nameOf) {
        Map<String, T> named = new LinkedHashMap<>(2 * items.size());
        Map<String, Integer> repeats = new HashMap<>();
        for (T item : items) {
            String name = nameOf.apply(item);
            String unique = name;
            while (named.putIfAbsent(unique, item) != null) {
                unique = name + "#" + (repeats.merge(name, 1, Integer::sum) + 1);
            }
        }
        return named;
    }
}
