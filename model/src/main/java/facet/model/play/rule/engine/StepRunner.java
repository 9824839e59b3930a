package facet.model.play.rule.engine;

import facet.model.play.camera.CameraShake;
import facet.model.play.game.GameItem;
import facet.model.play.game.PlaySettings;
import facet.model.play.hud.Overlay;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import java.util.Map;
import java.util.function.IntConsumer;

/** Takes one step of a rule, whatever its verb. */
record StepRunner(
        PlayedScene played,
        RuleValues values,
        RuleServices services,
        AssignmentSteps writes,
        MotionSteps moves,
        Control control) {
    /** What a step may ask of the rules' own course. */
    interface Control {
        void phaseEntered();

        void pulse(String action);

        void restart(GameItem rule);

        void stop();
    }

    void take(GameItem rule, StepContext context) {
        Overlay overlay = services.overlay();
        switch (context.get(RuleStep.VERB)) {
            case SET, ADD, TWEEN ->
                values.addressOf(context.row(), context.event())
                        .ifPresentOrElse(address -> writes.change(address, context), () -> missed(context));
            case IMPULSE, FORCE, VELOCITY -> onObject(context, node -> moves.push(node, context));
            case TELEPORT -> onObject(context, node -> moves.teleport(node, context));
            case STATE, CLIP -> onObject(context, node -> writes.perform(node, context));
            case SPAWN -> played.template(objectOf(context)).ifPresent(template -> moves.spawn(template, context));
            case BURST -> played.template(objectOf(context)).ifPresent(holder -> moves.burst(holder, context));
            case REMOVE -> played.remove(objectOf(context));
            case SOUND -> services.speaker().play(context.get(RuleStep.SOUND), loudness(context), 0);
            case SILENCE -> services.speaker().stop(context.get(RuleStep.SOUND), context.get(RuleStep.SECONDS));
            case MUSIC -> music(context.get(RuleStep.TUNE));
            case SHOW -> overlay.show(context.get(RuleStep.PANEL));
            case HIDE -> overlay.hide(context.get(RuleStep.PANEL));
            case TOAST, FLASH ->
                overlay.notice(
                        textOf(context), context.get(RuleStep.STAY), context.get(RuleStep.VERB) == RuleStep.Verb.FLASH);
            case PHASE -> {
                if (values.enter(values.text(context.get(RuleStep.PHASE), context.event()))) {
                    control.phaseEntered();
                }
            }
            case SHAKE ->
                services.playCamera()
                        .shake(new CameraShake(context.get(RuleStep.SECONDS), context.get(RuleStep.STRENGTH)));
            case CAMERA ->
                writes.set(
                        new ValueAddress(
                                ValueAddress.SCENE,
                                Games.of(played.scene()).settings().path(PlaySettings.CAMERA)),
                        context.get(RuleStep.CAMERA));
            case PULSE -> control.pulse(context.get(RuleStep.ACTION));
            case SAVE -> values.save(services.progress());
            case FORGET -> services.progress().save(Map.of());
            case RESTART -> control.restart(rule);
            case STOP -> control.stop();
            case NOTE -> services.diagnostics().detail(Preflight.prefixOf(rule) + textOf(context));
            case WARN -> context.monitor().warn(textOf(context));
        }
    }

    private int objectOf(StepContext context) {
        return played.idOf(context.get(RuleOperand.OBJECT), context.event());
    }

    private String textOf(StepContext context) {
        return values.text(context.get(RuleStep.TEXT), context.event());
    }

    private double loudness(StepContext context) {
        double times = values.times(context.row(), context.event());
        return times > 0 ? Math.min(times, 4) : 0;
    }

    private void onObject(StepContext context, IntConsumer work) {
        if (played.has(objectOf(context))) {
            work.accept(objectOf(context));
        } else {
            missed(context);
        }
    }

    /** That an event's object has gone since is to be expected. */
    private static void missed(StepContext context) {
        if (!Rules.isPronoun(context.get(RuleOperand.OBJECT))) {
            context.monitor().warn("the object of a step has been removed");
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
