package facet.model.play.rule.engine;

import facet.model.animation.particle.BurstSchedule;
import facet.model.animation.particle.Emitter;
import facet.model.base.FacetException;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.play.physics.Body;
import facet.model.play.physics.PhysicsWorld;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.Rules;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** The steps that push, place, copy and burst. */
final class MotionSteps {
    /** Beyond this many bursts at a time, the oldest ends early. */
    private static final int MOST_BURSTS = 48;

    private static final double NEVER =
            Emitter.START.type().range().orElseThrow().max();

    private final PlayedScene played;
    private final RuleValues values;
    private final Scheduler scheduler;
    private final RuleServices services;
    private final AssignmentSteps writes;
    private final Set<Integer> firedEmitters;
    private final Set<Integer> hiddenTemplates;
    private final Deque<Integer> bursts = new ArrayDeque<>();

    MotionSteps(
            PlayedScene played, RuleValues values, Scheduler scheduler, RuleServices services, AssignmentSteps writes) {
        this.played = played;
        this.values = values;
        this.scheduler = scheduler;
        this.services = services;
        this.writes = writes;
        this.firedEmitters = carriers(objectsOf(RuleStep.Verb.BURST), Emitter.class);
        this.hiddenTemplates = carriers(objectsOf(RuleStep.Verb.SPAWN).filter(this::isHidden), Body.class);
    }

    /** Keeps the emitters that rules fire from going off by themselves, and hidden templates from colliding. */
    void holdBack() {
        played.become(played.scene()
                .changingNodes(
                        firedEmitters,
                        node -> node.component(Emitter.class)
                                .map(emitter -> node.plus(
                                        emitter.with(Emitter.RUNNING, false).with(Emitter.START, NEVER)))
                                .orElse(node))
                .changingNodes(hiddenTemplates, node -> node.without(Body.class)));
    }

    /** The objects that the steps of one sort may name. */
    private Stream<SceneNode> objectsOf(RuleStep.Verb verb) {
        Document start = played.start();
        return RuleChoices.enabledRules(start).stream()
                .flatMap(rule -> rule.rows(RuleStep.SCHEMA).stream()
                        .filter(row -> row.get(RuleStep.VERB) == verb
                                && (verb == RuleStep.Verb.BURST || !Rules.isPronoun(row.get(RuleOperand.OBJECT))))
                        .flatMap(row -> RuleChoices.candidates(start, rule, row.get(RuleOperand.OBJECT)).stream()));
    }

    private boolean isHidden(SceneNode node) {
        return NodePose.allOf(played.start()).stream()
                .anyMatch(pose -> pose.node().id() == node.id() && !pose.visible());
    }

    private static Set<Integer> carriers(Stream<SceneNode> tops, Class<? extends Component> kind) {
        return tops.flatMap(SceneNode::subtree)
                .filter(node -> node.component(kind).isPresent())
                .map(SceneNode::id)
                .collect(Collectors.toSet());
    }

    /** With the bodies that {@link #holdBack} took. */
    private SceneNode embodied(SceneNode node) {
        SceneNode whole = hiddenTemplates.contains(node.id())
                ? played.originOf(node.id()).flatMap(Body::of).map(node::plus).orElse(node)
                : node;
        return whole.withChildren(whole.children().stream().map(this::embodied).toList());
    }

    void push(int node, StepContext context) {
        Vec3 vector = vectorOf(node, context, context.get(RuleStep.SPREAD));
        if (services.physics().drives(node)) {
            push(node, context, vector);
        } else if (played.scene().node(node).filter(Body::isDynamic).isPresent()) {
            // It has only just been shown or made dynamic.
            scheduler.after(0, () -> push(node, context, vector));
        } else {
            throw new FacetException(Preflight.NO_BODY);
        }
    }

    private void push(int node, StepContext context, Vec3 vector) {
        PhysicsWorld physics = services.physics();
        switch (context.get(RuleStep.VERB)) {
            case IMPULSE -> physics.impulse(node, vector);
            case VELOCITY -> physics.setVelocity(node, vector);
            default ->
                scheduler.during(
                        List.of(node, context.row()),
                        context.get(RuleStep.SECONDS),
                        share -> physics.force(node, vector));
        }
    }

    void teleport(int node, StepContext context) {
        Vec3 place = placeOf(node, context, Vec3.ZERO);
        if (services.physics().drives(node)) {
            services.physics().teleport(node, place, false, true);
        } else {
            int parent = NodeTree.of(played.scene()).parentOf(node);
            Vec3 local = parent == NodeTree.TOP
                    ? place
                    : place.asPointIn(worldOf(parent).invertAffine());
            writes.set(
                    new ValueAddress(node, SceneNode.POSITION.key()),
                    SceneNode.POSITION.type().format(local));
        }
    }

    void spawn(SceneNode template, StepContext context) {
        Transform pose = Transform.nearest(worldOf(template.id()));
        List<Transform> places = Stream.generate(() ->
                        new Transform(placeOf(template.id(), context, pose.position()), pose.rotation(), pose.scale()))
                .limit(context.get(RuleStep.COUNT))
                .toList();
        Vec3 velocity = vectorOf(template.id(), context, Vec3.ZERO);
        List<Integer> copies = played.copy(embodied(template), places);
        if (!velocity.equals(Vec3.ZERO)) {
            scheduler.after(
                    0,
                    () -> copies.stream()
                            .filter(services.physics()::drives)
                            .forEach(copy -> services.physics().setVelocity(copy, velocity)));
        }
        if (context.get(RuleStep.LIFE) > 0) {
            scheduler.after(context.get(RuleStep.LIFE), () -> copies.forEach(played::remove));
        }
    }

    /** Each emitter in an object goes off as a copy of its own, so bursts overlap and outlive the object. */
    void burst(SceneNode holder, StepContext context) {
        Vec3 home = Vec3.ZERO.asPointIn(worldOf(holder.id()));
        Vec3 shift = placeOf(holder.id(), context, home).minus(home);
        for (SceneNode node : holder.subtree()
                .filter(each -> each.component(Emitter.class).isPresent())
                .toList()) {
            Emitter own = node.component(Emitter.class).orElseThrow();
            Emitter fired = own.with(Emitter.RUNNING, false)
                    .with(Emitter.START, values.now())
                    .with(Emitter.BURSTS, Math.max(1, own.get(Emitter.BURSTS)));
            Transform pose = Transform.nearest(worldOf(node.id()));
            int copy = played.copy(
                            SceneNode.named(node.id(), node.name(), fired),
                            List.of(new Transform(pose.position().plus(shift), pose.rotation(), pose.scale())))
                    .get(0);
            bursts.add(copy);
            if (bursts.size() > MOST_BURSTS) {
                played.remove(bursts.remove());
            }
            scheduler.after(BurstSchedule.end(fired) - values.now(), () -> {
                bursts.remove(copy);
                played.remove(copy);
            });
        }
    }

    private Vec3 placeOf(int node, StepContext context, Vec3 otherwise) {
        String at = context.get(RuleStep.AT);
        int anchor = played.idOf(at, context.event());
        Vec3 base = at.isEmpty()
                ? otherwise
                : anchor == 0 || played.template(anchor).isEmpty()
                        ? context.event().point()
                        : Vec3.ZERO.asPointIn(worldOf(anchor));
        return base.plus(
                turned(node, context, context.get(RuleStep.OFFSET).plus(values.scatter(context.get(RuleStep.SPREAD)))));
    }

    private Vec3 vectorOf(int node, StepContext context, Vec3 spread) {
        double times = Double.parseDouble(Formula.spell(values.times(context.row(), context.event())));
        return turned(
                node,
                context,
                context.get(RuleStep.VECTOR).plus(values.scatter(spread)).times(times));
    }

    private Vec3 turned(int node, StepContext context, Vec3 vector) {
        return switch (context.get(RuleStep.AXES)) {
            case WORLD -> vector;
            case VIEW -> vector.asDirectionIn(services.playCamera().viewpoint().orientation());
            case OBJECT ->
                vector.asDirectionIn(new Transform(
                                Vec3.ZERO, Transform.nearest(worldOf(node)).rotation(), Vec3.ONE)
                        .toMatrix());
        };
    }

    /** Physics knows what moves by itself, but not yet what a rule has moved in this step. */
    private Matrix4d worldOf(int node) {
        Document scene = played.scene();
        List<SceneNode> path =
                NodeTree.of(played.has(node) ? scene : played.start()).pathTo(node);
        Matrix4d world = new Matrix4d();
        for (SceneNode each : path) {
            boolean moves = played.has(each.id())
                    && (services.physics().drives(each.id())
                            || services.playCamera().node() == each.id()
                            || Keyframes.movingNodes(scene).contains(each.id()));
            world = moves
                    ? new Matrix4d(services.worldOf(each.id()))
                    : world.mul(each.transform().toMatrix());
        }
        return world;
    }
}
