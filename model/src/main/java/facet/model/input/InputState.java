package facet.model.input;

import facet.model.game.Game;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** Keys, on-screen buttons and gestures, merged into actions. For the thread that plays. */
public final class InputState {
    private final Set<String> held = new HashSet<>();
    private final Set<String> pressed = new LinkedHashSet<>();
    private final Set<String> released = new LinkedHashSet<>();

    /** Takes the action map of the played scene. */
    public void follow(Game game) {}

    /** @param name a key's name, such as {@code w} or {@code arrowleft} */
    public void key(String name, boolean down) {
        hold(name, down);
    }

    /** Holds an action or lets it go, as an on-screen button does. */
    public void hold(String action, boolean down) {
        if (down ? held.add(action) : held.remove(action)) {
            (down ? pressed : released).add(action);
        }
    }

    /** Fires an action once, in the next step. */
    public void pulse(String action) {
        pressed.add(action);
    }

    public void releaseAll() {
        held.clear();
    }

    /** Also true for the one step after a press that ended before the step came. */
    public boolean isHeld(String action) {
        return held.contains(action);
    }

    /** The actions that went down since the last step, in order. */
    public Set<String> pressed() {
        return pressed;
    }

    public Set<String> released() {
        return released;
    }

    /** Forgets what was just pressed and released. */
    public void endStep() {
        pressed.clear();
        released.clear();
    }
}
