package facet.model.history;

import facet.model.base.Maps;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.ParamPaths;
import facet.model.param.NamesType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A command and its arguments, as one script line holds them. Tools and property sheets make these too, so whatever
 * the window does, a script can repeat.
 *
 * @param arguments text by key, in the order given
 */
public record Invocation(String id, Map<String, String> arguments) {
    /** The command that sets parameters by their paths. */
    public static final String SET = "set";

    /** The command that replaces the text of a shader's file. */
    public static final String SOURCE = "shader.source";

    /** The other commands that a {@link History} writes by itself. */
    public static final String ACTIVATE = "node.activate";

    public static final String SELECT_NONE = "select.none";
    public static final String SELECT_OBJECTS = "node.select";

    public Invocation {
        arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    }

    public static Invocation of(String id) {
        return new Invocation(id, Map.of());
    }

    /** Reads a script line; empty for a blank line or a comment. */
    public static Optional<Invocation> parse(String line) {
        return ScriptLine.parse(line);
    }

    /** Makes the node with this id the active one. */
    public static Invocation activate(Document document, int node) {
        return of(ACTIVATE).with("node", NodeNames.nameOf(document, node));
    }

    /** Selects the nodes with these ids, and makes one node active unless that is 0. */
    public static Invocation select(Document document, Set<Integer> nodes, int active) {
        NodeTree tree = NodeTree.of(document);
        List<String> names = tree.inOrder(nodes).stream()
                .map(node -> NodeNames.nameOf(document, node.id()))
                .toList();
        Invocation line =
                names.isEmpty() ? of(SELECT_OBJECTS) : of(SELECT_OBJECTS).with("nodes", new NamesType().format(names));
        return tree.node(active).isEmpty() || nodes.equals(Set.of(active))
                ? line
                : line.with("active", NodeNames.nameOf(document, active));
    }

    public static <T> Invocation set(String path, Param<T> param, T value) {
        return of(SET).with(path, param.type().format(value));
    }

    /** Gives several nodes the same value of one of their own parameters. */
    public static <T> Invocation setOnNodes(Document document, Set<Integer> nodes, Param<T> param, T value) {
        Map<String, String> changes = new LinkedHashMap<>();
        NodeTree.of(document)
                .inOrder(nodes)
                .forEach(node -> changes.put(
                        ParamPaths.node(document, node).pathOf(param),
                        param.type().format(value)));
        return new Invocation(SET, changes);
    }

    public <T> Invocation with(Param<T> param, T value) {
        return with(param.key(), param.type().format(value));
    }

    public Invocation with(String key, String text) {
        Map<String, String> changed = new LinkedHashMap<>(arguments);
        changed.put(key, text);
        return new Invocation(id, changed);
    }

    /** With an argument for each of these values that has an effect. */
    public Invocation withAll(ParamValues values) {
        Map<String, String> changed = new LinkedHashMap<>(arguments);
        values.schema().paramsInUse(values).forEach(param -> changed.put(param.key(), values.text(param)));
        return new Invocation(id, changed);
    }

    public Invocation withAll(Map<String, String> more) {
        Map<String, String> changed = new LinkedHashMap<>(arguments);
        changed.putAll(more);
        return new Invocation(id, changed);
    }

    /** Whether running this straight after {@code earlier} leaves no trace of it, as in a slider drag. */
    boolean overrides(Invocation earlier) {
        return id.equals(earlier.id)
                && switch (id) {
                    case SET -> arguments.keySet().equals(earlier.arguments.keySet());
                    case SOURCE -> Maps.without(arguments, "text").equals(Maps.without(earlier.arguments, "text"));
                    default -> false;
                };
    }

    /** The script line. */
    @Override
    public String toString() {
        return ScriptLine.format(id, arguments);
    }
}
