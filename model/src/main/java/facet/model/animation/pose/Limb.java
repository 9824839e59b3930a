package facet.model.animation.pose;

import facet.model.document.ClipEdits;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.PivotPoint;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.key.EulerUnwrapping;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Quaterniond;

/**
 * The parts that turn when one is pulled: an upper and a lower bone, or a single part. Each turns about its pivot.
 *
 * @param chain from the shoulder or hip down to the part that is held. A third is a hand or a foot, which keeps its angle
 */
public record Limb(Document document, List<SceneNode> chain) {
    private static final double TINY = 1e-6;

    /** A limb goes up through parents that have no other child, and never takes in the top of a character. */
    public static Limb endingIn(Document document, SceneNode part, int mostParts) {
        List<SceneNode> path = NodeTree.of(document).pathTo(part.id());
        int first = path.size() - 1;
        while (first > 1
                && path.size() - first < mostParts
                && path.get(first - 1).children().size() == 1
                && path.get(first - 1).component(PivotPoint.class).isPresent()) {
            first--;
        }
        return new Limb(document, path.subList(first, path.size()));
    }

    /** Where the held part is pulled unless told otherwise: across its middle from its pivot, in world space. */
    public Vec3 tip() {
        SceneNode part = chain.get(chain.size() - 1);
        return Extents.ownOrTight(document, part).center().times(2).minus(Extents.originOf(document, part));
    }

    /**
     * Keys the turns that bring a point of the held part as near to a target as it can get. All is in world space.
     *
     * @param bend which way the knee or elbow points. Without one it stays on its side, and a straight limb bends as a leg or
     *     an arm would
     */
    public Document reaching(Vec3 held, Vec3 target, Optional<Vec3> bend) {
        Vec3 top = Extents.originOf(document, chain.get(0));
        if (chain.size() == 1) {
            return turned(document, chain.get(0), swing(held.minus(top), target.minus(top)));
        }
        Vec3 joint = Extents.originOf(document, chain.get(1));
        Vec3 end = chain.size() == 2 ? held : Extents.originOf(document, chain.get(2));
        Vec3 goal = end.plus(target.minus(held));
        double upper = joint.minus(top).length();
        double lower = end.minus(joint).length();
        if (Math.min(Math.min(upper, lower), goal.minus(top).length()) < TINY) {
            return turned(document, chain.get(0), swing(held.minus(top), target.minus(top)));
        }
        Vec3 along = goal.minus(top).unit();
        double reach = Math.max(
                Math.abs(upper - lower) + TINY,
                Math.min(upper + lower, goal.minus(top).length()));
        // By the law of cosines, the joint lies this far along the line to the goal.
        double forward = (reach * reach + upper * upper - lower * lower) / (2 * reach);
        Vec3 pole = bend.orElseGet(() ->
                poleOf(top, joint, end).asDirectionIn(new Matrix4d().rotation(swing(end.minus(top), along))));
        Vec3 side = pole.minus(along.times(pole.dot(along)));
        side = side.length() > TINY
                ? side.unit()
                : Vec3.of(along.toJoml()
                        .orthogonalizeUnit(along.toJoml().add(1, 2, 3))
                        .cross(along.toJoml())
                        .normalize());
        Vec3 bent = top.plus(along.times(forward))
                .plus(side.times(Math.sqrt(Math.max(0, upper * upper - forward * forward))));
        Quaterniond first = swing(joint.minus(top), bent.minus(top));
        Quaterniond second = swing(
                Vec3.of(first.transform(end.minus(joint).toJoml())),
                top.plus(along.times(reach)).minus(bent));
        Document result = turned(turned(document, chain.get(0), first), chain.get(1), second);
        return chain.size() == 2
                ? result
                : turned(
                        result,
                        chain.get(2),
                        second.mul(first, new Quaterniond()).invert());
    }

    /** A limb that rests on the ground is a leg, whose knee points to the front. An elbow points back. */
    private Vec3 poleOf(Vec3 top, Vec3 joint, Vec3 end) {
        Document resting = ClipEdits.atRest(document);
        boolean posed = !resting.node(chain.get(1).id())
                .orElseThrow()
                .get(SceneNode.ROTATION)
                .equals(chain.get(1).get(SceneNode.ROTATION));
        Vec3 line = end.minus(top).unit();
        Vec3 out = joint.minus(top).minus(line.times(joint.minus(top).dot(line)));
        if (posed && out.length() > 0.05 * joint.minus(top).length()) {
            return out;
        }
        SceneNode root = NodeTree.of(resting).pathTo(chain.get(0).id()).get(0);
        Bounds whole = Extents.around(resting, root);
        boolean isLeg = Extents.around(resting, chain.get(0)).min().y()
                < whole.min().y() + 0.1 * whole.size().y();
        return new Vec3(0, 0, isLeg ? 1 : -1).asDirectionIn(Extents.worldOf(document, chain.get(0)));
    }

    private static Quaterniond swing(Vec3 from, Vec3 to) {
        return Math.min(from.length(), to.length()) < TINY
                ? new Quaterniond()
                : new Quaterniond().rotationTo(from.unit().toJoml(), to.unit().toJoml());
    }

    /** @param turn in world space, about the part's pivot */
    private static Document turned(Document document, SceneNode part, Quaterniond turn) {
        SceneNode node = document.node(part.id()).orElseThrow();
        Matrix4d parent = PosedScene.parentWorld(document, node.id());
        Matrix4d local = parent.invertAffine(new Matrix4d())
                .rotate(turn)
                .mul(parent)
                .mul(node.transform().toMatrix());
        Vec3 near =
                EulerUnwrapping.nearest(node.transform().nearestLike(local).rotation(), node.get(SceneNode.ROTATION));
        NumberType range = SceneNode.ROTATION.type().range().orElseThrow();
        Vec3 angles = Vec3.ofAxes(axis -> range.clamp(Math.rint(100 * near.get(axis)) / 100));
        return document.withNode(PoseKeys.withKey(
                node, SceneNode.ROTATION, angles, node.values().text(SceneNode.ROTATION), document.time()));
    }
}
