package facet.model.document.arrange;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Changes which node holds which. Everything stays where it is in the world. */
public final class Hierarchy {
    private Hierarchy() {}

    /**
     * @param parent the id of the new parent, or {@link NodeTree#TOP}
     * @param before the child of it that they go in front of; they go last without one
     */
    public static Document reparent(TransformTargets moved, int parent, Optional<SceneNode> before, Monitor monitor) {
        Document document = moved.document();
        NodeTree tree = NodeTree.of(document);
        Set<Integer> ids = moved.ids();
        List<SceneNode> path = tree.pathTo(parent);
        path.stream().filter(node -> ids.contains(node.id())).findFirst().ifPresent(node -> {
            throw new FacetException("'" + node.name() + "' cannot go inside itself");
        });
        if (document.isLocked(parent)) {
            throw new FacetException("'" + path.get(path.size() - 1).name() + "' is locked");
        }
        before.filter(node -> tree.parentOf(node.id()) != parent).ifPresent(node -> {
            throw new FacetException("'" + node.name() + "' is not a child of the new parent");
        });
        if (moved.nodes().stream().anyMatch(node -> path.size() + depthOf(node) > SceneNode.MAX_DEPTH)) {
            throw new FacetException("objects can be nested at most " + SceneNode.MAX_DEPTH + " deep");
        }
        Matrix4d toParent = tree.worldOf(parent).invertAffine();
        TransformFitter placer = new TransformFitter(monitor);
        List<SceneNode> placed = moved.nodes().stream()
                .map(node -> tree.parentOf(node.id()) == parent
                        ? node
                        : placer.carry(
                                node, tree.worldOf(tree.parentOf(node.id())).mulLocal(toParent)))
                .toList();
        placer.report();
        int place = (int) tree.childrenOf(parent).stream()
                .takeWhile(node -> before.isEmpty() || node.id() != before.get().id())
                .filter(node -> !ids.contains(node.id()))
                .count();
        Document rest = document.replacingNodes(ids, node -> List.of());
        List<SceneNode> children = new ArrayList<>(NodeTree.of(rest).childrenOf(parent));
        children.addAll(place, placed);
        return parent == NodeTree.TOP
                ? rest.withNodes(children)
                : rest.changingNodes(Set.of(parent), node -> node.withChildren(children));
    }

    /** Puts them in a new node, and selects it. It stands under their middle, on a whole cell, where the first was listed. */
    public static Document group(TransformTargets members, String name, Monitor monitor) {
        Document document = members.document();
        NodeTree tree = NodeTree.of(document);
        List<SceneNode> first = tree.pathTo(members.nodes().get(0).id());
        List<SceneNode> last =
                tree.pathTo(members.nodes().get(members.nodes().size() - 1).id());
        int level = 0;
        while (level < first.size() - 1
                && first.get(level).id() == last.get(level).id()) {
            level++;
        }
        SceneNode neighbour = first.get(level);
        Vec3 foot = members.pointOf(Pivot.BOTTOM)
                .asPointIn(tree.worldOf(tree.parentOf(neighbour.id())).invertAffine());
        SceneNode group = SceneNode.named(document.nextNodeId(), NodeNames.unused(document, name))
                .withPosition(Vec3.ofAxes(axis -> Math.rint(foot.get(axis))), monitor);
        Document opened = document.replacingNode(neighbour.id(), List.of(group, neighbour));
        return reparent(new TransformTargets(opened, members.nodes()), group.id(), Optional.empty(), monitor)
                .withSelection(Selection.on(group.id()).withObjects(Set.of(group.id())));
    }

    /** Lifts their children out, and selects those. A node that held nothing but children is removed. */
    public static Document ungroup(TransformTargets groups, Monitor monitor) {
        List<SceneNode> parents = groups.nodes().stream()
                .filter(node -> !node.children().isEmpty())
                .toList();
        if (parents.isEmpty()) {
            throw new FacetException(
                    "nothing is inside " + (groups.nodes().size() == 1 ? "'" + groups.label() + "'" : "these objects"));
        }
        TransformFitter placer = new TransformFitter(monitor);
        Document result = groups.document()
                .replacingNodes(new TransformTargets(groups.document(), parents).ids(), group -> {
                    if (group.rig().isPresent()) {
                        monitor.warn(
                                "the skeleton and clips of '" + group.name() + "' no longer move what was inside it");
                    }
                    List<SceneNode> freed = group.children().stream()
                            .map(child -> placer.carry(
                                    inheriting(child, group), group.transform().toMatrix()))
                            .toList();
                    return group.isOnlyGroup() ? freed : Lists.concat(List.of(group.withChildren(List.of())), freed);
                });
        placer.report();
        List<Integer> freed = parents.stream()
                .flatMap(group -> group.children().stream())
                .map(SceneNode::id)
                .toList();
        return result.withSelection(Selection.on(freed.get(freed.size() - 1)).withObjects(Set.copyOf(freed)));
    }

    /** Removes nodes, and the models that nothing else shows. */
    public static Document remove(TransformTargets targets) {
        Document document = targets.document();
        Document rest = document.replacingNodes(targets.ids(), node -> List.of());
        Selection selection = rest.activeNode().isPresent()
                ? rest.selection()
                : PosedScene.of(rest).shown().placements().stream()
                        .findFirst()
                        .map(first -> Selection.on(first.node()))
                        .orElse(Selection.NONE);
        return withoutModelsOf(targets.nodes(), rest)
                .withSelection(selection.withObjects(document.selection().objects().stream()
                        .filter(id -> rest.node(id).isPresent())
                        .collect(Collectors.toSet())));
    }

    /** Drops the models of nodes that are gone from a document, unless others show them. */
    static Document withoutModelsOf(List<SceneNode> gone, Document rest) {
        Map<Integer, VoxelModel> models = new HashMap<>(rest.models());
        Set<Integer> stillShown = modelsOf(rest.allNodes());
        modelsOf(gone.stream().flatMap(SceneNode::subtree)).stream()
                .filter(id -> !stillShown.contains(id))
                .forEach(models::remove);
        return rest.withModels(models);
    }

    /** The ids of the models that some nodes show, in any of their frames. */
    public static Set<Integer> modelsOf(Stream<SceneNode> nodes) {
        return nodes.flatMap(node -> node.voxels().stream())
                .flatMap(voxels -> voxels.frames().stream())
                .map(VoxelInstance.Frame::model)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** With what it had from its parent as its own, so that it looks the same without it. */
    private static SceneNode inheriting(SceneNode child, SceneNode parent) {
        return child.with(SceneNode.VISIBLE, child.get(SceneNode.VISIBLE) && parent.get(SceneNode.VISIBLE))
                .with(SceneNode.SHADER, (child.get(SceneNode.SHADER).isEmpty() ? parent : child).get(SceneNode.SHADER))
                .with(
                        SceneNode.LAYER,
                        (child.get(SceneNode.LAYER) == SceneNode.NO_LAYER ? parent : child).get(SceneNode.LAYER));
    }

    static int depthOf(SceneNode node) {
        return 1 + node.children().stream().mapToInt(Hierarchy::depthOf).max().orElse(0);
    }
}
