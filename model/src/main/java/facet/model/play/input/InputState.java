package facet.model.play.input;

import facet.model.param.ParamValues;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Keys, on-screen buttons and gestures, merged into actions. For the thread that plays. */
public final class InputState {
    private final Set<String> keysDown = new HashSet<>();

    /** Actions that are held by name, and not through a key. */
    private final Set<String> holds = new LinkedHashSet<>();

    private final Set<String> pressed = new LinkedHashSet<>();
    private final Set<String> released = new LinkedHashSet<>();

    /** Those of {@link #pressed} that no device pressed. */
    private final Set<String> pulsed = new HashSet<>();

    /** Pulses that came after this step's presses were read, and so belong to the next. */
    private final Set<String> late = new LinkedHashSet<>();

    private Set<String> held = Set.of();
    private boolean read;
    private List<GameItem> sceneItems = List.of();
    private List<GameItem> actions = Inputs.ACTIONS.builtIn();
    private ParamValues settings = InputSettings.SCHEMA.defaults();

    /** Takes the action map of the played scene. */
    public void follow(Game game) {
        settings = game.settings().get(InputSettings.SCHEMA);
        if (!game.items().equals(sceneItems)) {
            sceneItems = game.items();
            actions = game.all(Inputs.ACTIONS);
            merge();
        }
    }

    /** The action map. */
    public List<GameItem> actions() {
        return actions;
    }

    /** Of {@link InputSettings#SCHEMA}. */
    public ParamValues settings() {
        return settings;
    }

    /**
     * A key that repeats fires nothing again.
     *
     * @param name a key's name, such as {@code w} or {@code arrowleft}
     * @throws FacetException if no key has that name
     */
    public void key(String name, boolean down) {
        if (down ? keysDown.add(KeyNames.of(name)) : keysDown.remove(KeyNames.of(name))) {
            merge();
        }
    }

    /** Takes up a key that is still down after a modal panel or a restart. Its actions are held, but do not fire. */
    public void resume(String name) {
        if (!keysDown.contains(name)) {
            Set<String> before = Set.copyOf(pressed);
            key(name, true);
            pressed.retainAll(before);
        }
    }

    /** Holds an action or lets it go, as an on-screen button does. */
    public void hold(String action, boolean down) {
        if (down ? holds.add(action) : holds.remove(action)) {
            merge();
        }
    }

    /** An action's on-screen button goes down or up. */
    public void button(GameItem action, boolean down) {
        if (action.get(Inputs.BUTTON) == Inputs.ButtonKind.HOLD || !down) {
            hold(action.name(), down);
        } else {
            tap(action.name());
        }
        if (down) {
            tap(Inputs.ANY_BUTTON);
        }
    }

    /** Fires the actions that have this gesture. */
    public void gesture(PointerGesture gesture) {
        if (gesture.device() == PointerGesture.Device.TOUCH || !settings.get(InputSettings.TOUCH_ONLY)) {
            actions.stream()
                    .filter(action -> action.get(Inputs.GESTURE) == gesture.type())
                    .forEach(action -> tap(action.name()));
        }
    }

    /** Fires an action once, in the next step. */
    public void pulse(String action) {
        if (read) {
            late.add(action);
        } else {
            pulsed.add(action);
            tap(action);
        }
    }

    public boolean usesKey(String name) {
        return actions.stream().anyMatch(action -> action.get(Inputs.KEYS).contains(name));
    }

    public boolean usesGesture(PointerGesture.Type type) {
        return actions.stream().anyMatch(action -> action.get(Inputs.GESTURE) == type);
    }

    /** Lets go of everything, and drops the presses that no step has heard. Pulses still fire. */
    public void releaseAll() {
        keysDown.clear();
        holds.clear();
        merge();
        released.removeIf(action -> pressed.contains(action) && !pulsed.contains(action));
        pressed.retainAll(pulsed);
    }

    /** Also true for the one step after a press that ended before the step came. */
    public boolean isHeld(String action) {
        return held.contains(action) || pressed.contains(action);
    }

    /** The actions that went down since the last step, in order. */
    public Set<String> pressed() {
        read = true;
        return Collections.unmodifiableSet(pressed);
    }

    public Set<String> released() {
        return Collections.unmodifiableSet(released);
    }

    /** Forgets what was just pressed and released. */
    public void endStep() {
        pressed.clear();
        released.clear();
        pulsed.clear();
        read = false;
        late.forEach(this::pulse);
        late.clear();
    }

    /** A press that is over at once. */
    private void tap(String action) {
        pressed.add(action);
        if (!held.contains(action)) {
            released.add(action);
        }
    }

    /** An action is held while any of its keys or its button is. */
    private void merge() {
        Set<String> now = new LinkedHashSet<>(holds);
        actions.stream()
                .filter(action -> !Collections.disjoint(keysDown, action.get(Inputs.KEYS)))
                .forEach(action -> now.add(action.name()));
        now.stream().filter(action -> !held.contains(action)).forEach(pressed::add);
        held.stream().filter(action -> !now.contains(action)).forEach(released::add);
        held = now;
    }
}
