package facet.model.logic;

import facet.model.document.Document;
import facet.model.geometry.Vec3;
import facet.model.physics.Contact;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Runs a scene's rules, variables, timers and tweens on a copy of its document. For the thread that plays. */
public final class Logic {
    /** What a rule has asked of the play loop. */
    public enum Wish {
        GO_ON,
        STOP,
        RESTART
    }

    private Document scene;

    /** @param start has passed the {@link Preflight} */
    public Logic(Document start, Services services) {
        scene = start;
    }

    /** As the rules have changed it. It has neither animation nor simulated places. */
    public Document scene() {
        return scene;
    }

    /** A change from outside the rules, such as an edit made during Play. */
    public void change(UnaryOperator<Document> edit) {
        scene = edit.apply(scene);
    }

    /** Fires the rules of the start. */
    public void start() {}

    /** Fires the rules of panel answers and of actions. It is called in every step, also while a panel pauses the scene. */
    public void listen() {}

    /** Runs timers and tweens. @param now since Play began, in seconds */
    public void step(double now, double seconds) {}

    public void touched(List<Contact> contacts) {}

    /** @param node 0 if the click met nothing */
    public void clicked(int node, Vec3 point) {}

    /** The text of a variable, or of {@code phase} or {@code time}. */
    public Optional<String> textOf(String name) {
        return Optional.empty();
    }

    /** By name. */
    public Map<String, String> variables() {
        return Map.of();
    }

    public String phase() {
        return "";
    }

    public Wish wish() {
        return Wish.GO_ON;
    }
}
