package facet.model.command.scene;

import facet.model.base.Labels;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.voxel.SelectionCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Alignment;
import facet.model.document.arrange.Dropping;
import facet.model.document.arrange.Hierarchy;
import facet.model.document.arrange.Pivot;
import facet.model.document.arrange.TransformSpace;
import facet.model.document.arrange.TransformTargets;
import facet.model.document.query.Overlaps;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NamesType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Commands that select, group and place objects. Unless one is named, they work on the selected ones, or else the active one. */
public final class ArrangeCommands {
    public static final Param<List<String>> NODES =
            Param.of("nodes", new NamesType(), List.of()).help("The objects' names; none if left out");
    public static final Param<String> ACTIVE = Param.optional("active", new TextType(false))
            .help("The object to make active; the last of them if left out");
    public static final Param<String> PARENT =
            Param.optional("parent", new TextType(false)).help("What they go into; the top level if left out");
    public static final Param<String> BEFORE = Param.optional("before", new TextType(false))
            .help("The child that they are listed in front of; last if left out");
    public static final Param<String> GROUP_NAME =
            Param.of("name", new TextType(false), "Group").help("What to call it");
    public static final Param<Vec3> DISTANCE = NodeCommands.DISTANCE;
    public static final Param<Double> ANGLE =
            Param.number("angle", 45, -3600, 3600).unit("°").help("By the right-hand rule");
    public static final Param<Vec3> FACTORS = Param.of("by", SceneNode.SCALE.type(), Vec3.ONE)
            .help("How many times larger along each axis; a negative number mirrors");
    public static final Param<TransformSpace> SPACE = NodeCommands.SPACE;
    public static final Param<Pivot> PIVOT = Param.choice("pivot", Pivot.AUTO)
            .label("About")
            .help(
                    "Their shared middle, the point under it, or each one's own pivot. Auto takes the pivots if all have one");
    public static final Param<Boolean> GROUND =
            Param.bool("ground", false).help("Pass through other objects, to height 0");
    public static final Param<Axis> ALONG = Param.choice("axis", Axis.X).help("The world's axis that they move along");
    public static final Param<Alignment.Edge> EDGE =
            Param.choice("edge", Alignment.Edge.MIDDLE).help("Their low sides, their middles or their high sides");
    public static final Param<Boolean> TO_ACTIVE =
            Param.bool("toActive", false).help("Leave the active object where it is, and bring the others to it");
    public static final Param<Double> GAP = Param.optional("gap", new NumberType(-1e6, 1e6, 1))
            .unit("cells")
            .help("The room between neighbours; if left out, the two ends stay");

    public static final Param<Boolean> BOXES =
            Param.bool("boxes", false).help("Compare only the boxes around them, not their voxels and triangles");

    public static final Command SELECT = new Command(
            Schema.of(Invocation.SELECT_OBJECTS, "Select objects", NODES, ACTIVE),
            "Chooses the objects that later commands work on together",
            (history, call) -> {
                Document document = history.document();
                List<Integer> ids = call.get(NODES).stream()
                        .map(name -> NodeNames.find(document, name).id())
                        .toList();
                return history.selecting(
                        Set.copyOf(ids),
                        named(document, call, ACTIVE)
                                .map(SceneNode::id)
                                .orElse(ids.isEmpty() ? document.selection().node() : ids.get(ids.size() - 1)));
            });

    public static final Command SELECT_ALL = new Command(
            Schema.of("node.selectAll", "Select all objects"),
            "Selects every object that shows and holds nothing locked",
            ArrangeCommands::selectAll);

    public static final Command REPARENT = onTargets(
            Schema.of("node.reparent", "Rearrange", NodeCommands.NODE, PARENT, BEFORE),
            "Rearrange",
            "Puts objects inside another, or elsewhere in the list; they stay where they are in the world",
            (targets, call) -> Hierarchy.reparent(
                    targets,
                    named(targets.document(), call, PARENT).map(SceneNode::id).orElse(NodeTree.TOP),
                    named(targets.document(), call, BEFORE),
                    call.monitor()));

    public static final Command GROUP = onTargets(
            Schema.of("node.group", "Group", NodeCommands.NODE, GROUP_NAME),
            "Group",
            "Puts objects inside a new, empty one, which moves them together",
            (targets, call) -> Hierarchy.group(targets, call.get(GROUP_NAME), call.monitor()));

    public static final Command UNGROUP = onTargets(
            Schema.of("node.ungroup", "Ungroup", NodeCommands.NODE),
            "Ungroup",
            "Lifts out what is inside an object, and removes it if that was all it held",
            (targets, call) -> Hierarchy.ungroup(targets, call.monitor()));

    public static final Command TRANSLATE = onTargets(
            Schema.of("node.translate", "Move by a distance", NodeCommands.NODE, DISTANCE, SPACE, NodeCommands.FOLLOW),
            "Move",
            "Moves objects by any distance",
            (targets, call) -> {
                Vec3 shift = NodeCommands.shiftOf(targets, call);
                return targets.shifted(node -> shift, call.monitor());
            });

    public static final Command ROTATE = onTargets(
            Schema.of(
                    "node.rotate", "Turn by an angle", NodeCommands.NODE, SelectionCommands.AXIS, ANGLE, SPACE, PIVOT),
            "Turn",
            "Turns objects by any angle",
            (targets, call) -> targets.changed(
                    Transform.turning(call.get(SelectionCommands.AXIS), call.get(ANGLE)),
                    call.get(SPACE),
                    call.get(PIVOT),
                    call.monitor()));

    public static final Command SCALE = onTargets(
            Schema.of("node.scale", "Scale by a factor", NodeCommands.NODE, FACTORS, SPACE, PIVOT),
            "Scale",
            "Makes objects larger or smaller, without changing their voxels or triangles",
            (targets, call) -> targets.changed(
                    new Transform(Vec3.ZERO, Vec3.ZERO, call.get(FACTORS)),
                    call.get(SPACE),
                    call.get(PIVOT),
                    call.monitor()));

    public static final Command DROP = onTargets(
            Schema.of("node.drop", "Drop", NodeCommands.NODE, GROUND),
            "Drop",
            "Lets objects down onto what lies beneath them, or else the ground",
            (targets, call) -> call.get(GROUND)
                    ? Dropping.toGround(targets, call.monitor())
                    : Dropping.ontoSupports(targets, call.monitor()));

    public static final Command ALIGN = onTargets(
            Schema.of("node.align", "Align", ALONG, EDGE, TO_ACTIVE),
            "Align",
            "Lines up the selected objects' sides or middles",
            (targets, call) -> new Alignment(targets, call.get(ALONG), call.monitor())
                    .aligned(call.get(EDGE), call.get(TO_ACTIVE)));

    public static final Command DISTRIBUTE = onTargets(
            Schema.of("node.distribute", "Distribute", ALONG, GAP),
            "Distribute",
            "Gives the selected objects equal gaps",
            (targets, call) -> new Alignment(targets, call.get(ALONG), call.monitor()).spaced(call.find(GAP)));

    public static final Command OVERLAPS = new Command(
            Schema.of("node.overlaps", "Find overlapping objects", BOXES),
            "Selects the objects that run into each other, and lists the pairs as warnings",
            ArrangeCommands::findOverlaps);

    /** A log cannot be read past this many. */
    private static final int MOST_PAIRS_LISTED = 100;

    public static final List<Command> ALL = List.of(
            SELECT, SELECT_ALL, OVERLAPS, REPARENT, GROUP, UNGROUP, TRANSLATE, ROTATE, SCALE, DROP, ALIGN, DISTRIBUTE);

    private ArrangeCommands() {}

    /** @param verb starts the undo step's name, which goes on to say what was worked on */
    private static Command onTargets(
            Schema schema, String verb, String help, BiFunction<TransformTargets, Call, Document> edit) {
        return new Command(schema, help, (history, call) -> {
            TransformTargets targets =
                    NodeCommands.targets(history.document(), call).unlocked();
            return history.record(verb + " " + targets.label(), edit.apply(targets, call), call.line(), call.gesture());
        });
    }

    private static Optional<SceneNode> named(Document document, Call call, Param<String> param) {
        return call.find(param).map(name -> NodeNames.find(document, name));
    }

    private static History selectAll(History history, Call call) {
        Document document = history.document();
        List<NodePose> poses = NodePose.allOf(document);
        Set<Integer> holdingLocked = NodeTree.of(document)
                .ancestorsOf(poses.stream()
                        .filter(NodePose::locked)
                        .map(pose -> pose.node().id())
                        .toList());
        Set<Integer> free = poses.stream()
                .filter(pose -> pose.visible() && !pose.locked())
                .map(pose -> pose.node().id())
                .filter(id -> !holdingLocked.contains(id))
                .collect(Collectors.toSet());
        return selecting(
                history,
                NodeTree.of(document).outermost(free).stream()
                        .map(SceneNode::id)
                        .toList());
    }

    private static History findOverlaps(History history, Call call) {
        Document document = history.document();
        PosedScene scene = PosedScene.of(document).shown();
        Iterator<Overlaps.Pair> pairs = (call.get(BOXES)
                        ? Overlaps.boxes(scene)
                        : Overlaps.detailed(scene, Overlaps.BUDGET, call.monitor()))
                .iterator();
        Set<Integer> found = new LinkedHashSet<>();
        List<String> listed = new ArrayList<>();
        long count = 0;
        while (pairs.hasNext()) {
            call.monitor().progress(0);
            Overlaps.Pair pair = pairs.next();
            found.addAll(List.of(pair.first().node(), pair.second().node()));
            if (count++ < MOST_PAIRS_LISTED) {
                listed.add("'" + NodeNames.nameOf(document, pair.first().node())
                        + (pair.detailedSkipped() ? "' may overlap '" : "' overlaps '")
                        + NodeNames.nameOf(document, pair.second().node())
                        + (pair.detailedSkipped()
                                ? "': their boxes do, and they have too many triangles to compare"
                                : "'"));
            }
        }
        listed.forEach(call.monitor()::warn);
        if (count != 1) {
            call.monitor()
                    .warn(
                            count == 0
                                    ? "no objects overlap"
                                    : Labels.count(count, "pair") + " of objects overlap"
                                            + (count > listed.size()
                                                    ? "; the first " + listed.size() + " are listed"
                                                    : ""));
        }
        return selecting(history, List.copyOf(found));
    }

    private static History selecting(History history, List<Integer> ids) {
        return history.selecting(Set.copyOf(ids), history.document().selection().activeAmong(ids));
    }
}
