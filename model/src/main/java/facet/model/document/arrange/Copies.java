package facet.model.document.arrange;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Adds copies of objects to a document, and parts those that share their voxels. */
public final class Copies {
    private final Document document;
    private final Map<Integer, VoxelModel> models;
    private final UnaryOperator<String> namer;
    private int nextNode;
    private int nextModel;

    /** Hands out ids and names that a document does not use. */
    public Copies(Document document) {
        this.document = document;
        this.models = new HashMap<>(document.models());
        this.namer = NodeNames.namer(document);
        this.nextNode = document.nextNodeId();
        this.nextModel = document.nextModelId();
    }

    /**
     * Lists after each object a copy of it for each change, and selects the copies.
     *
     * @param changes each takes the objects to the place of one copy, in world space
     * @param linked whether the copies share the objects' voxels
     */
    public static Document of(TransformTargets sources, List<Matrix4d> changes, boolean linked, Monitor monitor) {
        checkRoom(sources, changes.size());
        Document document = sources.document();
        Copies copies = new Copies(document);
        TransformFitter placer = new TransformFitter(monitor);
        Map<Integer, List<SceneNode>> rows = new HashMap<>();
        Set<Integer> made = new HashSet<>();
        Set<Integer> shown = Hierarchy.modelsOf(sources.nodes().stream().flatMap(SceneNode::subtree));
        for (Matrix4d change : changes) {
            IntUnaryOperator modelIds = linked ? id -> id : copies.addModels(shown, document::model);
            for (SceneNode source : sources.nodes()) {
                monitor.progress(
                        (double) made.size() / changes.size() / sources.nodes().size());
                SceneNode copy = copies.copy(source, modelIds);
                made.add(copy.id());
                rows.computeIfAbsent(source.id(), id -> new ArrayList<>())
                        .add(
                                change.equals(new Matrix4d(), 0)
                                        ? copy
                                        : placer.placeThroughout(copy, sources.inParentOf(source, change)));
            }
        }
        placer.report();
        List<SceneNode> leads = rows.get(sources.lead().id());
        return leads == null
                ? document
                : copies.withModels()
                        .replacingNodes(
                                sources.ids(),
                                source -> Lists.concat(List.of(source), requireNonNull(rows.get(source.id()))))
                        .withSelection(
                                Selection.on(leads.get(leads.size() - 1).id()).withObjects(made));
    }

    /** @throws FacetException if the document could not hold so many copies of them */
    public static void checkRoom(TransformTargets sources, long count) {
        checkRoom(
                sources.document(),
                (double) count * SceneNode.idsWithin(sources.nodes()).size());
    }

    /** Gives each of the objects, and each within them, voxels that no other shows. */
    public static Document unique(TransformTargets targets, Monitor monitor) {
        Document document = targets.document();
        Map<Integer, Integer> uses = new HashMap<>();
        document.allNodes()
                .flatMap(node -> modelsOf(node).stream())
                .forEach(model -> uses.merge(model, 1, Integer::sum));
        Copies copies = new Copies(document);
        List<SceneNode> parted = document.changingNodes(SceneNode.idsWithin(targets.nodes()), node -> {
                    Set<Integer> shared = modelsOf(node);
                    shared.removeIf(model -> uses.merge(model, -1, Integer::sum) == 0);
                    return shared.isEmpty() ? node : node.withModelIds(copies.addModels(shared, document::model));
                })
                .nodes();
        if (copies.models.size() == document.models().size()) {
            monitor.warn("nothing shares its voxels with " + targets.label());
        }
        return copies.withModels().withNodes(parted);
    }

    public static void checkRoom(Document document, double added) {
        if (NodeTree.of(document).all().size() + added > Limits.MAX_OBJECTS) {
            throw new FacetException(
                    "the document would hold more than the limit of " + Labels.count(Limits.MAX_OBJECTS, "object"));
        }
    }

    /** Returns what gives the new id for each of these, and leaves other ids alone. */
    IntUnaryOperator addModels(Set<Integer> ids, IntFunction<VoxelModel> voxels) {
        Map<Integer, Integer> added = new HashMap<>();
        for (int id : ids) {
            added.put(id, nextModel);
            models.put(nextModel++, voxels.apply(id));
        }
        return id -> added.getOrDefault(id, id);
    }

    /** Unlocked, with new ids throughout and a name of its own. */
    public SceneNode copy(SceneNode node, IntUnaryOperator modelIds) {
        return renumbered(node, modelIds)
                .with(SceneNode.NAME, namer.apply(node.name()))
                .with(SceneNode.LOCKED, false);
    }

    /** The document, with the models that were added. */
    Document withModels() {
        return document.withModels(models);
    }

    private SceneNode renumbered(SceneNode node, IntUnaryOperator modelIds) {
        return new SceneNode(
                nextNode++,
                node.values(),
                node.withModelIds(modelIds).components(),
                node.children().stream()
                        .map(child -> renumbered(child, modelIds))
                        .toList());
    }

    private static Set<Integer> modelsOf(SceneNode node) {
        return Hierarchy.modelsOf(Stream.of(node));
    }
}
