package facet.model.play.rule.engine;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Suggestions;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.play.rule.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The played scene, and where each of its objects came from. An id is never used twice. */
final class PlayedScene {
    /** The most copies that rules may have made at one time, children counted. */
    static final int MOST_COPIES = 5000;

    private final Document start;
    private final NodeTree startTree;
    private final Map<String, SceneNode> named;

    /** For each node of a copy, the id of the node of the start that it stands for. */
    private final Map<Integer, Integer> origins = new HashMap<>();

    /** Removed, but still in the scene until {@link #sweep}, so that later steps of a rule can find their places. */
    private final Set<Integer> leaving = new HashSet<>();

    private Document scene;
    private int nextId;

    PlayedScene(Document start) {
        this.start = start;
        this.startTree = NodeTree.of(start);
        this.named = NodeNames.of(start);
        this.scene = start;
        this.nextId = start.nextNodeId();
    }

    Document start() {
        return start;
    }

    Document scene() {
        return scene;
    }

    void become(Document changed) {
        scene = changed;
    }

    /** The id of an object of the start, or of one of the event's; 0 for no name. */
    int idOf(String name, RuleEvent event) {
        if (name.isEmpty() || Rules.isPronoun(name)) {
            return name.equals(Rules.THIS) ? event.self() : name.equals(Rules.OTHER) ? event.other() : 0;
        }
        SceneNode node = named.get(name);
        if (node == null) {
            throw Suggestions.unknown("object", name, named.keySet());
        }
        return node.id();
    }

    boolean has(int node) {
        return scene.node(node).isPresent();
    }

    /** Whether it can still take part in an event. */
    boolean isHere(int node) {
        return has(node) && (leaving.isEmpty() || !leaving.contains(node));
    }

    /** As it was when Play began; for a copy, its template. */
    Optional<SceneNode> originOf(int node) {
        return startTree.node(origins.getOrDefault(node, node));
    }

    /** Whether a node is another, lies below it, or is a copy of one that does. Any node is within 0. */
    boolean isWithin(int node, int group) {
        if (group == NodeTree.TOP || node == group) {
            return true;
        }
        int above = originOf(node).map(SceneNode::id).orElse(NodeTree.TOP);
        while (above != NodeTree.TOP && above != group) {
            above = startTree.parentOf(above);
        }
        return above == group;
    }

    /** A template that has been removed can still be copied. */
    Optional<SceneNode> template(int node) {
        return scene.node(node).or(() -> originOf(node));
    }

    /**
     * Adds a copy at the top level for each transform, shown even if the template is hidden, and returns their ids.
     *
     * @throws FacetException if there would be too many
     */
    List<Integer> copy(SceneNode template, List<Transform> places) {
        if (origins.size() + template.subtree().count() * places.size() > MOST_COPIES) {
            throw new FacetException("no more than " + Labels.count(MOST_COPIES, "object")
                    + " can be spawned at a time; remove some, or give them a life");
        }
        Keys keys = Keys.of(template).without(SceneNode.POSITION.key()).without(SceneNode.VISIBLE.key());
        List<SceneNode> copies = new ArrayList<>();
        for (Transform place : places) {
            SceneNode copy = keys.on(numbered(template));
            copies.add(copy.withTransform(place, Monitor.NONE)
                    .with(SceneNode.VISIBLE, true)
                    .with(SceneNode.LAYER, SceneNode.NO_LAYER));
        }
        scene = scene.withNodes(Lists.concat(scene.nodes(), copies));
        return copies.stream().map(SceneNode::id).toList();
    }

    void remove(int node) {
        scene.node(node).ifPresent(found -> found.subtree().forEach(each -> leaving.add(each.id())));
    }

    /** Takes what was removed out of the scene, in one pass. */
    void sweep() {
        if (!leaving.isEmpty()) {
            scene = scene.replacingNodes(leaving, node -> List.of());
            origins.keySet().removeAll(leaving);
            leaving.clear();
        }
    }

    /** With new ids, and names that cannot be taken for those of the start. */
    private SceneNode numbered(SceneNode node) {
        int id = nextId++;
        origins.put(id, origins.getOrDefault(node.id(), node.id()));
        String name = originOf(id).orElse(node).name() + " copy " + id;
        return new SceneNode(
                id,
                node.values().with(SceneNode.NAME, name),
                node.components(),
                node.children().stream().map(this::numbered).toList());
    }
}
