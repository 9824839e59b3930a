package facet.model.play.rule.engine;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.play.game.GameItem;
import facet.model.play.hud.Overlay;
import facet.model.play.input.InputState;
import facet.model.play.physics.Body;
import facet.model.play.physics.Contact;
import facet.model.play.rule.RuleCondition;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.RuleTrigger;
import facet.model.play.rule.RuleVariable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Runs a scene's rules, variables, timers and tweens on a copy of its document. For the thread that plays. */
public final class RuleEngine {
    /** What a rule has asked of the play loop. */
    public enum Request {
        GO_ON,
        STOP,
        RESTART
    }

    /** A rule that would warn in every step is heard this many times. */
    private static final int MOST_WARNINGS = 200;

    /** A rule on objects, with their ids. */
    private record Watch(GameItem rule, int self, int other) {}

    private final RuleServices services;
    private final PlayedScene played;
    private final RuleValues values;
    private final Scheduler scheduler = new Scheduler();
    private final RuleQueue cascade = new RuleQueue();
    private final MotionSteps moves;
    private final StepRunner steps;
    private final Map<RuleTrigger.Event, List<Watch>> rules = new EnumMap<>(RuleTrigger.Event.class);

    /** The names of the rules that fire no more. */
    private final Set<String> spent = new HashSet<>();

    /** Actions that rules have fired and heard at once, and that the input will bring again. */
    private final Set<String> echoes = new HashSet<>();

    private final Set<String> warned = new HashSet<>();
    private final Set<String> unknown = new HashSet<>();
    private boolean started;
    private Request wish = Request.GO_ON;

    /** @param start has passed the {@link Preflight} */
    public RuleEngine(Document start, RuleServices services) {
        this.services = services;
        played = new PlayedScene(start);
        values = new RuleValues(played, Optional.of(services));
        AssignmentSteps writes = new AssignmentSteps(
                played,
                values,
                scheduler,
                this::isDriven,
                name -> queue(
                        RuleTrigger.Event.VARIABLE,
                        rule -> rule.get(RuleTrigger.VARIABLE).equals(name)));
        moves = new MotionSteps(played, values, scheduler, services, writes);
        steps = new StepRunner(played, values, services, writes, moves, new Course());
        for (GameItem rule : RuleChoices.enabledRules(start)) {
            RuleTrigger.Event event = rule.get(RuleTrigger.EVENT);
            int self = event.isTouch() || event == RuleTrigger.Event.CLICK
                    ? played.idOf(rule.get(RuleTrigger.OBJECT), RuleEvent.NONE)
                    : 0;
            int other = event.isTouch() ? played.idOf(rule.get(RuleTrigger.OTHER), RuleEvent.NONE) : 0;
            rules.computeIfAbsent(event, any -> new ArrayList<>()).add(new Watch(rule, self, other));
        }
        moves.holdBack();
    }

    /** As the rules have changed it. It has neither animation nor simulated places. */
    public Document scene() {
        return played.scene();
    }

    /** A change from outside the rules, such as an edit made during Play. */
    public void change(UnaryOperator<Document> edit) {
        played.become(edit.apply(scene()));
        moves.holdBack();
    }

    /** Takes in the saved progress, and fires the rules of the start and of the first phase. */
    public void start() {
        values.load(services.progress(), this::warnOnce);
        String first = values.phase();
        fireAll(RuleTrigger.Event.START, rule -> true);
        if (values.phase().equals(first)) {
            queuePhase();
        }
        settle();
        played.sweep();
        started = true;
    }

    /** Fires the rules of panel answers and of actions. It is called in every step, also while a panel pauses the scene. */
    public void listen() {
        InputState input = services.input();
        Set<String> pressed = input.pressed();
        Set<String> heard = echoes.isEmpty() ? Set.of() : Set.copyOf(echoes);
        echoes.clear();
        for (Overlay.Answer answer : services.overlay().takeAnswers()) {
            fireAll(
                    RuleTrigger.Event.CHOICE,
                    rule -> allows(rule.get(RuleTrigger.PANEL), answer.panel())
                            && allows(rule.get(RuleTrigger.ANSWER), answer.id()));
        }
        fireAll(RuleTrigger.Event.ACTION, rule -> {
            String action = rule.get(RuleTrigger.ACTION);
            return !heard.contains(action)
                    && switch (rule.get(RuleTrigger.PRESS)) {
                        case PRESSED -> pressed.contains(action);
                        case HELD -> input.isHeld(action) && !services.overlay().pausesScene();
                        case RELEASED -> input.released().contains(action);
                    };
        });
        played.sweep();
    }

    /**
     * Runs timers and tweens.
     *
     * @param now since Play began, in seconds
     */
    public void step(double now) {
        double before = values.now();
        values.goTo(now);
        scheduler.goTo(now);
        settle();
        fireAll(RuleTrigger.Event.TIMER, rule -> {
            double done = Math.floor((before + 1e-7) / rule.get(RuleTrigger.SECONDS));
            return Math.floor((now + 1e-7) / rule.get(RuleTrigger.SECONDS)) > done
                    && (done == 0 || rule.get(RuleTrigger.REPEATS));
        });
        played.sweep();
    }

    public void touched(List<Contact> contacts) {
        if (!rules.containsKey(RuleTrigger.Event.CONTACT) && !rules.containsKey(RuleTrigger.Event.TRIGGER)) {
            return;
        }
        for (Contact contact : contacts) {
            for (Watch watch : watching(contact.trigger() ? RuleTrigger.Event.TRIGGER : RuleTrigger.Event.CONTACT)) {
                boolean wanted = watch.rule().get(RuleTrigger.TOUCH) == RuleTrigger.Touch.BEGIN
                        ? contact.phase() == Contact.Phase.BEGIN
                                && Math.abs(contact.speed()) >= watch.rule().get(RuleTrigger.SPEED)
                        : contact.phase() == Contact.Phase.END;
                if (wanted && !touch(watch, contact, contact.first(), contact.second())) {
                    touch(watch, contact, contact.second(), contact.first());
                }
            }
        }
        played.sweep();
    }

    /** @param node 0 if the click met nothing */
    public void clicked(int node, Vec3 point) {
        for (Watch watch : watching(RuleTrigger.Event.CLICK)) {
            if (played.isWithin(node, watch.self())) {
                fire(watch.rule(), new RuleEvent(node, 0, point, 0));
                settle();
            }
        }
        played.sweep();
    }

    /** The text of a variable, of {@code phase} or {@code time}, or of a whole path. Numbers go to a hundredth. */
    public Optional<String> textOf(String name) {
        if (name.equals(RuleVariable.TIME)) {
            return Optional.of(String.format(Locale.ROOT, "%.1f", values.now()));
        }
        // Showing a text must not use up the rules' chances.
        if (name.equals(RuleVariable.RANDOM) || name.equals(RuleVariable.SPEED) || unknown.contains(name)) {
            return Optional.empty();
        }
        try {
            return Optional.of(RuleValues.shown(values.named(name, RuleEvent.NONE)));
        } catch (FacetException noValue) {
            unknown.add(name);
            return Optional.empty();
        }
    }

    /** By name, in the order of their list. */
    public Map<String, String> variables() {
        Map<String, String> all = new LinkedHashMap<>();
        values.variables().forEach((name, value) -> all.put(name, value.text()));
        return all;
    }

    public String phase() {
        return values.phase();
    }

    public Request wish() {
        return wish;
    }

    /** Physics learns of a body's new kind only after the rule that changed it. */
    private boolean isDriven(int node) {
        return services.playCamera().walks(node)
                || scene().node(node).filter(Body::isDynamic).isPresent();
    }

    private List<Watch> watching(RuleTrigger.Event event) {
        return rules.getOrDefault(event, List.of());
    }

    /** Returns whether the two are the rule's, this way round. An object that is removed touches nothing more. */
    private boolean touch(Watch watch, Contact contact, int self, int other) {
        if (!played.isWithin(self, watch.self()) || !played.isWithin(other, watch.other())) {
            return false;
        }
        if (contact.phase() == Contact.Phase.END || (played.isHere(self) && played.isHere(other))) {
            fire(watch.rule(), new RuleEvent(self, other, contact.point(), Math.abs(contact.speed())));
            settle();
        }
        return true;
    }

    private void fireAll(RuleTrigger.Event event, Predicate<GameItem> wanted) {
        for (Watch watch : watching(event)) {
            if (wanted.test(watch.rule())) {
                fire(watch.rule(), RuleEvent.NONE);
                settle();
            }
        }
    }

    private void queue(RuleTrigger.Event event, Predicate<GameItem> wanted) {
        watching(event).stream()
                .map(Watch::rule)
                .filter(rule -> !spent.contains(rule.name()) && wanted.test(rule))
                .forEach(cascade::add);
    }

    private void queuePhase() {
        queue(RuleTrigger.Event.PHASE, rule -> allows(rule.get(RuleTrigger.PHASE), values.phase()));
    }

    private void settle() {
        cascade.run(rule -> fire(rule, RuleEvent.NONE), this::stopEndless);
    }

    private void stopEndless(List<String> names) {
        spent.addAll(names);
        String listed = names.stream().map(name -> "'" + name + "'").collect(Collectors.joining(", "));
        services.diagnostics()
                .error(
                        names.size() == 1
                                ? "rule " + listed + " fires without end, and was stopped"
                                : "rules " + listed + " fire each other without end, and were stopped");
    }

    private void fire(GameItem rule, RuleEvent event) {
        if (spent.contains(rule.name())) {
            return;
        }
        Monitor monitor = message -> warnOnce(Preflight.prefixOf(rule) + message);
        try {
            for (ParamValues row : rule.rows()) {
                if (row.schema().equals(RuleCondition.SCHEMA) && !values.holds(row, event)) {
                    return;
                }
            }
        } catch (FacetException e) {
            monitor.warn(FacetException.describe(e));
            return;
        }
        if (rule.get(RuleTrigger.ONCE)) {
            spent.add(rule.name());
        }
        for (ParamValues row : rule.rows(RuleStep.SCHEMA)) {
            StepContext context = new StepContext(row, event, monitor);
            if (row.get(RuleStep.DELAY) == 0) {
                context.attempt(() -> steps.take(rule, context));
            } else {
                context.attempt(() -> scheduler.after(row.get(RuleStep.DELAY), () -> {
                    context.attempt(() -> steps.take(rule, context));
                    settle();
                }));
            }
        }
    }

    private void warnOnce(String message) {
        if (warned.size() < MOST_WARNINGS && warned.add(message)) {
            services.diagnostics().warn(message);
        }
    }

    private static boolean allows(String wanted, String given) {
        return wanted.isEmpty() || wanted.equals(given);
    }

    private final class Course implements StepRunner.Control {
        @Override
        public void phaseEntered() {
            queuePhase();
        }

        /** Rules hear it at once, so that those which fire each other in this way are found too. */
        @Override
        public void pulse(String action) {
            services.input().pulse(action);
            echoes.add(action);
            queue(RuleTrigger.Event.ACTION, rule -> rule.get(RuleTrigger.ACTION).equals(action));
        }

        @Override
        public void restart(GameItem rule) {
            if (started) {
                wish = Request.RESTART;
            } else {
                stopEndless(List.of(rule.name()));
            }
        }

        @Override
        public void stop() {
            wish = Request.STOP;
        }
    }
}
