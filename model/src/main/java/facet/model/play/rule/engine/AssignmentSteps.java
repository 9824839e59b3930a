package facet.model.play.rule.engine;

import facet.model.animation.playback.RigAnimation;
import facet.model.animation.playback.RigInstance;
import facet.model.base.FacetException;
import facet.model.document.AnimationController;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.ParamPaths;
import facet.model.document.Playback;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.param.ChoiceType;
import facet.model.param.ColorType;
import facet.model.param.ParamType;
import facet.model.param.ReferenceType;
import facet.model.param.RgbaType;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.model.param.key.Tween;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.RuleVariable;
import facet.model.shader.ShaderRole;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * The steps that change a variable or a parameter.
 *
 * @param driven tells the nodes whose places only physics may change
 * @param onChange hears the name of a variable that has changed
 */
record AssignmentSteps(
        PlayedScene played, RuleValues values, Scheduler scheduler, IntPredicate driven, Consumer<String> onChange) {
    private static final String PLAYS = Playback.FIELD + "." + Playback.PLAYS;
    private static final String STATE = AnimationController.FIELD + "." + AnimationController.STATE;

    /** Sets, adds or starts a tween. Any of them ends a tween of the same value. */
    void change(ValueAddress address, StepContext context) {
        checkWritable(address);
        RuleValues.Reading before = values.read(address, context.event());
        RuleStep.Verb verb = context.get(RuleStep.VERB);
        String result = values.result(
                before, context.get(RuleOperand.VALUE), verb == RuleStep.Verb.ADD, context.event(), context.monitor());
        if (verb != RuleStep.Verb.TWEEN) {
            scheduler.cancel(address);
            write(address, result);
        } else if (address.cuesRig()
                || !(before.isNumeric() || before.type() instanceof ColorType || before.type() instanceof RgbaType)) {
            throw new FacetException("'" + address.path() + "' cannot glide; set it instead");
        } else {
            tween(address, before.type(), before.text(), result, context);
        }
    }

    /** Makes a model play something, or with a state run its machine. */
    void perform(int node, StepContext context) {
        RigInstance head = RigAnimation.instanceOf(played.scene(), node)
                .filter(model -> Playback.partOf(model.root()).isPresent())
                .orElseThrow(() -> new FacetException("the object has no clips"));
        ValueAddress plays = new ValueAddress(head.root().id(), PLAYS);
        ParamAccess slot = ParamAccess.at(played.scene(), plays);
        if (context.get(RuleStep.VERB) == RuleStep.Verb.CLIP) {
            String clip = context.get(RuleStep.CLIP);
            RuleChoices.require("clip", clip, RuleChoices.playable(slot.type()));
            set(
                    plays,
                    ((ChoiceType<?>) slot.type()).names().contains(Playback.CLIP + clip) ? Playback.CLIP + clip : clip);
            return;
        }
        String state = context.get(RuleStep.STATE);
        RuleChoices.require("state", state, head.controller().graph().states().keySet());
        if (!slot.text().equals(Playback.MACHINE)) {
            set(plays, Playback.MACHINE);
        }
        set(new ValueAddress(head.root().id(), STATE), state);
    }

    void set(ValueAddress address, String text) {
        checkWritable(address);
        scheduler.cancel(address);
        write(address, text);
    }

    /** @throws FacetException if the change would be lost, or is not for rules to make */
    private void checkWritable(ValueAddress address) {
        String path = address.path();
        if (address.holder() == ValueAddress.VARIABLE
                ? RuleVariable.GIVEN.contains(path)
                : address.holder() > 0 && RuleValues.MOTION.contains(path)) {
            throw new FacetException("'" + path + "' can only be read");
        }
        if (address.holder() == ValueAddress.VARIABLE) {
            return;
        }
        if ((address.leadsTo(SceneNode.POSITION) || address.leadsTo(SceneNode.ROTATION))
                && driven.test(address.holder())) {
            throw new FacetException(
                    "physics moves this object, so its " + path + " cannot be set; teleport it or give it a velocity");
        }
        TrackPlace place = ParamAccess.at(played.scene(), address).place();
        // The keys that a rig has got from rules are not the author's.
        boolean keyed = address.cuesRig()
                ? played.originOf(address.holder())
                        .filter(node -> Keys.of(node).tracks().containsKey(path))
                        .isPresent()
                : place.track(played.scene()).isPresent();
        if (keyed) {
            throw new FacetException("'" + place.path() + "' has keys, which would overrule the change");
        }
    }

    private <T> void tween(ValueAddress address, ParamType<T> type, String from, String to, StepContext context) {
        T first = type.parse(from);
        T last = type.parse(to);
        scheduler.during(address, context.get(RuleStep.SECONDS), share -> {
            if (address.holder() > 0 && !played.has(address.holder())) {
                scheduler.cancel(address);
            } else {
                context.attempt(() -> write(
                        address,
                        share >= 1
                                ? to
                                : type.format(Tween.between(
                                        type,
                                        first,
                                        last,
                                        context.get(RuleStep.EASE).apply(share)))));
            }
        });
    }

    private void write(ValueAddress address, String text) {
        if (address.holder() == ValueAddress.VARIABLE) {
            if (values.assign(address.path(), text)) {
                onChange.accept(address.path());
            }
            return;
        }
        Document scene = played.scene();
        ParamAccess slot = ParamAccess.at(scene, address);
        if (slot.param().equals(SceneNode.SHADER) && !text.isEmpty()) {
            scene.shaders().get(text, ShaderRole.MATERIAL);
        }
        if (slot.type() instanceof ReferenceType type && !text.isEmpty()) {
            RuleChoices.require(RuleChoices.nounOf(type), text, ParamPaths.names(scene, type));
        }
        boolean restarts = address.path().equals(PLAYS) || address.path().startsWith(AnimationController.FIELD + ".");
        if (text.equals(slot.text()) && !restarts) {
            return;
        }
        Document changed = slot.with(text);
        if (address.cuesRig()) {
            Track track = slot.place().track(scene).orElseGet(() -> Track.of(new Key(0, slot.text(), Ease.STEP)));
            changed = TrackPlace.write(
                    changed, Map.of(slot.place(), Optional.of(track.with(new Key(values.now(), text, Ease.STEP)))));
        }
        played.become(changed);
    }
}
