package facet.model.document.stamp;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.document.arrange.Copies;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Sets stamps down as objects that share their voxels. */
public final class StampInstances {
    /** The point of a stamp that turns leave in place. */
    private static final Vec3 HANDLE = new Vec3(0.5, 0, 0.5);

    private final Copies copies;
    private final IdentityHashMap<Stamp, SceneNode> originals = new IdentityHashMap<>();
    private final Monitor monitor;
    private Document document;

    /** @param document has the palette of the stamps */
    public StampInstances(Document document, Monitor monitor) {
        this.document = document;
        this.monitor = monitor;
        this.copies = new Copies(document);
    }

    /** @param toParent takes the stamp's cells to the space that the object will lie in */
    public SceneNode objectOf(Stamp stamp, Matrix4dc toParent) {
        SceneNode original =
                originals.computeIfAbsent(stamp, any -> stamp.original().orElseGet(() -> nodeOf(stamp)));
        Matrix4d matrix = toParent.mul(original.transform().toMatrix(), new Matrix4d());
        GridTransform grid = GridTransform.nearest(matrix);
        return copies.copy(original, id -> id)
                .withTransform(grid.matches(matrix) ? Transform.of(grid) : Transform.nearest(matrix), monitor);
    }

    /** Adds pieces that lie on some ground to the group of a name, which is made if there is none. They keep their own size. */
    public Document grouped(List<Scatter.Piece> pieces, ScatterGround ground, String name) {
        Copies.checkRoom(document, (double) pieces.stream()
                .mapToLong(piece -> piece.stamp()
                        .original()
                        .map(node -> node.subtree().count())
                        .orElse(1L))
                .sum());
        Optional<SceneNode> known = group(document, name);
        if (known.isPresent() && document.isLocked(known.get().id())) {
            throw new FacetException("'" + name + "' is locked");
        }
        Vec3 middle = Bounds.enclosing(
                        pieces.stream().map(piece -> piece.place().step().corner()))
                .center();
        SceneNode group = known.orElseGet(() -> copies.copy(SceneNode.named(0, name), id -> id)
                .withPosition(Cell.containing(middle.asPointIn(ground.world())).corner(), monitor));
        Matrix4d toGroup = known.map(node -> NodeTree.of(document).worldOf(node.id()))
                .orElseGet(group.transform()::toMatrix)
                .invertAffine();
        List<SceneNode> children = new ArrayList<>(group.children());
        for (Scatter.Piece piece : pieces) {
            monitor.progress((double) (children.size() - group.children().size()) / pieces.size());
            Matrix4d world = ground.worldOf(piece);
            Vec3 foot = HANDLE.asPointIn(world);
            world.normalize3x3().setTranslation(0, 0, 0).determineProperties();
            world.setTranslation(foot.minus(HANDLE.asDirectionIn(world)).toJoml());
            children.add(objectOf(piece.stamp(), toGroup.mul(world, new Matrix4d())));
        }
        SceneNode grown = group.withChildren(children);
        return known.isPresent() ? document.withNode(grown) : document.withNodes(Lists.append(document.nodes(), grown));
    }

    /** The ids of the group of this name and of all in it; empty if there is none. */
    public static Set<Integer> membersOf(Document document, String group) {
        return SceneNode.idsWithin(group(document, group).stream().toList());
    }

    /** The object of this name, if it shows nothing of its own. */
    private static Optional<SceneNode> group(Document document, String name) {
        return Optional.ofNullable(NodeNames.of(document).get(name))
                .filter(node -> node.voxels().isEmpty() && node.mesh().isEmpty());
    }

    /** An equal model that the document has is used again, so a second stroke is linked to the first. */
    private SceneNode nodeOf(Stamp stamp) {
        VoxelModel model = stamp.voxels().model();
        int id = document.ownModelIds().stream()
                .filter(each -> document.model(each).equals(model))
                .findFirst()
                .orElseGet(document::nextModelId);
        document = document.models().containsKey(id) ? document : document.withModel(id, model);
        return SceneNode.named(0, stamp.name(), VoxelInstance.of(id));
    }
}
