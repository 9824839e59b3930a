package facet.model.logic;

import facet.model.base.FacetException;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import facet.model.particle.Emitter;
import facet.model.particle.Schedule;
import facet.model.physics.Body;
import facet.model.physics.PhysicsWorld;
import facet.model.rule.Do;
import facet.model.rule.Rules;
import facet.model.rule.Subject;
import facet.model.rule.When;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** The steps that push, place, copy and burst. */
final class Moves {
    /** Beyond this many bursts at a time, the oldest ends early. */
    private static final int MOST_BURSTS = 48;

    private static final double NEVER =
            Emitter.START.type().range().orElseThrow().max();

    private final Population population;
    private final Values values;
    private final Agenda agenda;
    private final Services services;
    private final Writes writes;
    private final Set<Integer> firedEmitters;
    private final Set<Integer> hiddenTemplates;
    private final Deque<Integer> bursts = new ArrayDeque<>();

    Moves(Population population, Values values, Agenda agenda, Services services, Writes writes) {
        this.population = population;
        this.values = values;
        this.agenda = agenda;
        this.services = services;
        this.writes = writes;
        this.firedEmitters = carriers(objectsOf(Do.Verb.BURST), Emitter.class);
        this.hiddenTemplates = carriers(objectsOf(Do.Verb.SPAWN).filter(this::isHidden), Body.class);
    }

    /** Keeps the emitters that rules fire from going off by themselves, and hidden templates from colliding. */
    void holdBack() {
        population.become(population
                .scene()
                .changingNodes(
                        firedEmitters,
                        node -> node.component(Emitter.class)
                                .map(emitter -> node.plus(
                                        emitter.with(Emitter.RUNNING, false).with(Emitter.START, NEVER)))
                                .orElse(node))
                .changingNodes(hiddenTemplates, node -> node.without(Body.class)));
    }

    /** The objects that the steps of one sort may name. */
    private Stream<SceneNode> objectsOf(Do.Verb verb) {
        Document start = population.start();
        return start.game().own(Rules.RULES).stream()
                .filter(rule -> rule.get(When.ENABLED))
                .flatMap(rule -> rule.rows(Do.SCHEMA).stream()
                        .filter(row -> row.get(Do.VERB) == verb
                                && (verb == Do.Verb.BURST || !Rules.isPronoun(row.get(Subject.OBJECT))))
                        .flatMap(row -> Choices.candidates(start, rule, row.get(Subject.OBJECT)).stream()));
    }

    private boolean isHidden(SceneNode node) {
        return NodePose.allOf(population.start()).stream()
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
                ? population
                        .originOf(node.id())
                        .flatMap(Body::of)
                        .map(node::plus)
                        .orElse(node)
                : node;
        return whole.withChildren(whole.children().stream().map(this::embodied).toList());
    }

    void push(int node, Cue cue) {
        Vec3 vector = vectorOf(node, cue, cue.get(Do.SPREAD));
        if (services.physics().drives(node)) {
            push(node, cue, vector);
        } else if (population.scene().node(node).filter(Body::isDynamic).isPresent()) {
            // It has only just been shown or made dynamic.
            agenda.after(0, () -> push(node, cue, vector));
        } else {
            throw new FacetException(Preflight.NO_BODY);
        }
    }

    private void push(int node, Cue cue, Vec3 vector) {
        PhysicsWorld physics = services.physics();
        switch (cue.get(Do.VERB)) {
            case IMPULSE -> physics.impulse(node, vector);
            case VELOCITY -> physics.setVelocity(node, vector);
            default ->
                agenda.during(List.of(node, cue.row()), cue.get(Do.SECONDS), share -> physics.force(node, vector));
        }
    }

    void teleport(int node, Cue cue) {
        Vec3 place = placeOf(node, cue, Vec3.ZERO);
        if (services.physics().drives(node)) {
            services.physics().teleport(node, place, false, true);
        } else {
            int parent = NodeTree.of(population.scene()).parentOf(node);
            Vec3 local = parent == NodeTree.TOP
                    ? place
                    : place.asPointIn(worldOf(parent).invertAffine());
            writes.set(
                    new Address(node, SceneNode.POSITION.key()),
                    SceneNode.POSITION.type().format(local));
        }
    }

    void spawn(SceneNode template, Cue cue) {
        Transform pose = Transform.nearest(worldOf(template.id()));
        List<Transform> places = Stream.generate(() ->
                        new Transform(placeOf(template.id(), cue, pose.position()), pose.rotation(), pose.scale()))
                .limit(cue.get(Do.COUNT))
                .toList();
        Vec3 velocity = vectorOf(template.id(), cue, Vec3.ZERO);
        List<Integer> copies = population.copy(embodied(template), places);
        if (!velocity.equals(Vec3.ZERO)) {
            agenda.after(
                    0,
                    () -> copies.stream()
                            .filter(services.physics()::drives)
                            .forEach(copy -> services.physics().setVelocity(copy, velocity)));
        }
        if (cue.get(Do.LIFE) > 0) {
            agenda.after(cue.get(Do.LIFE), () -> copies.forEach(population::remove));
        }
    }

    /** Each emitter in an object goes off as a copy of its own, so bursts overlap and outlive the object. */
    void burst(SceneNode holder, Cue cue) {
        Vec3 home = Vec3.ZERO.asPointIn(worldOf(holder.id()));
        Vec3 shift = placeOf(holder.id(), cue, home).minus(home);
        for (SceneNode node : holder.subtree()
                .filter(each -> each.component(Emitter.class).isPresent())
                .toList()) {
            Emitter own = node.component(Emitter.class).orElseThrow();
            Emitter fired = own.with(Emitter.RUNNING, false)
                    .with(Emitter.START, values.now())
                    .with(Emitter.BURSTS, Math.max(1, own.get(Emitter.BURSTS)));
            Transform pose = Transform.nearest(worldOf(node.id()));
            int copy = population
                    .copy(
                            SceneNode.named(node.id(), node.name(), fired),
                            List.of(new Transform(pose.position().plus(shift), pose.rotation(), pose.scale())))
                    .get(0);
            bursts.add(copy);
            if (bursts.size() > MOST_BURSTS) {
                population.remove(bursts.remove());
            }
            agenda.after(Schedule.end(fired) - values.now(), () -> {
                bursts.remove(copy);
                population.remove(copy);
            });
        }
    }

    private Vec3 placeOf(int node, Cue cue, Vec3 otherwise) {
        String at = cue.get(Do.AT);
        int anchor = population.idOf(at, cue.occasion());
        Vec3 base = at.isEmpty()
                ? otherwise
                : anchor == 0 || population.template(anchor).isEmpty()
                        ? cue.occasion().point()
                        : Vec3.ZERO.asPointIn(worldOf(anchor));
        return base.plus(turned(node, cue, cue.get(Do.OFFSET).plus(values.scatter(cue.get(Do.SPREAD)))));
    }

    private Vec3 vectorOf(int node, Cue cue, Vec3 spread) {
        double times = Double.parseDouble(Formula.spell(
                values.numbers(cue.get(Do.TIMES), 1, cue.occasion()).get(0)));
        return turned(node, cue, cue.get(Do.VECTOR).plus(values.scatter(spread)).times(times));
    }

    private Vec3 turned(int node, Cue cue, Vec3 vector) {
        return switch (cue.get(Do.AXES)) {
            case WORLD -> vector;
            case VIEW -> vector.asDirectionIn(services.eye().viewpoint().orientation());
            case OBJECT ->
                vector.asDirectionIn(new Transform(
                                Vec3.ZERO, Transform.nearest(worldOf(node)).rotation(), Vec3.ONE)
                        .toMatrix());
        };
    }

    /** Physics knows what moves by itself, but not yet what a rule has moved in this step. */
    private Matrix4d worldOf(int node) {
        Document scene = population.scene();
        List<SceneNode> path =
                NodeTree.of(population.has(node) ? scene : population.start()).pathTo(node);
        Matrix4d world = new Matrix4d();
        for (SceneNode each : path) {
            boolean moves = population.has(each.id())
                    && (services.physics().drives(each.id())
                            || services.eye().node() == each.id()
                            || Keyframes.movingNodes(scene).contains(each.id()));
            world = moves
                    ? new Matrix4d(services.worldOf(each.id()))
                    : world.mul(each.transform().toMatrix());
        }
        return world;
    }
}
