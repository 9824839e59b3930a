package facet.model.physics;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Layer;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.game.WorldSettings;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import facet.model.look.Ground;
import facet.model.param.BitsType;
import facet.model.param.ParamValues;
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

/** Keeps the engine's solids as a scene's nodes say. The engine is loaded only when the first one is needed. */
final class Members {
    private static final Body SCENERY =
            Body.DEFAULT.with(Body.KIND, Body.Kind.STATIC).with(Body.LAYER, BitsType.ALL);

    private final Map<Integer, Member> byNode = new LinkedHashMap<>();
    private final Monitor monitor;
    private final Set<Integer> refused = new HashSet<>();
    private final Member ground = new Member(SceneNode.named(NodeTree.TOP, "ground"));
    private final DoubleSupplier groundLevel;
    private Optional<Space> space = Optional.empty();
    private Document scene;
    private Optional<Solid.Role> sceneryRole = Optional.empty();
    private long looks;
    private ParamValues planned = WorldSettings.SCHEMA.defaults();

    /** The outermost nodes with solids that a dynamic body or a walker takes along. */
    private final List<Member> passengers = new ArrayList<>();

    /**
     * What a node hands down.
     * @param stored whether this node or one above it is a hidden dynamic body, which waits to be shown or copied
     *
     * @param scenery whether a visible node without a body is scenery here
     * @param carrier the id of the nearest walker, or 0
     * @param driven whether physics moves this node or one above it
     */
    private record Above(
            Matrix4dc world, boolean shown, boolean stored, boolean scenery, int carrier, boolean driven) {}

    Members(Document start, DoubleSupplier groundLevel, Monitor monitor) {
        this.scene = start;
        this.groundLevel = groundLevel;
        this.monitor = monitor;
    }

    Document scene() {
        return scene;
    }

    Optional<Space> space() {
        return space;
    }

    ParamValues settings() {
        return scene.game().settings().get(WorldSettings.SCHEMA);
    }

    Optional<Member> find(int node) {
        return Optional.ofNullable(byNode.get(node));
    }

    Collection<Member> all() {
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
            case ALL -> Optional.of(Solid.Role.SCENERY);
            case WALKERS ->
                Optional.of(Solid.Role.BACKDROP)
                        .filter(any -> all().stream().anyMatch(member -> member.walker != null));
            case NONE -> Optional.empty();
        };
        Above top = new Above(new Matrix4d(), true, false, sceneryRole.isPresent(), NodeTree.TOP, false);
        scene.nodes().forEach(node -> visit(node, top));
        all().stream().filter(member -> member.seen != looks).forEach(this::drop);
        all().removeIf(member -> member.seen != looks);
        if (sceneryRole.isPresent() && scene.look().get(Ground.ENABLED)) {
            Part plane = new Part(new Form.Plane(new Vec3(0, 1, 0)), Pose.NONE);
            fit(
                    ground,
                    new Solid.Plan(NodeTree.TOP, sceneryRole.get(), SCENERY, List.of(plane), NodeTree.TOP, planned),
                    ground.solid != null ? ground.solid.pose() : Pose.at(new Vec3(0, groundLevel.getAsDouble(), 0)));
        } else {
            drop(ground);
        }
    }

    /** Brings along the solids that lie below what physics moves. */
    void carry() {
        for (Member member : passengers) {
            if (member.solid != null) {
                open().move(member.solid, Pose.of(Colliders.placed(member.resting(), parentOf(member.node.id()))));
            }
        }
    }

    Walker addWalker(SceneNode node, Walker.Build build) {
        Vec3 feet = Vec3.ZERO.asPointIn(worldOf(node.id())).minus(new Vec3(0, build.lift(), 0));
        Member member = byNode.computeIfAbsent(node.id(), any -> new Member(node));
        drop(member);
        Walker walker = new Walker(open(), build, feet, () -> Objects.requireNonNull(member.solid));
        member.walker = walker;
        look();
        return walker;
    }

    /** Makes a new solid, so that the engine does not take a leap for a very fast move. */
    void renew(Member member) {
        drop(member);
        look();
    }

    Matrix4d worldOf(int node) {
        Matrix4d world = new Matrix4d();
        for (SceneNode each : NodeTree.of(scene).pathTo(node)) {
            Member member = byNode.get(each.id());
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
        ground.solid = null;
        space.ifPresent(Space::close);
        space = Optional.empty();
    }

    private void visit(SceneNode node, Above above) {
        Optional<Body> body = Body.of(node);
        Member member = byNode.get(node.id());
        boolean walks = member != null && member.walker != null;
        boolean shown = above.shown() && isShown(node);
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
            member = new Member(node);
            byNode.put(node.id(), member);
        }
        int carrier = walks ? node.id() : above.carrier();
        if (member != null) {
            take(member, node);
            if (member.walker != null) {
                fit(
                        member,
                        new Solid.Plan(
                                node.id(),
                                Solid.Role.WALKER,
                                body.orElse(Body.DEFAULT)
                                        .with(Body.KIND, Body.Kind.KINEMATIC)
                                        .with(Body.TRIGGER, false),
                                List.of(member.walker.part()),
                                carrier,
                                planned),
                        Pose.at(member.walker.feet()));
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

    private boolean isShown(SceneNode node) {
        return node.get(SceneNode.VISIBLE)
                && scene.layer(node.get(SceneNode.LAYER)).map(Layer::visible).orElse(true);
    }

    @SuppressWarnings("ReferenceEquality") // What did not change is the same object.
    private void take(Member member, SceneNode node) {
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

    private void update(Member member, Optional<Body> own, Above above) {
        SceneNode node = member.node;
        Body given = own.orElse(SCENERY);
        Body body = given.get(Body.KIND) == Body.Kind.DYNAMIC && given.get(Body.SHAPE) == Body.Shape.PLANE
                ? given.with(Body.KIND, Body.Kind.KINEMATIC)
                : given;
        if (body.get(Body.KIND) != Body.Kind.DYNAMIC) {
            leave(member, above.world());
        }
        Transform placed = Colliders.placed(member.resting(), above.world());
        Solid old = member.solid;
        List<Object> source = List.of(
                body,
                placed.scale(),
                node.components(),
                own.isPresent() ? node.children() : List.of(),
                node.children().isEmpty() && node.voxels().isEmpty() ? Map.of() : scene.models());
        List<Part> parts = old != null && source.equals(member.source)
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
                    new Solid.Plan(
                            node.id(),
                            own.isPresent() ? Solid.Role.BODY : sceneryRole.orElseThrow(),
                            body,
                            parts,
                            above.carrier(),
                            planned),
                    old != null && old.isDynamic && body.get(Body.KIND) == Body.Kind.DYNAMIC
                            ? old.pose()
                            : Pose.of(placed));
        }
    }

    /** A body that stops being dynamic stays where it lies. */
    private static void leave(Member member, Matrix4dc parent) {
        member.dynamic().ifPresent(solid -> {
            member.left = member.posed(parent).transform();
            member.velocity = solid.velocity();
            member.spin = solid.spin();
        });
    }

    /** Gives a member a solid of this plan, here. */
    private void fit(Member member, Solid.Plan plan, Pose pose) {
        Solid old = member.solid;
        if (old != null && old.plan.equals(plan)) {
            open().move(old, pose);
            return;
        }
        Solid solid = open().add(plan, pose);
        if (solid.isDynamic) {
            start(member, solid, old);
        }
        drop(member);
        member.solid = solid;
    }

    /** A velocity that was just set in the scene comes before any other. */
    private static void start(Member member, Solid solid, @Nullable Solid old) {
        Body body = solid.plan.body();
        if (old == null || old.isScenery()) {
            solid.setVelocity(body.get(Body.VELOCITY));
            solid.setSpin(body.get(Body.SPIN));
            if (body.get(Body.START_SLEEPING)) {
                solid.sleep();
            }
            return;
        }
        Body.Resume resume = old.isDynamic ? Body.Resume.KEEP : body.get(Body.RESUME);
        Body was = old.plan.body();
        solid.setVelocity(
                was.get(Body.VELOCITY).equals(body.get(Body.VELOCITY))
                        ? resumed(resume, member.velocity, old.velocity())
                        : body.get(Body.VELOCITY));
        solid.setSpin(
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

    private void drop(Member member) {
        if (member.solid != null) {
            open().take(member.solid);
            member.solid = null;
        }
    }

    private Space open() {
        if (space.isEmpty()) {
            Engine.load();
            space = Optional.of(new Space(settings().get(WorldSettings.GRAVITY)));
        }
        return space.get();
    }
}
