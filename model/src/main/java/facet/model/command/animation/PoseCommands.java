package facet.model.command.animation;

import facet.model.animation.pose.Limb;
import facet.model.animation.pose.PoseKeys;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.NodeCommands;
import facet.model.document.ClipEdits;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import facet.model.shader.Clock;
import java.util.List;

/** Commands that pose a character made of parts. They set keys at the present time, in the chosen clip. */
public final class PoseCommands {
    public static final Param<Double> FROM =
            Param.required("from", Clock.SECONDS.type()).unit("s").help("The time of the pose");
    public static final Param<String> CLIP =
            Param.optional("clip", new TextType(false)).help("The clip that it is in; the chosen one if left out");
    public static final Param<Boolean> MIRRORED = Param.bool("mirrored", false).help("Change left for right");
    public static final Param<Vec3> TO =
            Param.required("to", VectorType.POSITION).help("Where the point is to go, in the world");
    public static final Param<Vec3> HELD = Param.optional("held", VectorType.POSITION)
            .help("The point of the part that is pulled, in the world; its far end if left out");
    public static final Param<Boolean> ALONE =
            Param.bool("alone", false).help("Turn only this part, and not the limb above it");

    private static final Param<Vec3> BEND = Param.optional("bend", VectorType.POSITION)
            .help("The direction in which the knee or elbow points, such as 0,0,1");

    public static final Command KEY = Command.edit(
            Schema.of("pose.key", "Key pose", NodeCommands.NODE),
            "Gives every part of a character a key for its present pose",
            (document, call) -> PoseKeys.keyed(document, parts(document, call)));

    public static final Command COPY = Command.edit(
            Schema.of("pose.copy", "Paste pose", FROM, CLIP, MIRRORED, NodeCommands.NODE),
            "Gives a character the pose that it has at another time, or in another clip",
            (document, call) -> PoseKeys.copied(
                    document,
                    parts(document, call),
                    Keyframes.at(
                            ClipEdits.choose(
                                    document,
                                    call.find(CLIP).orElse(document.timeline().chosen())),
                            call.get(FROM)),
                    call.get(MIRRORED)));

    public static final Command MIRROR = Command.edit(
            Schema.of("pose.mirror", "Mirror pose", NodeCommands.NODE),
            "Changes left for right in a character's present pose",
            (document, call) -> PoseKeys.copied(document, parts(document, call), document, true));

    public static final Command RESET = Command.edit(
            Schema.of("pose.reset", "Go to rest pose", NodeCommands.NODE),
            "Gives a character the pose that it has where no clip moves it",
            (document, call) -> PoseKeys.copied(document, parts(document, call), ClipEdits.atRest(document), false));

    public static final Command KEEP = Command.edit(
            Schema.of("pose.keep", "Use as rest pose", NodeCommands.NODE),
            "Makes a character's present pose the one that it has where no clip moves it",
            (document, call) -> PoseKeys.asRest(document, parts(document, call)));

    public static final Command REACH = Command.edit(
            Schema.of("pose.reach", "Pose limb", TO, HELD, ALONE, BEND, NodeCommands.NODE),
            "Bends an arm or a leg of two bones so that its end reaches a point, or points a single part at it",
            (document, call) -> {
                Limb limb = Limb.endingIn(document, NodeCommands.unlocked(document, call), call.get(ALONE) ? 1 : 3);
                return limb.reaching(call.find(HELD).orElseGet(limb::tip), call.get(TO), call.find(BEND));
            });

    public static final List<Command> ALL = List.of(KEY, COPY, MIRROR, RESET, KEEP, REACH);

    private PoseCommands() {}

    private static List<SceneNode> parts(Document document, Call call) {
        return PoseKeys.partsAround(
                document, NodeCommands.targets(document, call).ids());
    }
}
