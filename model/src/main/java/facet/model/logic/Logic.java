package facet.model.logic;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.eye.Shake;
import facet.model.game.Item;
import facet.model.game.PlaySettings;
import facet.model.geometry.Vec3;
import facet.model.input.InputState;
import facet.model.overlay.Overlay;
import facet.model.param.ParamValues;
import facet.model.physics.Contact;
import facet.model.rule.Do;
import facet.model.rule.If;
import facet.model.rule.Rules;
import facet.model.rule.Subject;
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
import java.util.function.Function;
import java.util.function.IntConsumer;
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
    private final Writes writes;
    private final Moves moves;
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
        writes = new Writes(
                population,
                values,
                agenda,
                this::isDriven,
                name -> queue(
                        When.Event.VARIABLE, rule -> rule.get(When.VARIABLE).equals(name)));
        moves = new Moves(population, values, agenda, services, writes);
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
        loadProgress();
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
                || scene().node(node).filter(Preflight::isDynamic).isPresent();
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
                cue.attempt(() -> take(rule, cue));
            } else {
                cue.attempt(() -> agenda.after(row.get(Do.DELAY), () -> {
                    cue.attempt(() -> take(rule, cue));
                    settle();
                }));
            }
        }
    }

    private void take(Item rule, Cue cue) {
        Overlay overlay = services.overlay();
        switch (cue.get(Do.VERB)) {
            case SET, ADD, TWEEN ->
                values.addressOf(cue.row(), cue.occasion())
                        .ifPresentOrElse(address -> writes.change(address, cue), () -> missed(cue));
            case IMPULSE, FORCE, VELOCITY -> onObject(cue, node -> moves.push(node, cue));
            case TELEPORT -> onObject(cue, node -> moves.teleport(node, cue));
            case STATE, CLIP -> onObject(cue, node -> writes.perform(node, cue));
            case SPAWN -> population.template(objectOf(cue)).ifPresent(template -> moves.spawn(template, cue));
            case BURST -> population.template(objectOf(cue)).ifPresent(holder -> moves.burst(holder, cue));
            case REMOVE -> population.remove(objectOf(cue));
            case SOUND -> services.speaker().play(cue.get(Do.SOUND), loudness(cue), 0);
            case SILENCE -> services.speaker().stop(cue.get(Do.SOUND), cue.get(Do.SECONDS));
            case MUSIC -> music(cue.get(Do.TUNE));
            case SHOW -> overlay.show(cue.get(Do.PANEL));
            case HIDE -> overlay.hide(cue.get(Do.PANEL));
            case TOAST, FLASH -> overlay.notice(textOf(cue), cue.get(Do.STAY), cue.get(Do.VERB) == Do.Verb.FLASH);
            case PHASE -> {
                if (values.enter(values.text(cue.get(Do.PHASE), cue.occasion()))) {
                    queuePhase();
                }
            }
            case SHAKE ->
                services.eye()
                        .shake(new Shake(
                                cue.get(Do.SECONDS),
                                Vec3.ONE.times(cue.get(Do.STRENGTH)),
                                Shake.DEFAULT.frequency(),
                                Shake.DEFAULT.seed()));
            case CAMERA ->
                writes.set(
                        new Address(Address.SCENE, scene().game().settings().path(PlaySettings.CAMERA)),
                        cue.get(Do.CAMERA));
            case PULSE -> pulse(cue.get(Do.ACTION));
            case SAVE ->
                services.progress()
                        .save(savedVariables().stream()
                                .collect(Collectors.toMap(Function.identity(), variables()::get)));
            case FORGET -> services.progress().save(Map.of());
            case RESTART -> restart(rule);
            case STOP -> wish = Wish.STOP;
            case NOTE -> services.diagnostics().detail(Preflight.prefixOf(rule) + textOf(cue));
            case WARN -> cue.monitor().warn(textOf(cue));
        }
    }

    private int objectOf(Cue cue) {
        return population.idOf(cue.get(Subject.OBJECT), cue.occasion());
    }

    private String textOf(Cue cue) {
        return values.text(cue.get(Do.TEXT), cue.occasion());
    }

    private double loudness(Cue cue) {
        double times = values.numbers(cue.get(Do.TIMES), 1, cue.occasion()).get(0);
        return times > 0 ? Math.min(times, 4) : 0;
    }

    private void onObject(Cue cue, IntConsumer work) {
        if (population.has(objectOf(cue))) {
            work.accept(objectOf(cue));
        } else {
            missed(cue);
        }
    }

    /** That an event's object has gone since is to be expected. */
    private static void missed(Cue cue) {
        if (!Rules.isPronoun(cue.get(Subject.OBJECT))) {
            cue.monitor().warn("the object of a step has been removed");
        }
    }

    private void music(String tune) {
        if (tune.isEmpty()) {
            services.speaker().stopTune();
        } else {
            services.speaker().startTune(tune);
        }
    }

    /** Rules hear it at once, so that those which fire each other in this way are found too. */
    private void pulse(String action) {
        services.input().pulse(action);
        echoes.add(action);
        queue(When.Event.ACTION, rule -> rule.get(When.ACTION).equals(action));
    }

    private void restart(Item rule) {
        if (started) {
            wish = Wish.RESTART;
        } else {
            stopEndless(List.of(rule.name()));
        }
    }

    private List<String> savedVariables() {
        return population.start().game().own(Rules.VARIABLES).stream()
                .filter(item -> item.get(Variable.SAVED))
                .map(Item::name)
                .toList();
    }

    private void loadProgress() {
        List<String> names = savedVariables();
        Map<String, String> kept =
                names.isEmpty() ? Map.of() : services.progress().load();
        for (String name : names) {
            try {
                Optional.ofNullable(kept.get(name)).ifPresent(text -> values.assign(name, text));
            } catch (FacetException e) {
                warnOnce("the saved progress of '" + name + "' was ignored: " + e.getMessage());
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
}
