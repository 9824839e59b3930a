package facet.model.play;

import facet.model.animation.Animator;
import facet.model.animation.playback.RigAnimation;
import facet.model.animation.scene.RenderScene;
import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.report.Diagnostics;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.VisibleScene;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.play.camera.PlayCamera;
import facet.model.play.camera.PlayCameras;
import facet.model.play.game.WorldSettings;
import facet.model.play.hud.Overlay;
import facet.model.play.input.InputState;
import facet.model.play.physics.Bodies;
import facet.model.play.physics.PhysicsWorld;
import facet.model.play.rule.engine.Preflight;
import facet.model.play.rule.engine.RuleEngine;
import facet.model.play.rule.engine.RuleServices;
import facet.model.play.rule.engine.SavedProgress;
import facet.model.play.section.Games;
import facet.model.play.sound.Speaker;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A scene being played. It works on a copy, so the document is never changed. Input, rules, physics and the camera all
 * go on by the same fixed step, so the result does not depend on how the time is cut into frames. It may be made on one
 * thread and then used on another, but on one at a time.
 */
public final class Simulation implements AutoCloseable {
    /** A longer frame slows the scene down, so that a hitch cannot lead to ever more steps. */
    public static final double LONGEST_FRAME = 0.08;

    private final Document start;
    private final RuleServices services;
    private final RuleEngine rules;
    private final SceneEvaluator evaluator;
    private final Bounds stage;

    /** After how many seconds keys start again; 0 if they do not. */
    private final double round;

    /** The rules' scene, and what it is with its animation applied. */
    private Document source;

    private Document animated;
    private Optional<Document> shown = Optional.empty();
    private double seconds;
    private double owed;
    private long steps;

    private Simulation(Document start, RuleServices services, RenderScene first, SceneEvaluator evaluator) {
        this.start = start;
        this.services = services;
        this.source = start;
        this.evaluator = evaluator;
        this.animated = first.document();
        this.stage = first.stage();
        this.round = Keyframes.loopSeconds(start);
        this.rules = new RuleEngine(start, services);
    }

    /** What keeps a document from being played, a line for each. */
    public static List<String> problems(Document document) {
        Document ready = PlayCameras.withCamera(document);
        return Stream.of(PlayCameras.problems(ready), Bodies.problems(ready), Preflight.problems(ready))
                .flatMap(List::stream)
                .toList();
    }

    /**
     * @param monitor may cancel the start. Warnings go to the diagnostics
     * @throws FacetException if there are {@link #problems}
     */
    public static Simulation start(
            Document document, Speaker speaker, SavedProgress progress, Diagnostics diagnostics, Monitor monitor) {
        SceneEvaluator evaluator = new SceneEvaluator();
        Document ready = PlayCameras.withCamera(Keyframes.at(evaluator.own(document), 0));
        List<String> problems = problems(ready);
        if (!problems.isEmpty()) {
            throw new FacetException(String.join("\n", problems));
        }
        monitor.progress(0.2);
        RenderScene first = evaluator.forExport(ready);
        Document posed = first.document();
        Bounds stage = first.stage();
        PhysicsWorld physics = new PhysicsWorld(posed, () -> stage.min().y(), diagnostics::warn);
        try {
            Simulation simulation = new Simulation(
                    ready,
                    new RuleServices(
                            physics,
                            new InputState(),
                            new Overlay(),
                            speaker,
                            new PlayCamera(posed, physics, diagnostics::warn),
                            diagnostics,
                            progress),
                    first,
                    evaluator);
            simulation.followScene();
            simulation.rules.start();
            simulation.animate();
            simulation.followScene();
            return simulation;
        } catch (RuntimeException e) {
            physics.close();
            throw e;
        }
    }

    /** Lets the time of one frame pass, and returns the number of steps. What is left over counts towards the next. */
    public int advance(double frameSeconds) {
        owed += Math.min(frameSeconds, LONGEST_FRAME);
        int taken = 0;
        while (owed >= stepSeconds() - 1e-9 && wish() == RuleEngine.Request.GO_ON) {
            owed -= stepSeconds();
            step();
            taken++;
        }
        return taken;
    }

    /** The same, in frames of a given length. */
    public void runFor(double length, double frameSeconds) {
        for (double left = length; left > 0 && wish() == RuleEngine.Request.GO_ON; left -= frameSeconds) {
            advance(Math.min(left, frameSeconds));
        }
    }

    /** One fixed step. While a panel pauses the scene, only answers and actions are heard. */
    public void step() {
        double length = stepSeconds();
        Overlay overlay = services.overlay();
        if (overlay.blocksInput()) {
            services.input().releaseAll();
        }
        rules.listen();
        if (!overlay.pausesScene()) {
            seconds += length;
            steps++;
            services.playCamera().steer(services.input(), length);
            rules.step(seconds);
            animate();
            rules.touched(services.physics().step());
            services.playCamera().settle(length);
        }
        animate();
        overlay.step(length);
        followScene();
        services.input().endStep();
        shown = Optional.empty();
    }

    /** A click on the picture, given from 0 to 1 from its top left. */
    public void click(double across, double down, double aspect) {
        if (!services.overlay().blocksInput() && !services.overlay().pausesScene()) {
            Ray ray = camera(aspect).ray(across, down);
            Optional<RayCast.Hit> hit = RayCast.nearest(renderScene().objects(), ray);
            rules.clicked(
                    hit.map(found -> found.object().node()).orElse(0),
                    hit.map(RayCast.Hit::point)
                            .orElseGet(() ->
                                    ray.at(services.playCamera().viewpoint().get(Viewpoint.DISTANCE))));
        }
    }

    /** Lets an edit of the document show in the scene that is being played. */
    public void carry(Document before, Document after) {
        rules.change(live -> LiveEdits.carried(before, after, live));
        animate();
        followScene();
        shown = Optional.empty();
    }

    /** The scene as it is drawn. */
    public Document shown() {
        if (shown.isEmpty()) {
            shown = Optional.of(services.playCamera()
                    .posed(services.physics().posed(animated))
                    .withTime(seconds));
        }
        return shown.get();
    }

    /** The ground and the shadows stay where they began, whatever falls or flies off. */
    public RenderScene renderScene() {
        return new RenderScene(shown(), VisibleScene.forExport(shown()).withAnimatedBounds(stage));
    }

    /** @param aspect width over height */
    public Camera camera(double aspect) {
        return Camera.of(services.playCamera().viewpoint(), stage, List::of, aspect);
    }

    /** The document as Play found it, with its camera. */
    public Document startScene() {
        return start;
    }

    /** Since Play began, without the time that panels paused it. */
    public double seconds() {
        return seconds;
    }

    public long steps() {
        return steps;
    }

    public RuleServices services() {
        return services;
    }

    public RuleEngine rules() {
        return rules;
    }

    public RuleEngine.Request wish() {
        return rules.wish();
    }

    @Override
    public void close() {
        services.physics().close();
        evaluator.close();
    }

    private double stepSeconds() {
        return Games.of(rules.scene()).get(WorldSettings.STEP);
    }

    /** Keys go round; clips and particles take the time as it is. */
    @SuppressWarnings("ReferenceEquality") // An unchanged scene is the same object.
    private void animate() {
        Document scene = rules.scene();
        if (scene != source || (animated.time() != seconds && Animator.moves(scene))) {
            source = scene;
            animated = Animator.moves(scene)
                    ? RigAnimation.posed(Keyframes.at(scene, round > 0 ? seconds % round : seconds)
                            .withTime(seconds))
                    : scene;
            services.physics().follow(animated);
            services.playCamera().follow(animated);
        }
    }

    private void followScene() {
        services.input().follow(Games.of(animated));
        services.speaker().follow(Games.of(animated));
        services.overlay().follow(animated, rules::textOf);
    }
}
