package facet.model.logic;

import facet.model.eye.Shake;
import facet.model.game.Item;
import facet.model.game.PlaySettings;
import facet.model.geometry.Vec3;
import facet.model.overlay.Overlay;
import facet.model.rule.Do;
import facet.model.rule.Rules;
import facet.model.rule.Subject;
import java.util.Map;
import java.util.function.IntConsumer;

/** Takes one step of a rule, whatever its verb. */
final class Steps {
    /** What a step may ask of the rules' own course. */
    interface Control {
        void phaseEntered();

        void pulse(String action);

        void restart(Item rule);

        void stop();
    }

    private final Population population;
    private final Values values;
    private final Services services;
    private final Writes writes;
    private final Moves moves;
    private final Control control;

    Steps(Population population, Values values, Services services, Writes writes, Moves moves, Control control) {
        this.population = population;
        this.values = values;
        this.services = services;
        this.writes = writes;
        this.moves = moves;
        this.control = control;
    }

    void take(Item rule, Cue cue) {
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
                    control.phaseEntered();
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
                        new Address(
                                Address.SCENE,
                                population.scene().game().settings().path(PlaySettings.CAMERA)),
                        cue.get(Do.CAMERA));
            case PULSE -> control.pulse(cue.get(Do.ACTION));
            case SAVE -> values.save(services.progress());
            case FORGET -> services.progress().save(Map.of());
            case RESTART -> control.restart(rule);
            case STOP -> control.stop();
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
}
