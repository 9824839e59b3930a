package facet.model.logic;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.game.Item;
import facet.model.geometry.Vec3;
import facet.model.input.InputState;
import facet.model.overlay.Overlay;
import facet.model.param.ParamValues;
import facet.model.physics.Body;
import facet.model.physics.Contact;
import facet.model.rule.Do;
import facet.model.rule.If;
import facet.model.rule.Rules;
import facet.model.rule.Variable;
import facet.model.rule.When;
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
public final class Logic {
    /** What a rule has asked of the play loop. */
    public enum Wish {
        GO_ON,
        STOP,
        RESTART
    }

    /** A rule that would warn in every step is heard this many times. */
    private static final int MOST_WARNINGS = 200;

    /** A rule on objects, with their ids. */
    private record Watch(Item rule, int self, int other) {}

    private final Services services;
    private final Population population;
    private final Values values;
    private final Agenda agenda = new Agenda();
    private final Cascade cascade = new Cascade();
    private final Moves moves;
    private final Steps steps;
    private final Map<When.Event, List<Watch>> rules = new EnumMap<>(When.Event.class);

    /** The names of the rules that fire no more. */
    private final Set<String> spent = new HashSet<>();

    /** Actions that rules have fired and heard at once, and that the input will bring again. */
    private final Set<String> echoes = new HashSet<>();

    private final Set<String> warned = new HashSet<>();
    private final Set<String> unknown = new HashSet<>();
    private boolean started;
    private Wish wish = Wish.GO_ON;

    /** @param start has passed the {@link Preflight} */
    public Logic(Document start, Services services) {
        this.services = services;
        population = new Population(start);
        values = new Values(population, Optional.of(services));
        Writes writes = new Writes(
                population,
                values,
                agenda,
                this::isDriven,
                name -> queue(
                        When.Event.VARIABLE, rule -> rule.get(When.VARIABLE).equals(name)));
        moves = new Moves(population, values, agenda, services, writes);
        steps = new Steps(population, values, services, writes, moves, new Course());
        List<Item> enabled = start.game().own(Rules.RULES).stream()
                .filter(rule -> rule.get(When.ENABLED))
                .toList();
        for (Item rule : enabled) {
            When.Event event = rule.get(When.EVENT);
            int self = event.isTouch() || event == When.Event.CLICK
                    ? population.idOf(rule.get(When.OBJECT), Occasion.NONE)
                    : 0;
            int other = event.isTouch() ? population.idOf(rule.get(When.OTHER), Occasion.NONE) : 0;
            rules.computeIfAbsent(event, any -> new ArrayList<>()).add(new Watch(rule, self, other));
        }
        moves.holdBack();
    }

    /** As the rules have changed it. It has neither animation nor simulated places. */
    public Document scene() {
        return population.scene();
    }

    /** A change from outside the rules, such as an edit made during Play. */
    public void change(UnaryOperator<Document> edit) {
        population.become(edit.apply(scene()));
        moves.holdBack();
    }

    /** Takes in the saved progress, and fires the rules of the start and of the first phase. */
    public void start() {
        values.load(services.progress(), this::warnOnce);
        String first = values.phase();
        fireAll(When.Event.START, rule -> true);
        if (values.phase().equals(first)) {
            queuePhase();
        }
        settle();
        population.sweep();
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
                    When.Event.CHOICE,
                    rule -> allows(rule.get(When.PANEL), answer.panel()) && allows(rule.get(When.ANSWER), answer.id()));
        }
        fireAll(When.Event.ACTION, rule -> {
            String action = rule.get(When.ACTION);
            return !heard.contains(action)
                    && switch (rule.get(When.PRESS)) {
                        case PRESSED -> pressed.contains(action);
                        case HELD -> input.isHeld(action) && !services.overlay().pausesScene();
                        case RELEASED -> input.released().contains(action);
                    };
        });
        population.sweep();
    }

    /**
     * Runs timers and tweens.
     *
     * @param now since Play began, in seconds
     */
    public void step(double now, double seconds) {
        double before = values.now();
        values.goTo(now);
        agenda.goTo(now);
        settle();
        fireAll(When.Event.TIMER, rule -> {
            double done = Math.floor((before + 1e-7) / rule.get(When.SECONDS));
            return Math.floor((now + 1e-7) / rule.get(When.SECONDS)) > done && (done == 0 || rule.get(When.REPEATS));
        });
        population.sweep();
    }

    public void touched(List<Contact> contacts) {
        if (!rules.containsKey(When.Event.CONTACT) && !rules.containsKey(When.Event.TRIGGER)) {
            return;
        }
        for (Contact contact : contacts) {
            for (Watch watch : watching(contact.trigger() ? When.Event.TRIGGER : When.Event.CONTACT)) {
                boolean wanted = watch.rule().get(When.TOUCH) == When.Touch.BEGIN
                        ? contact.phase() == Contact.Phase.BEGIN
                                && Math.abs(contact.speed()) >= watch.rule().get(When.SPEED)
                        : contact.phase() == Contact.Phase.END;
                if (wanted && !touch(watch, contact, contact.first(), contact.second())) {
                    touch(watch, contact, contact.second(), contact.first());
                }
            }
        }
        population.sweep();
    }

    /** @param node 0 if the click met nothing */
    public void clicked(int node, Vec3 point) {
        for (Watch watch : watching(When.Event.CLICK)) {
            if (population.isWithin(node, watch.self())) {
                fire(watch.rule(), new Occasion(node, 0, point, 0));
                settle();
            }
        }
        population.sweep();
    }

    /** The text of a variable, of {@code phase} or {@code time}, or of a whole path. Numbers go to a hundredth. */
    public Optional<String> textOf(String name) {
        if (name.equals(Variable.TIME)) {
            return Optional.of(String.format(Locale.ROOT, "%.1f", values.now()));
        }
        // Showing a text must not use up the rules' chances.
        if (name.equals(Variable.RANDOM) || name.equals(Variable.SPEED) || unknown.contains(name)) {
            return Optional.empty();
        }
        try {
            return Optional.of(Values.shown(values.named(name, Occasion.NONE)));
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

    public Wish wish() {
        return wish;
    }

    /** Physics learns of a body's new kind only after the rule that changed it. */
    private boolean isDriven(int node) {
        return services.eye().walks(node)
                || scene().node(node).filter(Body::isDynamic).isPresent();
    }

    private List<Watch> watching(When.Event event) {
        return rules.getOrDefault(event, List.of());
    }

    /** Returns whether the two are the rule's, this way round. An object that is removed touches nothing more. */
    private boolean touch(Watch watch, Contact contact, int self, int other) {
        if (!population.isWithin(self, watch.self()) || !population.isWithin(other, watch.other())) {
            return false;
        }
        if (contact.phase() == Contact.Phase.END || (population.isHere(self) && population.isHere(other))) {
            fire(watch.rule(), new Occasion(self, other, contact.point(), Math.abs(contact.speed())));
            settle();
        }
        return true;
    }

    private void fireAll(When.Event event, Predicate<Item> wanted) {
        for (Watch watch : watching(event)) {
            if (wanted.test(watch.rule())) {
                fire(watch.rule(), Occasion.NONE);
                settle();
            }
        }
    }

    private void queue(When.Event event, Predicate<Item> wanted) {
        watching(event).stream()
                .map(Watch::rule)
                .filter(rule -> !spent.contains(rule.name()) && wanted.test(rule))
                .forEach(cascade::add);
    }

    private void queuePhase() {
        queue(When.Event.PHASE, rule -> allows(rule.get(When.PHASE), values.phase()));
    }

    private void settle() {
        cascade.run(rule -> fire(rule, Occasion.NONE), this::stopEndless);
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

    private void fire(Item rule, Occasion occasion) {
        if (spent.contains(rule.name())) {
            return;
        }
        Monitor monitor = message -> warnOnce(Preflight.prefixOf(rule) + message);
        try {
            for (ParamValues row : rule.rows()) {
                if (row.schema().equals(If.SCHEMA) && !values.holds(row, occasion)) {
                    return;
                }
            }
        } catch (FacetException e) {
            monitor.warn(FacetException.describe(e));
            return;
        }
        if (rule.get(When.ONCE)) {
            spent.add(rule.name());
        }
        for (ParamValues row : rule.rows(Do.SCHEMA)) {
            Cue cue = new Cue(row, occasion, monitor);
            if (row.get(Do.DELAY) == 0) {
                cue.attempt(() -> steps.take(rule, cue));
            } else {
                cue.attempt(() -> agenda.after(row.get(Do.DELAY), () -> {
                    cue.attempt(() -> steps.take(rule, cue));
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

    private final class Course implements Steps.Control {
        @Override
        public void phaseEntered() {
            queuePhase();
        }

        /** Rules hear it at once, so that those which fire each other in this way are found too. */
        @Override
        public void pulse(String action) {
            services.input().pulse(action);
            echoes.add(action);
            queue(When.Event.ACTION, rule -> rule.get(When.ACTION).equals(action));
        }

        @Override
        public void restart(Item rule) {
            if (started) {
                wish = Wish.RESTART;
            } else {
                stopEndless(List.of(rule.name()));
            }
        }

        @Override
        public void stop() {
            wish = Wish.STOP;
        }
    }
}
