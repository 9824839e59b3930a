package facet.model.play.physics;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.look.Ground;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.BitsType;
import facet.model.param.ParamValues;
import facet.model.play.game.WorldSettings;
import facet.model.play.section.Games;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Keeps the engine's collision objects as a scene's nodes say. The engine is loaded only when the first one is needed. */
final class PhysicsNodes {
    private static final Body SCENERY =
            Body.DEFAULT.with(Body.KIND, Body.Kind.STATIC).with(Body.LAYER, BitsType.ALL);

    private final Map<Integer, PhysicsNode> byNode = new LinkedHashMap<>();
    private final Monitor monitor;
    private final Set<Integer> refused = new HashSet<>();
    private final PhysicsNode ground = new PhysicsNode(SceneNode.named(NodeTree.TOP, "ground"));
    private final DoubleSupplier groundLevel;
    private Optional<CollisionWorld> space = Optional.empty();
    private Document scene;
    private Optional<CollisionObject.Role> sceneryRole = Optional.empty();
    private long looks;
    private ParamValues planned = WorldSettings.SCHEMA.defaults();

    /** The outermost nodes with collision objects that a dynamic body or a character takes along. */
    private final List<PhysicsNode> passengers = new ArrayList<>();

    /**
     * What a node hands down.
     * @param stored whether this node or one above it is a hidden dynamic body, which waits to be shown or copied
     *
     * @param scenery whether a visible node without a body is scenery here
     * @param carrier the id of the nearest character, or 0
     * @param driven whether physics moves this node or one above it
     */
    private record Above(
            Matrix4dc world, boolean shown, boolean stored, boolean scenery, int carrier, boolean driven) {}

    PhysicsNodes(Document start, DoubleSupplier groundLevel, Monitor monitor) {
        this.scene = start;
        this.groundLevel = groundLevel;
        this.monitor = monitor;
    }

    Document scene() {
        return scene;
    }

    Optional<CollisionWorld> space() {
        return space;
    }

    ParamValues settings() {
        return Games.of(scene).settings().get(WorldSettings.SCHEMA);
    }

    Optional<PhysicsNode> find(int node) {
        return Optional.ofNullable(byNode.get(node));
    }

    Collection<PhysicsNode> all() {
        return byNode.values();
    }

    @SuppressWarnings("ReferenceEquality") // What did not change is the same object.
    void follow(Document changed) {
        Document old = scene;
        ParamValues settings = settings();
        scene = changed;
        if (old.nodes() != changed.nodes()
                || old.models() != changed.models()
                || old.layers() != changed.layers()
                || !settings.equals(settings())
                || !old.look().get(Ground.ENABLED).equals(changed.look().get(Ground.ENABLED))) {
            look();
        }
    }

    /** Goes through the whole scene. */
    void look() {
        looks++;
        planned = settings().with(WorldSettings.GRAVITY, Vec3.ZERO);
        passengers.clear();
        sceneryRole = switch (settings().get(WorldSettings.SCENERY)) {
            case ALL -> Optional.of(CollisionObject.Role.SCENERY);
            case WALKERS ->
                Optional.of(CollisionObject.Role.BACKDROP)
                        .filter(any -> all().stream().anyMatch(member -> member.character != null));
            case NONE -> Optional.empty();
        };
        Above top = new Above(new Matrix4d(), true, false, sceneryRole.isPresent(), NodeTree.TOP, false);
        scene.nodes().forEach(node -> visit(node, top));
        all().stream().filter(member -> member.seen != looks).forEach(this::drop);
        all().removeIf(member -> member.seen != looks);
        if (sceneryRole.isPresent() && scene.look().get(Ground.ENABLED)) {
            ColliderPart plane = new ColliderPart(new ColliderShape.Plane(new Vec3(0, 1, 0)), RigidTransform.NONE);
            fit(
                    ground,
                    new CollisionObject.Plan(
                            NodeTree.TOP, sceneryRole.get(), SCENERY, List.of(plane), NodeTree.TOP, planned),
                    ground.object != null
                            ? ground.object.pose()
                            : RigidTransform.at(new Vec3(0, groundLevel.getAsDouble(), 0)));
        } else {
            drop(ground);
        }
    }

    /** Brings along the collision objects that lie below what physics moves. */
    void carry() {
        for (PhysicsNode member : passengers) {
            if (member.object != null) {
                open().move(
                                member.object,
                                RigidTransform.of(Colliders.placed(member.resting(), parentOf(member.node.id()))));
            }
        }
    }

    CharacterController addCharacter(SceneNode node, CharacterController.Dimensions build) {
        Vec3 feet = Vec3.ZERO.asPointIn(worldOf(node.id())).minus(new Vec3(0, build.lift(), 0));
        PhysicsNode member = byNode.computeIfAbsent(node.id(), any -> new PhysicsNode(node));
        drop(member);
        CharacterController character =
                new CharacterController(open(), build, feet, () -> Objects.requireNonNull(member.object));
        member.character = character;
        look();
        return character;
    }

    /** Makes a new collision object, so that the engine does not take a leap for a very fast move. */
    void renew(PhysicsNode member) {
        drop(member);
        look();
    }

    Matrix4d worldOf(int node) {
        Matrix4d world = new Matrix4d();
        for (SceneNode each : NodeTree.of(scene).pathTo(node)) {
            PhysicsNode member = byNode.get(each.id());
            world.mul((member == null ? each : member.posed(world)).transform().toMatrix());
        }
        return world;
    }

    Matrix4d parentOf(int node) {
        return worldOf(NodeTree.of(scene).parentOf(node));
    }

    void close() {
        byNode.clear();
        passengers.clear();
        ground.object = null;
        space.ifPresent(CollisionWorld::close);
        space = Optional.empty();
    }

    private void visit(SceneNode node, Above above) {
        Optional<Body> body = Body.of(node);
        PhysicsNode member = byNode.get(node.id());
        boolean walks = member != null && member.character != null;
        boolean shown = above.shown() && scene.shows(node);
        boolean stored = above.stored() || (!shown && !walks && Body.isDynamic(node));
        boolean scenery = above.scenery()
                && shown
                && body.isEmpty()
                && !walks
                && node.camera().isEmpty()
                && !node.isReference();
        boolean solid = (body.isPresent() && !stored)
                || (scenery && (node.mesh().isPresent() || node.voxels().isPresent()));
        if (member == null && solid) {
            member = new PhysicsNode(node);
            byNode.put(node.id(), member);
        }
        int carrier = walks ? node.id() : above.carrier();
        if (member != null) {
            take(member, node);
            if (member.character != null) {
                fit(
                        member,
                        new CollisionObject.Plan(
                                node.id(),
                                CollisionObject.Role.WALKER,
                                body.orElse(Body.DEFAULT)
                                        .with(Body.KIND, Body.Kind.KINEMATIC)
                                        .with(Body.TRIGGER, false),
                                List.of(member.character.part()),
                                carrier,
                                planned),
                        RigidTransform.at(member.character.feet()));
            } else if (solid) {
                update(member, body, above);
            } else {
                leave(member, above.world());
                drop(member);
            }
            if (above.driven() && !member.isDriven()) {
                passengers.add(member);
            }
        }
        if (!node.children().isEmpty()) {
            Above handed = new Above(
                    (member == null ? node : member.posed(above.world()))
                            .transform()
                            .toMatrix()
                            .mulLocal(above.world()),
                    shown,
                    stored,
                    scenery,
                    carrier,
                    above.driven() || (member != null && member.isDriven()));
            node.children().forEach(child -> visit(child, handed));
        }
    }

    @SuppressWarnings("ReferenceEquality") // What did not change is the same object.
    private void take(PhysicsNode member, SceneNode node) {
        member.seen = looks;
        if (member.node != node
                && !(member.node.get(SceneNode.POSITION).equals(node.get(SceneNode.POSITION))
                        && member.node.get(SceneNode.ROTATION).equals(node.get(SceneNode.ROTATION)))) {
            member.left = null;
            if (Body.isDynamic(node) && member.dynamic().isPresent() && refused.add(node.id())) {
                monitor.warn(
                        "'" + node.name()
                                + "' is a dynamic body, so keys and edits do not move it during Play; a kinematic one would follow them");
            }
        }
        member.node = node;
    }

    private void update(PhysicsNode member, Optional<Body> own, Above above) {
        SceneNode node = member.node;
        Body given = own.orElse(SCENERY);
        Body body = given.get(Body.KIND) == Body.Kind.DYNAMIC && given.get(Body.SHAPE) == Body.Shape.PLANE
                ? given.with(Body.KIND, Body.Kind.KINEMATIC)
                : given;
        if (body.get(Body.KIND) != Body.Kind.DYNAMIC) {
            leave(member, above.world());
        }
        Transform placed = Colliders.placed(member.resting(), above.world());
        CollisionObject old = member.object;
        List<Object> source = List.of(
                body,
                placed.scale(),
                node.components(),
                own.isPresent() ? node.children() : List.of(),
                node.children().isEmpty() && node.voxels().isEmpty() ? Map.of() : scene.models());
        List<ColliderPart> parts = old != null && source.equals(member.source)
                ? old.plan.parts()
                : own.isPresent()
                        ? Colliders.of(scene, node, body, placed.scale())
                        : Colliders.ofScenery(scene, node, placed.scale());
        member.source = source;
        member.scale = placed.scale();
        if (parts.isEmpty()) {
            drop(member);
        } else {
            fit(
                    member,
                    new CollisionObject.Plan(
                            node.id(),
                            own.isPresent() ? CollisionObject.Role.BODY : sceneryRole.orElseThrow(),
                            body,
                            parts,
                            above.carrier(),
                            planned),
                    old != null && old.isDynamic && body.get(Body.KIND) == Body.Kind.DYNAMIC
                            ? old.pose()
                            : RigidTransform.of(placed));
        }
    }

    /** A body that stops being dynamic stays where it lies. */
    private static void leave(PhysicsNode member, Matrix4dc parent) {
        member.dynamic().ifPresent(object -> {
            member.left = member.posed(parent).transform();
            member.velocity = object.velocity();
            member.spin = object.spin();
        });
    }

    /** Gives a member a collision object of this plan, here. */
    private void fit(PhysicsNode member, CollisionObject.Plan plan, RigidTransform pose) {
        CollisionObject old = member.object;
        if (old != null && old.plan.equals(plan)) {
            open().move(old, pose);
            return;
        }
        CollisionObject object = open().add(plan, pose);
        if (object.isDynamic) {
            start(member, object, old);
        }
        drop(member);
        member.object = object;
    }

    /** A velocity that was just set in the scene comes before any other. */
    private static void start(PhysicsNode member, CollisionObject object, @Nullable CollisionObject old) {
        Body body = object.plan.body();
        if (old == null || old.isScenery()) {
            object.setVelocity(body.get(Body.VELOCITY));
            object.setSpin(body.get(Body.SPIN));
            if (body.get(Body.START_SLEEPING)) {
                object.sleep();
            }
            return;
        }
        Body.Resume resume = old.isDynamic ? Body.Resume.KEEP : body.get(Body.RESUME);
        Body was = old.plan.body();
        object.setVelocity(
                was.get(Body.VELOCITY).equals(body.get(Body.VELOCITY))
                        ? resumed(resume, member.velocity, old.velocity())
                        : body.get(Body.VELOCITY));
        object.setSpin(
                was.get(Body.SPIN).equals(body.get(Body.SPIN))
                        ? resumed(resume, member.spin, old.spin())
                        : body.get(Body.SPIN));
    }

    private static Vec3 resumed(Body.Resume resume, Vec3 restored, Vec3 kept) {
        return switch (resume) {
            case RESTORE -> restored;
            case KEEP -> kept;
            case CLEAR -> Vec3.ZERO;
        };
    }

    private void drop(PhysicsNode member) {
        if (member.object != null) {
            open().take(member.object);
            member.object = null;
        }
    }

    private CollisionWorld open() {
        if (space.isEmpty()) {
            BulletLibrary.load();
            space = Optional.of(new CollisionWorld(settings().get(WorldSettings.GRAVITY)));
        }
        return space.get();
    }
}
