package facet.model.command.scene;

import facet.model.base.FacetException;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.Keys;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.document.arrange.Hierarchy;
import facet.model.document.arrange.TransformTargets;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.List;
import java.util.stream.Stream;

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
        FRONT
    }

    public static final Param<Place> AT = Param.choice("at", Place.TOP)
            .help("The middle of this side of its box: the top for a leg, the left or right for a door");
    public static final Param<Vec3> OFFSET =
            Param.of("offset", VectorType.POSITION, Vec3.ZERO).unit("cells").help("From there, along the world's axes");

    public static final Command PIVOT = Command.edit(
            Schema.of("node.pivot", "Set pivot", NodeCommands.NODE, AT, OFFSET),
            "Puts an object in a group that stands at its pivot, to be turned in its place. A group's own pivot is moved",
            PivotCommand::place);

    private PivotCommand() {}

    private static Document place(Document document, Call call) {
        SceneNode node = NodeCommands.target(document, call);
        TransformTargets target = new TransformTargets(document, List.of(node)).unlocked();
        Vec3 point = pointOf(Extents.tight(document, node), call.get(AT)).plus(call.get(OFFSET));
        boolean isGroup = !node.children().isEmpty()
                && node.without(ForeignData.class).components().stream().allMatch(Keys.class::isInstance);
        Document grouped = isGroup ? document : Hierarchy.group(target, node.name() + " pivot", call.monitor());
        SceneNode group = isGroup ? node : grouped.activeNode().orElseThrow();
        if (Stream.concat(Stream.of(group), group.children().stream())
                .anyMatch(each -> Keys.of(each).tracks().containsKey(SceneNode.POSITION.key()))) {
            throw new FacetException(
                    "the position of '" + node.name() + "' or of a part of it has keys; set the pivot before those");
        }
        Vec3 shift = point.asPointIn(NodeTree.of(grouped).worldOf(group.id()).invertAffine());
        List<SceneNode> children = group.children().stream()
                .map(child -> child.withPosition(child.get(SceneNode.POSITION).minus(shift), call.monitor()))
                .toList();
        return grouped.withNode(
                group.withPosition(shift.asPointIn(group.transform().toMatrix()), call.monitor())
                        .withChildren(children));
    }

    private static Vec3 pointOf(Bounds box, Place place) {
        return switch (place) {
            case MIDDLE -> box.center();
            case LEFT -> box.center().with(0, box.min().x());
            case RIGHT -> box.center().with(0, box.max().x());
            case BOTTOM -> box.base();
            case TOP -> box.center().with(1, box.max().y());
            case BACK -> box.center().with(2, box.min().z());
            case FRONT -> box.center().with(2, box.max().z());
        };
    }
}
