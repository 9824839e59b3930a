package facet.model.document;

import facet.model.base.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The names by which scripts and parameter paths reach nodes and layers. A repeated name gets #2, #3 and so on. */
public final class NodeNames {
    private NodeNames() {}

    /** In the order of the tree. */
    public static Map<String, SceneNode> of(Document document) {
        return unique(document.allNodes().toList(), SceneNode::name);
    }

    public static Map<String, Layer> ofLayers(Document document) {
        return unique(document.layers(), Layer::name);
    }

    public static String nameOf(Document document, int node) {
        return of(document).entrySet().stream()
                .filter(entry -> entry.getValue().id() == node)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow();
    }

    /** @throws FacetException for an unknown name, suggesting the nearest */
    public static SceneNode find(Document document, String name) {
        Map<String, SceneNode> nodes = of(document);
        SceneNode node = nodes.get(name);
        if (node == null) {
            throw Spelling.unknown("object", name, nodes.keySet());
        }
        return node;
    }

    /** The wanted name, with a number after it if a node has it already. */
    public static String unused(Document document, String wanted) {
        return Spelling.unused(wanted, of(document)::containsKey);
    }

    private static <T> Map<String, T> unique(List<T> items, Function<T, String> nameOf) {
        Map<String, T> named = new LinkedHashMap<>();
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
