package facet.model.logic;

import facet.model.base.FacetException;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.model.document.Games;
import facet.model.document.Keys;
import facet.model.document.Playback;
import facet.model.document.Repertoire;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.key.Ease;
import facet.model.key.Key;
import facet.model.key.Track;
import facet.model.key.Tween;
import facet.model.lab.Role;
import facet.model.param.ChoiceType;
import facet.model.param.ColorType;
import facet.model.param.ParamType;
import facet.model.param.ReferenceType;
import facet.model.param.RgbaType;
import facet.model.perform.Performances;
import facet.model.rule.Do;
import facet.model.rule.Subject;
import facet.model.rule.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** The steps that change a variable or a parameter. */
final class Writes {
    private static final String PLAYS = Playback.FIELD + "." + Playback.PLAYS;

    private final Population population;
    private final Values values;
    private final Agenda agenda;
    private final IntPredicate driven;
    private final Consumer<String> onChange;

    /**
     * @param driven tells the nodes whose places only physics may change
     * @param onChange hears the name of a variable that has changed
     */
    Writes(Population population, Values values, Agenda agenda, IntPredicate driven, Consumer<String> onChange) {
        this.population = population;
        this.values = values;
        this.agenda = agenda;
        this.driven = driven;
        this.onChange = onChange;
    }

    /** Sets, adds or starts a tween. Any of them ends a tween of the same value. */
    void change(Address address, Cue cue) {
        checkWritable(address);
        Values.Reading before = values.read(address, cue.occasion());
        Do.Verb verb = cue.get(Do.VERB);
        String result =
                values.result(before, cue.get(Subject.VALUE), verb == Do.Verb.ADD, cue.occasion(), cue.monitor());
        if (verb != Do.Verb.TWEEN) {
            agenda.cancel(address);
            write(address, result);
        } else if (address.cuesRig()
                || !(before.isNumeric() || before.type() instanceof ColorType || before.type() instanceof RgbaType)) {
            throw new FacetException("'" + address.path() + "' cannot glide; set it instead");
        } else {
            tween(address, before.type(), before.text(), result, cue);
        }
    }

    /** Makes a model play something, or with a state run its machine. */
    void perform(int node, Cue cue) {
        int head = Performances.performerOf(population.scene(), node)
                .filter(model -> Playback.partOf(model.head()).isPresent())
                .orElseThrow(() -> new FacetException("the object has no clips"))
                .head()
                .id();
        Address plays = new Address(head, PLAYS);
        Slot slot = Slot.at(population.scene(), plays);
        if (cue.get(Do.VERB) == Do.Verb.CLIP) {
            String clip = cue.get(Do.CLIP);
            List<String> known = Choices.playable(slot.type());
            if (!known.contains(clip)) {
                throw Spelling.unknown("clip", clip, known);
            }
            set(
                    plays,
                    ((ChoiceType<?>) slot.type()).names().contains(Playback.CLIP + clip) ? Playback.CLIP + clip : clip);
            return;
        }
        Set<String> states = Repertoire.of(population.scene().node(head).orElseThrow())
                .routines()
                .states()
                .keySet();
        if (!states.contains(cue.get(Do.STATE))) {
            throw Spelling.unknown("state", cue.get(Do.STATE), states);
        }
        if (!slot.text().equals(Playback.MACHINE)) {
            set(plays, Playback.MACHINE);
        }
        set(new Address(head, Repertoire.FIELD + "." + Repertoire.STATE), cue.get(Do.STATE));
    }

    void set(Address address, String text) {
        checkWritable(address);
        agenda.cancel(address);
        write(address, text);
    }

    /** @throws FacetException if the change would be lost, or is not for rules to make */
    private void checkWritable(Address address) {
        String path = address.path();
        if (address.holder() == Address.VARIABLE
                ? Variable.GIVEN.contains(path)
                : address.holder() > 0 && Values.MOTION.contains(path)) {
            throw new FacetException("'" + path + "' can only be read");
        }
        if (address.holder() == Address.VARIABLE) {
            return;
        }
        if ((address.leadsTo(SceneNode.POSITION) || address.leadsTo(SceneNode.ROTATION))
                && driven.test(address.holder())) {
            throw new FacetException(
                    "physics moves this object, so its " + path + " cannot be set; teleport it or give it a velocity");
        }
        TrackPlace place = Slot.at(population.scene(), address).place();
        // The keys that a rig has got from rules are not the author's.
        boolean keyed = address.cuesRig()
                ? population
                        .originOf(address.holder())
                        .filter(node -> Keys.of(node).tracks().containsKey(path))
                        .isPresent()
                : place.track(population.scene()).isPresent();
        if (keyed) {
            throw new FacetException("'" + place.path() + "' has keys, which would overrule the change");
        }
    }

    private <T> void tween(Address address, ParamType<T> type, String from, String to, Cue cue) {
        T first = type.parse(from);
        T last = type.parse(to);
        agenda.during(address, cue.get(Do.SECONDS), share -> {
            if (address.holder() > 0 && !population.has(address.holder())) {
                agenda.cancel(address);
            } else {
                cue.attempt(() -> write(
                        address,
                        share >= 1
                                ? to
                                : type.format(Tween.between(
                                        type, first, last, cue.get(Do.EASE).apply(share)))));
            }
        });
    }

    private void write(Address address, String text) {
        if (address.holder() == Address.VARIABLE) {
            if (values.assign(address.path(), text)) {
                onChange.accept(address.path());
            }
            return;
        }
        Document scene = population.scene();
        Slot slot = Slot.at(scene, address);
        if (slot.param().equals(SceneNode.SHADER) && !text.isEmpty()) {
            scene.shaders().get(text, Role.MATERIAL);
        }
        if (slot.type() instanceof ReferenceType type
                && !text.isEmpty()
                && !Games.names(scene, type).contains(text)) {
            throw Spelling.unknown(Choices.nounOf(type), text, Games.names(scene, type));
        }
        boolean restarts = address.path().equals(PLAYS) || address.path().startsWith(Repertoire.FIELD + ".");
        if (text.equals(slot.text()) && !restarts) {
            return;
        }
        Document changed = slot.with(text);
        if (address.cuesRig()) {
            Track track = slot.place().track(scene).orElseGet(() -> Track.of(new Key(0, slot.text(), Ease.STEP)));
            changed = TrackPlace.write(
                    changed, Map.of(slot.place(), Optional.of(track.with(new Key(values.now(), text, Ease.STEP)))));
        }
        population.become(changed);
    }
}
