package facet.model.command.scene;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.camera.Camera;
import facet.model.camera.FocalLength;
import facet.model.camera.Viewpoint;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VisibleScene;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import java.util.List;
import java.util.Optional;

/** Commands on the cameras and bookmarks of the scene. What they are not told, they take from the document's view. */
public final class CameraCommands {
    public static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it");
    public static final Param<Vec3> POSITION =
            Param.optional("position", VectorType.POSITION).help("Where the eye is, in world space");
    public static final Param<Vec3> TARGET = Param.optional("target", VectorType.POSITION)
            .help("The point that it looks at, in place of a rotation and a distance");
    public static final Param<Vec3> ROTATION = SceneNode.ROTATION.asOptional();
    public static final Param<Double> DISTANCE = CameraLens.DISTANCE.asOptional();
    public static final Param<Double> VIEW_ANGLE = CameraLens.VIEW_ANGLE.asOptional();
    public static final Param<Double> MM = Param.optional("mm", FocalLength.RANGE)
            .label("Focal length")
            .help("The lens in full-frame millimetres, in place of an angle");
    public static final Param<Boolean> ORTHOGRAPHIC = CameraLens.ORTHOGRAPHIC.asOptional();
    public static final Param<Double> NEAR = CameraLens.NEAR.asOptional();
    public static final Param<Double> FAR = CameraLens.FAR.asOptional();
    public static final Param<Boolean> OF_VIEW =
            Param.bool("view", false).help("Change the view's lens, not a camera's");
    public static final Param<String> CAMERA = Param.required("name", new TextType(false))
            .help("A camera, a bookmark, or iso, front, back, left, right, top or bottom");

    public static final List<Param<?>> VIEW =
            List.of(POSITION, TARGET, ROTATION, DISTANCE, VIEW_ANGLE, MM, ORTHOGRAPHIC);

    /** The shape of picture for which a view that fits itself is placed. */
    private static final double ASPECT = 16.0 / 9;

    public static final Command ADD = Command.edit(
            new Schema("add.camera", "New camera", Lists.concat(Lists.concat(List.of(NAME), VIEW), List.of(NEAR, FAR))),
            "Adds a camera and makes it active. Unless told otherwise it shows what the view does",
            CameraCommands::add);
    public static final Command PLACE = Command.edit(
            new Schema("camera.place", "Move camera to view", Lists.concat(List.of(NodeCommands.NODE), VIEW)),
            "Gives a camera the place and lens of the view, or those that are given",
            (document, call) -> document.withNode(
                    SceneCameras.showing(document, NodeCommands.unlocked(document, call), wanted(document, call))));
    public static final Command BOOKMARK = Command.edit(
            new Schema("camera.bookmark", "Bookmark view", Lists.concat(List.of(NAME), VIEW)),
            "Remembers the view as a hidden camera. A bookmark of the same name is replaced",
            CameraCommands::bookmark);
    public static final Command LENS = Command.edit(
            Schema.of("camera.lens", "Change lens", NodeCommands.NODE, OF_VIEW, VIEW_ANGLE, MM),
            "Sets the lens of a camera or of the view, in degrees or millimetres",
            CameraCommands::changeLens);
    public static final Command USE = Command.edit(
            Schema.of("camera.use", "Take view from camera", CAMERA),
            "Makes the document's view that of a camera or a bookmark",
            (document, call) -> document.withView(SceneCameras.viewpoint(document, call.get(CAMERA))));

    public static final List<Command> ALL = List.of(ADD, PLACE, BOOKMARK, LENS, USE);

    private CameraCommands() {}

    /** A line of {@link #ADD}, {@link #PLACE} or {@link #BOOKMARK} that spells out a placed view. */
    public static Invocation lineFor(Command command, Viewpoint view) {
        SceneNode camera = SceneCameras.showing(
                Document.EMPTY, SceneNode.named(1, "Camera", new CameraLens(CameraLens.SCHEMA.defaults())), view);
        return command.line()
                .with(POSITION, camera.get(SceneNode.POSITION))
                .with(ROTATION, camera.get(SceneNode.ROTATION))
                .with(DISTANCE, SceneCameras.lensOf(camera).get(CameraLens.DISTANCE))
                .with(VIEW_ANGLE, view.get(Viewpoint.VIEW_ANGLE))
                .with(ORTHOGRAPHIC, view.get(Viewpoint.ORTHOGRAPHIC));
    }

    private static Document add(Document document, Call call) {
        Viewpoint view = wanted(document, call);
        ParamValues lens = Arguments.over(depthRangeFor(document, view), call);
        SceneNode node = SceneNode.named(
                document.nextNodeId(),
                NodeNames.unused(document, call.find(NAME).orElse("Camera")),
                new CameraLens(lens));
        return document.withNodes(Lists.append(document.nodes(), SceneCameras.showing(document, node, view)))
                .withSelection(Selection.on(node.id()));
    }

    /** The usual near and far, or other powers of ten where those would cut the scene off or waste its depth. */
    private static ParamValues depthRangeFor(Document document, Viewpoint view) {
        Bounds stage = PosedScene.of(document).shown().stage();
        double away = stage.center().minus(view.eye()).length() + stage.radius();
        double far = Math.pow(10, Math.ceil(Math.log10(away + Camera.STAGE_RADII * stage.radius())));
        far = Math.max(1, Math.min(1e9, far < 100 ? far : Math.max(far, 1000)));
        return CameraLens.SCHEMA.defaults().with(CameraLens.NEAR, far / 1e4).with(CameraLens.FAR, far);
    }

    /** It leaves the active object and the selection alone. */
    private static Document bookmark(Document document, Call call) {
        Viewpoint view = wanted(document, call);
        String name = call.find(NAME).orElseGet(() -> NodeNames.unused(document, "View"));
        SceneNode old = NodeNames.of(document).get(name);
        if (old != null && SceneCameras.isBookmark(old) && !document.isLocked(old.id())) {
            return document.withNode(SceneCameras.showing(document, old, view));
        }
        SceneNode node = SceneNode.named(
                        document.nextNodeId(),
                        NodeNames.unused(document, name),
                        new CameraLens(depthRangeFor(document, view).with(CameraLens.BOOKMARK, true)))
                .with(SceneNode.VISIBLE, false);
        return document.withNodes(Lists.append(document.nodes(), SceneCameras.showing(document, node, view)));
    }

    private static Document changeLens(Document document, Call call) {
        double angle = angleOf(call).orElseThrow(() -> new FacetException("give 'viewAngle' or 'mm'"));
        if (!call.get(OF_VIEW)) {
            SceneNode node = NodeCommands.unlocked(document, call);
            return document.withNode(
                    node.withComponent(SceneCameras.lensOf(node).with(CameraLens.VIEW_ANGLE, angle)));
        }
        if (call.find(NodeCommands.NODE).isPresent()) {
            throw new FacetException("give only one of 'node' and 'view'");
        }
        return document.withView(document.view().with(Viewpoint.VIEW_ANGLE, angle));
    }

    private static Optional<Double> angleOf(Call call) {
        if (call.find(VIEW_ANGLE).isPresent() && call.find(MM).isPresent()) {
            throw new FacetException("give only one of 'viewAngle' and 'mm'");
        }
        return call.find(VIEW_ANGLE).or(() -> call.find(MM).map(FocalLength::toAngle));
    }

    /** The document's view, changed by the arguments. Given a position and no direction, it looks at the view's target. */
    public static Viewpoint wanted(Document document, Call call) {
        if (call.find(TARGET).isPresent()
                && (call.find(ROTATION).isPresent() || call.find(DISTANCE).isPresent())) {
            throw new FacetException("give 'target', or 'rotation' and 'distance', but not both");
        }
        Viewpoint start = document.view()
                .with(Viewpoint.VIEW_ANGLE, angleOf(call).orElse(document.view().get(Viewpoint.VIEW_ANGLE)))
                .with(
                        Viewpoint.ORTHOGRAPHIC,
                        call.find(ORTHOGRAPHIC).orElse(document.view().get(Viewpoint.ORTHOGRAPHIC)));
        start = call.find(ROTATION).map(start::withAngles).orElse(start);
        Viewpoint view = VisibleScene.forExport(document).camera(start, ASPECT).viewpoint();
        if (call.find(TARGET).isEmpty()
                && (call.find(ROTATION).isPresent() || call.find(POSITION).isEmpty())) {
            Viewpoint backed = view.with(Viewpoint.DISTANCE, call.find(DISTANCE).orElse(view.get(Viewpoint.DISTANCE)));
            return backed.standingAt(call.find(POSITION).orElse(backed.eye()), backed.get(Viewpoint.DISTANCE));
        }
        Vec3 eye = call.find(POSITION).orElse(view.eye());
        Vec3 along = call.find(TARGET).orElse(view.get(Viewpoint.TARGET)).minus(eye);
        if (along.length() < 1e-9) {
            throw new FacetException("the camera would stand on its target");
        }
        Vec3 angles = new Vec3(
                Math.atan2(0.0 - along.x(), 0.0 - along.z()),
                Math.atan2(along.y(), Math.hypot(along.x(), along.z())),
                0);
        return view.withAngles(Vec3.ofAxes(axis -> Math.toDegrees(angles.get(axis))))
                .standingAt(eye, call.find(DISTANCE).orElse(along.length()));
    }
}
