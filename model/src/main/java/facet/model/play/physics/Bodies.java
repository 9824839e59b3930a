package facet.model.play.physics;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.play.game.WorldSettings;
import facet.model.play.section.Games;
import java.util.List;
import java.util.Optional;

/** The features of physics, and what can be wrong with them. */
public final class Bodies {

    private Bodies() {}

    /** What would keep Play from starting, each naming its object. */
    public static List<String> problems(Document document) {
        return document.allNodes()
                .flatMap(node -> Body.of(node)
                        .flatMap(Bodies::problem)
                        .map(problem -> "body '" + NodeNames.nameOf(document, node.id()) + "': " + problem)
                        .stream())
                .toList();
    }

    /** Why a body cannot be simulated, if it cannot. */
    public static Optional<String> problem(Body body) {
        if (body.get(Body.SHAPE) != Body.Shape.PLANE) {
            return Optional.empty();
        }
        if (body.get(Body.NORMAL).length() < 1e-6) {
            return Optional.of("the normal of its plane has no length");
        }
        return body.get(Body.KIND) == Body.Kind.DYNAMIC
                ? Optional.of("an endless plane cannot be dynamic")
                : Optional.empty();
    }

    /** What to tell someone whose dynamic bodies would fall for ever. */
    public static Optional<String> nothingToLandOn(Document document) {
        List<Body> solid = document.allNodes()
                .flatMap(node -> Body.of(node).stream())
                .filter(body -> !body.get(Body.TRIGGER))
                .toList();
        boolean falls = Games.of(document).get(WorldSettings.SCENERY) != WorldSettings.Scenery.ALL
                && Games.of(document).get(WorldSettings.GRAVITY).length() > 0
                && solid.stream().allMatch(body -> body.get(Body.KIND) == Body.Kind.DYNAMIC)
                && solid.stream().anyMatch(body -> body.get(Body.GRAVITY_SCALE) != 0);
        return falls
                ? Optional.of(
                        "dynamic bodies have nothing to land on: make a floor static, or choose Play > Physics > Bodies land on everything (physics.scenery=all)")
                : Optional.empty();
    }

    /** The body of a root, with a collider that has sizes of its own. It warns if that is only a box round the true one. */
    public static Body explicit(Document document, SceneNode root, Body body, Monitor losses) {
        if (body.get(Body.SHAPE) != Body.Shape.AUTO && body.get(Body.SHAPE) != Body.Shape.FITTED) {
            return body;
        }
        List<ColliderPart> parts = Colliders.of(document, root, body, root.get(SceneNode.SCALE)).stream()
                .flatMap(ColliderPart::simple)
                .toList();
        Bounds box = ColliderPart.boundsOf(parts);
        Body placed = body.with(Body.OFFSET, Transform.tidyPosition(box.center()));
        if (parts.size() == 1 && parts.get(0).shape() instanceof ColliderShape.Capsule ball) {
            return placed.with(Body.SHAPE, Body.Shape.SPHERE).with(Body.RADIUS, ball.radius());
        }
        if (parts.size() > 1
                || !(parts.get(0).shape() instanceof ColliderShape.Box only
                        && only.size().minus(box.size()).length() < 1e-6)) {
            losses.warn("the format has only simple colliders, so other readers will see a box round some");
        }
        return placed.with(Body.SHAPE, Body.Shape.BOX).with(Body.SIZE, Transform.tidyPosition(box.size()));
    }
}
