package facet.model.document;

import static java.util.Objects.requireNonNull;

import facet.model.base.RecentCache;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** A document's nodes, indexed by id. Documents that share their list of roots share one of these. */
public final class NodeTree {
    /** In place of a node's id: the top level, which is the parent of the roots. */
    public static final int TOP = 0;

    private static final SceneCache.Slot<RecentCache<List<SceneNode>, NodeTree>> RECENT = SceneCache.recent(4);

    private final List<SceneNode> roots;
    private final List<SceneNode> nodes = new ArrayList<>();
    private final Map<Integer, Entry> entries = new HashMap<>();
    private volatile @Nullable Naming naming;

    /** @param place in the order of the tree */
    private record Entry(
            SceneNode node, int place, @Nullable Entry parent) {}

    private record Naming(Map<String, SceneNode> nodes, List<String> byPlace) {}

    private NodeTree(List<SceneNode> roots) {
        this.roots = roots;
        index(roots, null);
    }

    public static NodeTree of(Document document) {
        return document.cached(RECENT).get(document.nodes(), NodeTree::new);
    }

    /** Parents before their children. */
    public List<SceneNode> all() {
        return Collections.unmodifiableList(nodes);
    }

    public Optional<SceneNode> node(int id) {
        return Optional.ofNullable(entries.get(id)).map(Entry::node);
    }

    /** The place in {@link #all} of a node that exists. */
    public int placeOf(int id) {
        return entry(id).place();
    }

    /** {@link #TOP} for a root. */
    public int parentOf(int id) {
        Entry parent = entry(id).parent();
        return parent == null ? TOP : parent.node().id();
    }

    /** Of a node, or of {@link #TOP}. */
    public List<SceneNode> childrenOf(int id) {
        return id == TOP ? roots : entry(id).node().children();
    }

    /** From a root down to the node itself; empty if there is no such node. */
    public List<SceneNode> pathTo(int id) {
        List<SceneNode> path = new ArrayList<>();
        for (Entry entry = entries.get(id); entry != null; entry = entry.parent()) {
            path.add(0, entry.node());
        }
        return path;
    }

    /** Takes a node's own space to world space; the identity for {@link #TOP}. */
    public Matrix4d worldOf(int id) {
        Matrix4d world = new Matrix4d();
        pathTo(id).forEach(node -> world.mul(node.transform().toMatrix()));
        return world;
    }

    /** The nodes with these ids, in the order of the tree. Unknown ids are left out. */
    public List<SceneNode> inOrder(Set<Integer> ids) {
        return ids.size() == 1
                ? node(ids.iterator().next()).stream().toList()
                : nodes.stream().filter(node -> ids.contains(node.id())).toList();
    }

    /** Those of {@link #inOrder} that lie below none of the others. */
    public List<SceneNode> outermost(Set<Integer> ids) {
        return inOrder(ids).stream().filter(node -> !isBelow(node.id(), ids)).toList();
    }

    /** These ids, and those of all that lies below them. Unknown ids are left out. */
    public Set<Integer> withDescendants(Set<Integer> ids) {
        return ids.isEmpty() ? ids : SceneNode.idsWithin(outermost(ids));
    }

    /** The ids of all that lies above any of these nodes. */
    public Set<Integer> ancestorsOf(Collection<Integer> ids) {
        Set<Integer> above = new HashSet<>();
        for (int id : ids) {
            Entry entry = entries.containsKey(id) ? entry(id).parent() : null;
            while (entry != null && above.add(entry.node().id())) {
                entry = entry.parent();
            }
        }
        return above;
    }

    /** The roots, with some nodes each replaced by any number of others. A node's children are dealt with before it. */
    List<SceneNode> replacing(Set<Integer> ids, Function<SceneNode, List<SceneNode>> change) {
        return replacing(roots, ids, ancestorsOf(ids), change);
    }

    Map<String, SceneNode> byName() {
        return naming().nodes();
    }

    String nameOf(int id) {
        return naming().byPlace().get(placeOf(id));
    }

    private static List<SceneNode> replacing(
            List<SceneNode> siblings,
            Set<Integer> ids,
            Set<Integer> above,
            Function<SceneNode, List<SceneNode>> change) {
        List<SceneNode> result = new ArrayList<>(siblings.size());
        for (SceneNode sibling : siblings) {
            SceneNode node = above.contains(sibling.id())
                    ? sibling.withChildren(replacing(sibling.children(), ids, above, change))
                    : sibling;
            if (ids.contains(node.id())) {
                result.addAll(change.apply(node));
            } else {
                result.add(node);
            }
        }
        return result;
    }

    private boolean isBelow(int id, Set<Integer> others) {
        int parent = parentOf(id);
        return parent != TOP && (others.contains(parent) || isBelow(parent, others));
    }

    private Naming naming() {
        Naming known = naming;
        if (known == null) {
            Map<String, SceneNode> named = NodeNames.unique(nodes, SceneNode::name);
            known = new Naming(Collections.unmodifiableMap(named), new ArrayList<>(named.keySet()));
            naming = known;
        }
        return known;
    }

    private Entry entry(int id) {
        return requireNonNull(entries.get(id), "no node has this id");
    }

    private void index(List<SceneNode> siblings, @Nullable Entry parent) {
        for (SceneNode node : siblings) {
            Entry entry = new Entry(node, nodes.size(), parent);
            nodes.add(node);
            entries.putIfAbsent(node.id(), entry);
            if (!node.children().isEmpty()) {
                index(node.children(), entry);
            }
        }
    }
}
