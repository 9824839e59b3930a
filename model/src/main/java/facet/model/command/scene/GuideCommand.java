package facet.model.command.scene;

import facet.model.base.Labels;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.voxel.ProjectCommand;
import facet.model.document.Document;
import facet.model.document.GuidePicture;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.math.Bounds;
import facet.model.math.Side;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.FileType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import java.nio.file.Path;
import java.util.Optional;

/** The command that adds a {@link GuidePicture}. */
public final class GuideCommand {
    /** The view that a guide faces. */
    public enum Plane {
        FRONT(Side.POS_Z, Vec3.ZERO),
        SIDE(Side.POS_X, new Vec3(90, 0, 0)),
        TOP(Side.POS_Y, new Vec3(0, -90, 0));

        private final Side faces;

        @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
        private final Vec3 rotation;

        Plane(Side faces, Vec3 rotation) {
            this.faces = faces;
            this.rotation = rotation;
        }
    }

    /** In pixels. A picture that is no higher is taken for pixel art. */
    private static final int PIXEL_ART = 128;

    /** In cells, for any other. */
    private static final double USUAL_HEIGHT = 64;

    public static final Param<Path> PICTURE =
            Param.required("picture", new FileType()).help(GuidePicture.PICTURE.help());
    public static final Param<Plane> PLANE =
            Param.choice("plane", Plane.FRONT).help("The view that it faces. The side is seen from the right");
    private static final Param<Double> SIZE = Param.of("size", new NumberType(0, 1e5, 1), 0.0)
            .label("Height")
            .unit("cells")
            .help("0 makes it as high as the active model. Without one, a small picture gets a cell for each pixel");
    private static final Param<Vec3> POSITION = Param.optional("position", VectorType.POSITION)
            .help("Its middle; if left out, it stands behind the active model, or else at the origin");
    private static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it");

    public static final Command ADD = Command.edit(
            Schema.of(
                    "add.guide",
                    "Add guide picture",
                    PICTURE,
                    PLANE,
                    SIZE,
                    GuidePicture.OPACITY,
                    GuidePicture.ON_TOP,
                    POSITION,
                    NAME),
            "Adds a picture to model by, which is saved with the document but never exported or rendered",
            GuideCommand::add);

    private GuideCommand() {}

    private static Document add(Document document, Call call) {
        Plane plane = call.get(PLANE);
        GuidePicture guide = GuidePicture.of(
                GuidePicture.SCHEMA
                        .defaults()
                        .with(GuidePicture.OPACITY, call.get(GuidePicture.OPACITY))
                        .with(GuidePicture.ON_TOP, call.get(GuidePicture.ON_TOP)),
                call.get(PICTURE));
        Optional<Bounds> model = ProjectCommand.likeliestModel(document).flatMap(VoxelPlacement::bounds);
        double height = call.get(SIZE) > 0
                ? call.get(SIZE)
                : model.map(box -> box.size().get(plane == Plane.TOP ? 2 : 1))
                        .orElse(guide.rows() <= PIXEL_ART ? guide.rows() : USUAL_HEIGHT);
        GuidePicture sized = guide.with(
                GuidePicture.SIZE,
                GuidePicture.SIZE.type().range().orElseThrow().clamp(height));
        Vec3 position = call.find(POSITION).orElseGet(() -> placeOf(sized, plane, model));
        return MeshCommands.add(
                document,
                SceneNode.named(
                                document.nextNodeId(),
                                call.find(NAME).orElse(Labels.label(plane.name()) + " guide"),
                                sized)
                        .withTransform(new Transform(position, plane.rotation, Vec3.ONE)));
    }

    /** Its lowest corner lies on a cell's, so that pixels which are a cell wide fall on cells. */
    private static Vec3 placeOf(GuidePicture guide, Plane plane, Optional<Bounds> model) {
        Vec3 half = guide.bounds()
                .orElseThrow()
                .transformed(new Transform(Vec3.ZERO, plane.rotation, Vec3.ONE).toMatrix())
                .max();
        Bounds box = model.orElse(new Bounds(Vec3.ZERO, Vec3.ZERO));
        return Transform.tidyPosition(Vec3.ofAxes(axis -> {
            if (axis == plane.faces.axis()) {
                return box.min().get(axis);
            }
            return half.get(axis)
                    + (axis == 1 ? box.min().y() : Math.round(box.center().get(axis) - half.get(axis) + 1e-6));
        }));
    }
}
