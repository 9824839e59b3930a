package facet.model.play.camera;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.play.input.InputState;
import facet.model.play.physics.CharacterController;
import facet.model.play.physics.PhysicsWorld;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.joml.Matrix4d;

/** The camera of a played scene. It obeys the player, and keeps up with what it follows. For the thread that plays. */
public final class PlayCamera {
    /** A walker that has fallen for about this many seconds is put back where it began. */
    private static final double LOST_SECONDS = 4;

    /** A walked target turns this fast, in degrees a second. */
    private static final double FACING_SPEED = 720;

    private final PhysicsWorld physics;
    private final Monitor monitor;
    private final Map<List<Object>, Mounted> mounts = new HashMap<>();
    private final Map<Integer, Legs> legs = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private Document scene;
    private SceneNode camera;
    private double shortSide = 600;
    private CameraShake shake = CameraShake.DEFAULT;
    private double shakeAge = Double.POSITIVE_INFINITY;

    /** @param from where its object stood. If a rule or a key moves that, the rig starts again from there */
    private record Mounted(RigMotion motion, Transform from, double distance) {}

    /** A walker, and what it takes to put it back and to turn it. */
    private static final class Legs {
        final CharacterController character;
        final Vec3 home;
        double falling;
        OptionalDouble facing = OptionalDouble.empty();

        Legs(CharacterController character, Vec3 home) {
            this.character = character;
            this.home = home;
        }
    }

    /** @param start has a camera: see {@link PlayCameras#withCamera} */
    public PlayCamera(Document start, PhysicsWorld physics, Monitor monitor) {
        this.physics = physics;
        this.monitor = monitor;
        this.scene = start;
        this.camera =
                PlayCameras.chosen(start).orElseThrow(() -> new FacetException("there is no camera to play with"));
        settle(0);
    }

    /** Takes the scene as it is now. If its camera is gone, the view stays where it was. */
    @SuppressWarnings("ReferenceEquality") // An unchanged scene is the same object.
    public void follow(Document now) {
        if (now != scene) {
            scene = now;
            camera = PlayCameras.chosen(now).orElse(camera);
        }
    }

    /** Obeys the keys, before the world takes a step. */
    public void steer(InputState input, double seconds) {
        legs.values().forEach(each -> each.character.walk(Vec3.ZERO));
        rig().ifPresent(rig -> {
            RigMotion motion = motion(rig);
            motion.steer(rig, input, parent(), seconds);
            if (motion instanceof OrbitRig boom && rig.get(CameraRig.STEERS)) {
                target(rig)
                        .ifPresent(node -> walkTarget(
                                rig,
                                node,
                                Locomotion.velocity(rig, input, boom.heading()).asDirectionIn(parent()),
                                input,
                                seconds));
            }
        });
    }

    /** Catches up, after the world took a step. */
    public void settle(double seconds) {
        shakeAge += seconds;
        legs.keySet().removeIf(node -> scene.node(node).isEmpty());
        legs.forEach((node, each) -> {
            each.falling =
                    each.character.isOnGround() || physics.velocityOf(node).y() >= 0 ? 0 : each.falling + seconds;
            if (each.falling > LOST_SECONDS) {
                each.falling = 0;
                physics.teleport(node, each.home, false, true);
            }
        });
        rig().ifPresent(rig -> {
            try {
                motion(rig)
                        .settle(
                                rig,
                                target(rig).map(node -> facing(node.id(), physics.worldOf(node.id()))),
                                parent(),
                                seconds);
            } catch (FacetException e) {
                String problem = "camera '" + camera.name() + "': " + e.getMessage();
                if (warned.add(problem)) {
                    monitor.warn(problem);
                }
            }
        });
    }

    /** Of the picture, in the pixels that drags are given in. */
    public void resize(double width, double height) {
        shortSide = Math.max(1, Math.min(width, height));
    }

    /** In pixels, with y down. */
    public void drag(double dx, double dy, RigDrags.Button button, Set<RigDrags.Modifier> held) {
        rig().ifPresent(rig -> {
            double sign = rig.get(RigDrags.INVERT) ? -1 : 1;
            switch (RigDrags.effectOf(rig, button, held)) {
                case TURN -> motion(rig).turn(rig, sign * dx, sign * dy);
                case PAN -> pan(dx, dy);
                case ZOOM -> boom().ifPresent(boom -> boom.dragZoom(rig, dy));
                case NONE -> {}
            }
        });
    }

    /** A drag of two fingers, in pixels. */
    public void pan(double dx, double dy) {
        rig().ifPresent(rig -> boom().ifPresent(boom -> boom.pan(rig, dx, dy)));
    }

    /** @param notches positive to move out */
    public void wheel(double notches) {
        rig().ifPresent(rig -> boom().ifPresent(boom -> boom.wheel(rig, notches)));
    }

    /** @param pixels by which two fingers moved apart */
    public void pinch(double pixels) {
        rig().ifPresent(rig -> boom().ifPresent(boom -> boom.pinch(rig, pixels)));
    }

    /** It takes the place of one that is still going. */
    public void shake(CameraShake wanted) {
        shake = wanted;
        shakeAge = 0;
    }

    /** The id of the camera's node. */
    public int node() {
        return camera.id();
    }

    /** Whether a node is one that the player walks. */
    public boolean walks(int node) {
        return legs.containsKey(node);
    }

    public Viewpoint viewpoint() {
        CameraLens lens = SceneCameras.lensOf(camera).with(CameraLens.BOOKMARK, false);
        Viewpoint view = SceneCameras.viewpoint(
                boom().map(boom -> lens.with(CameraLens.DISTANCE, boom.distance()))
                        .orElse(lens),
                world());
        return shakeAge < shake.seconds() ? view.moved(shake.offsetAt(shakeAge)) : view;
    }

    /** While it follows: the cosine of the angle between the view and the target. */
    public OptionalDouble alignment() {
        return boom().filter(any -> rig().orElseThrow().get(CameraRig.MODE) == CameraRig.Mode.FOLLOW).stream()
                .mapToDouble(OrbitRig::alignment)
                .findFirst();
    }

    /** What the player can do, in a line. */
    public String guide() {
        return rig().map(rig -> rig.get(CameraRig.MODE) == CameraRig.Mode.FIRST_PERSON || rig.get(CameraRig.STEERS)
                        ? rig.get(Locomotion.FLIES)
                                ? "W A S D fly, E and Q rise and sink, a drag looks round"
                                : "W A S D walk, Space jumps, a drag looks round"
                        : "A drag turns the camera, the wheel zooms")
                .orElse("");
    }

    /** A scene that physics has posed, with the camera's object where the eye is, so that what it carries comes along. */
    public Document posed(Document simulated) {
        Document result = simulated.changingNodes(
                legs.keySet(),
                node -> Optional.ofNullable(legs.get(node.id()))
                        .filter(each -> each.facing.isPresent())
                        .map(each -> node.with(
                                SceneNode.ROTATION, node.get(SceneNode.ROTATION).with(0, each.facing.getAsDouble())))
                        .orElse(node));
        if (rig().isEmpty() || result.node(camera.id()).isEmpty()) {
            return result;
        }
        Transform local = Transform.nearest(
                PosedScene.parentWorld(result, camera.id()).invertAffine().mul(world()));
        return result.changingNodes(
                Set.of(camera.id()),
                node -> node.with(SceneNode.POSITION, local.position()).with(SceneNode.ROTATION, local.rotation()));
    }

    private Optional<CameraRig> rig() {
        return CameraRig.of(camera);
    }

    private Optional<OrbitRig> boom() {
        return rig().map(this::motion).filter(OrbitRig.class::isInstance).map(OrbitRig.class::cast);
    }

    private Optional<SceneNode> target(CameraRig rig) {
        return rig.get(CameraRig.TARGET).isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(NodeNames.of(scene).get(rig.get(CameraRig.TARGET)));
    }

    private Matrix4d world() {
        return rig().map(rig -> parent().mul(motion(rig).eye(rig)))
                .orElseGet(() -> scaledParent().mul(camera.transform().toMatrix()));
    }

    private Matrix4d scaledParent() {
        int parent = scene.node(camera.id()).isEmpty()
                ? NodeTree.TOP
                : NodeTree.of(scene).parentOf(camera.id());
        return parent == NodeTree.TOP ? new Matrix4d() : facing(parent, physics.worldOf(parent));
    }

    /** Without its scale, and for an anchored rig without its turn. */
    private Matrix4d parent() {
        Transform pose = Transform.nearest(scaledParent());
        return new Transform(
                        pose.position(),
                        rig().filter(rig -> rig.get(CameraRig.ANCHORED)).isPresent() ? Vec3.ZERO : pose.rotation(),
                        Vec3.ONE)
                .toMatrix();
    }

    private RigMotion motion(CameraRig rig) {
        double distance = SceneCameras.lensOf(camera).get(CameraLens.DISTANCE);
        RigMotion motion = mounts.compute(
                        List.of(camera.id(), rig.get(CameraRig.MODE), rig.get(Locomotion.FLIES)),
                        (key, known) ->
                                known != null && known.from().equals(camera.transform()) && known.distance() == distance
                                        ? known
                                        : new Mounted(newMount(rig, distance), camera.transform(), distance))
                .motion();
        if (motion instanceof OrbitRig boom) {
            boom.setShortSide(shortSide);
        }
        return motion;
    }

    private RigMotion newMount(CameraRig rig, double distance) {
        Transform start = Transform.nearest(parent().invertAffine()
                .mul(scaledParent())
                .mul(camera.transform().toMatrix()));
        if (rig.get(CameraRig.MODE) != CameraRig.Mode.FIRST_PERSON) {
            return new OrbitRig(start, distance);
        }
        double height = rig.get(FirstPersonRig.EYE_HEIGHT);
        return new FirstPersonRig(
                start,
                rig.get(Locomotion.FLIES)
                        ? Optional.empty()
                        : Optional.of(legsOf(
                                        camera.id(), () -> Locomotion.build(rig, FirstPersonRig.CROWN * height, height))
                                .character));
    }

    private Legs legsOf(int node, Supplier<CharacterController.Dimensions> build) {
        return legs.computeIfAbsent(node, any -> {
            Vec3 home = Vec3.ZERO.asPointIn(physics.worldOf(node));
            return new Legs(physics.addCharacter(node, build.get()), home);
        });
    }

    /** A model's front is its +Z, which turns the way that it walks. */
    private void walkTarget(CameraRig rig, SceneNode node, Vec3 velocity, InputState input, double seconds) {
        Legs walking = legsOf(node.id(), () -> {
            double origin =
                    Vec3.ZERO.asPointIn(NodeTree.of(scene).worldOf(node.id())).y();
            Optional<Bounds> box = PosedScene.of(scene)
                    .under(node)
                    .bounds()
                    .filter(found -> found.size().y() > 0);
            return Locomotion.build(
                    rig,
                    box.map(found -> found.size().y()).orElse(rig.get(FirstPersonRig.EYE_HEIGHT)),
                    box.map(found -> origin - found.min().y()).orElse(0.0));
        });
        Locomotion.drive(walking.character, rig, input, velocity);
        if (velocity.with(1, 0).length() > 0) {
            double now = walking.facing.orElse(node.get(SceneNode.ROTATION).x());
            double turn = Math.IEEEremainder(Math.toDegrees(Math.atan2(velocity.x(), velocity.z())) - now, 360);
            walking.facing = OptionalDouble.of(Math.IEEEremainder(
                    now + Math.copySign(Math.min(Math.abs(turn), FACING_SPEED * seconds), turn), 360));
        }
    }

    /** The world knows nothing of the way that a walked target has turned. */
    private Matrix4d facing(int node, Matrix4d world) {
        Legs walking = legs.get(node);
        if (walking == null || walking.facing.isEmpty()) {
            return world;
        }
        Transform pose = Transform.nearest(world);
        return new Transform(pose.position(), pose.rotation().with(0, walking.facing.getAsDouble()), pose.scale())
                .toMatrix();
    }
}
