package facet.model.document.arrange;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.NodeTree;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.param.key.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4d;

/** Puts linked copies of a piece in the places of objects. */
public final class Replacement {
    /** The keys that say where an object is, and not what it is. */
    private static final Set<String> KEPT_TRACKS =
            Set.of(SceneNode.POSITION.key(), SceneNode.ROTATION.key(), SceneNode.VISIBLE.key());

    private final Document document;
    private final SceneNode piece;
    private final Bounds ownBox;
    private final Copies copies;
    private final TransformFitter placer;

    private Replacement(Document document, SceneNode piece, Copies copies, Monitor monitor) {
        this.document = document;
        this.piece = piece;
        this.ownBox = ownBoxOf(piece);
        this.copies = copies;
        this.placer = new TransformFitter(monitor);
    }

    /**
     * Each copy takes over an object's turn, the middle of its base, its place in the tree and the rules that name it.
     *
     * @param piece one of the document's nodes
     * @param fresh whether the piece was added only to be copied. Then it goes, and its own turn is part of its shape
     */
    public static Document of(TransformTargets targets, SceneNode piece, boolean fresh, Monitor monitor) {
        Document document = targets.document();
        List<SceneNode> old =
                targets.nodes().stream().filter(node -> node.id() != piece.id()).toList();
        if (old.isEmpty() || SceneNode.idsWithin(old).contains(piece.id())) {
            throw new FacetException("'" + piece.name() + "' cannot replace itself, or what it lies in");
        }
        NodeTree tree = NodeTree.of(document);
        if (old.stream()
                .anyMatch(node -> tree.pathTo(node.id()).size() - 1 + Hierarchy.depthOf(piece) > SceneNode.MAX_DEPTH)) {
            throw new FacetException("objects can be nested at most " + SceneNode.MAX_DEPTH + " deep");
        }
        TransformTargets replaced = new TransformTargets(document, old);
        Copies.checkRoom(new TransformTargets(document, List.of(piece)), old.size());
        Document rest = fresh ? document.replacingNode(piece.id(), List.of()) : document;
        Replacement replacement = new Replacement(document, piece, new Copies(rest), monitor);
        Vec3 ownTurn = fresh ? piece.get(SceneNode.ROTATION) : Vec3.ZERO;
        Document result = rest.changingNodes(replaced.ids(), node -> {
            monitor.progress(0);
            return replacement.inPlaceOf(node, ownTurn);
        });
        replacement.placer.report();
        return ParamPaths.followRenames(rest, Hierarchy.withoutModelsOf(old, result))
                .withSelection(Selection.on(replaced.lead().id()).withObjects(replaced.ids()));
    }

    private SceneNode inPlaceOf(SceneNode old, Vec3 ownTurn) {
        // The scale of a mesh makes up for its units, and means nothing to another piece.
        Vec3 scale = (old.holdsVoxels() && piece.holdsVoxels() ? old : piece).get(SceneNode.SCALE);
        Matrix4d shape = new Transform(Vec3.ZERO, ownTurn, scale).toMatrix();
        Vec3 turn = old.get(SceneNode.ROTATION);
        // A mesh file may be stood up by quarter turns, which would lay another piece down.
        boolean stoodUp = turn.y() % 90 == 0
                && turn.z() % 90 == 0
                && old.subtree()
                        .anyMatch(node -> node.mesh()
                                .filter(mesh -> mesh.recipe().isEmpty())
                                .isPresent());
        Vec3 tilt = stoodUp ? turn.with(0, 0) : Vec3.ZERO;
        Vec3 base = ownBoxOf(old)
                .transformed(new Transform(Vec3.ZERO, tilt, old.get(SceneNode.SCALE)).toMatrix())
                .base();
        Vec3 exact = base.minus(ownBox.transformed(shape).base());
        boolean whole = piece.holdsVoxels() && Extents.isOnGrid(document, old);
        shape.setTranslation(Vec3.ofAxes(axis -> whole ? Math.rint(exact.get(axis)) : exact.get(axis))
                .toJoml());
        SceneNode copy = copies.copy(piece, id -> id);
        Map<String, Track> tracks = new HashMap<>(Keys.of(piece).tracks());
        tracks.keySet().removeAll(KEPT_TRACKS);
        tracks.putAll(Keys.of(old).tracks().entrySet().stream()
                .filter(track -> KEPT_TRACKS.contains(track.getKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        ParamValues values =
                old.values().with(SceneNode.NAME, copy.name()).with(SceneNode.SHADER, copy.get(SceneNode.SHADER));
        return Keyframes.throughout(
                new Keys(tracks).on(new SceneNode(old.id(), values, copy.components(), copy.children())), node -> {
                    Transform place = new Transform(
                            node.get(SceneNode.POSITION),
                            node.get(SceneNode.ROTATION).minus(tilt),
                            Vec3.ONE);
                    // With the piece's mirror, so that the fit keeps it on the same axis.
                    return placer.place(
                            node.with(SceneNode.SCALE, scale), place.toMatrix().mul(shape));
                });
    }

    /** In the node's own space. */
    private Bounds ownBoxOf(SceneNode node) {
        return new TransformTargets(document, List.of(node))
                .boundsAlong(Extents.worldOf(document, node).invertAffine(new Matrix4d()));
    }
}
