package facet.model.command.scene;

import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.ClipEdits;
import facet.model.document.Document;
import facet.model.document.PivotPoint;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.document.arrange.TransformTargets;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;

/** Chooses the point that an object turns and grows about. */
public final class PivotCommand {
    /** The middle of an object's box, or of one of its sides. */
    public enum Place {
        TOP,
        BOTTOM,
        MIDDLE,
        LEFT,
        RIGHT,
        BACK,
        FRONT,
        /** Takes the pivot away. */
        NONE
    }

    public static final Param<Place> AT = Param.choice("at", Place.TOP)
            .help(
                    "The middle of this side of its box: the top for a leg, the left or right for a door. None takes the pivot away");
    public static final Param<Vec3> OFFSET =
            Param.of("offset", VectorType.POSITION, Vec3.ZERO).unit("cells").help("From there, along the world's axes");

    public static final Param<Vec3> POINT = Param.optional("point", VectorType.POSITION)
            .help("In place of those two: the point itself, in the object's own cells");

    public static final Command PIVOT = Command.edit(
            Schema.of("node.pivot", "Set pivot", NodeCommands.NODE, AT, OFFSET, POINT),
            "Gives each object the point that it turns about, and leaves it where it is",
            PivotCommand::place);

    private PivotCommand() {}

    /** Those that the line names, or else all that are selected, even within each other. */
    private static Document place(Document document, Call call) {
        TransformTargets outermost = NodeCommands.targets(document, call).unlocked();
        Set<Integer> ids = call.find(NodeCommands.NODE).isPresent()
                ? outermost.ids()
                : document.selection().chosen();
        // Sides are those of the rest pose, so that a leg in mid-stride has its top at the hip.
        Document resting = document.timeline().hasNamedClips() ? ClipEdits.atRest(document) : document;
        return document.changingNodes(ids, node -> {
            SceneNode measured = resting.node(node.id()).orElseThrow();
            Vec3 point = pointOf(Extents.ownOrTight(resting, measured), call.get(AT))
                    .plus(call.get(OFFSET))
                    .asPointIn(Extents.worldOf(resting, measured).invertAffine(new Matrix4d()));
            Vec3 tidy = Vec3.ofAxes(axis -> Math.rint(1e4 * point.get(axis)) / 1e4);
            return PivotPoint.placed(
                    node,
                    call.find(POINT).or(() -> Optional.of(tidy).filter(any -> call.get(AT) != Place.NONE)),
                    call.monitor());
        });
    }

    private static Vec3 pointOf(Bounds box, Place place) {
        return switch (place) {
            case MIDDLE, NONE -> box.center();
            case LEFT -> box.center().with(0, box.min().x());
            case RIGHT -> box.center().with(0, box.max().x());
            case BOTTOM -> box.base();
            case TOP -> box.center().with(1, box.max().y());
            case BACK -> box.center().with(2, box.min().z());
            case FRONT -> box.center().with(2, box.max().z());
        };
    }
}
