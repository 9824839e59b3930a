package facet.model.overlay;

import facet.model.document.Document;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The HUD and the panels of a played scene. Both are known by their objects' names. For the thread that plays. */
public final class Overlay {
    /** A choice or a button that was clicked. */
    public record Answer(String panel, String id) {}

    /**
     * Takes the blocks and panels as they are now. It is quick if they are as they were.
     *
     * @param values gives the text for a name in braces, such as {@code {score}}
     */
    public void follow(Document scene, Function<String, Optional<String>> values) {}

    public void show(String panel) {}

    public void hide(String panel) {}

    /** @param flash large and in the middle, in place of a line at the bottom */
    public void notice(String text, double seconds, boolean flash) {}

    /** Lets notices expire. */
    public void step(double seconds) {}

    /** Those since it was last asked. */
    public List<Answer> takeAnswers() {
        return List.of();
    }

    public boolean pausesScene() {
        return false;
    }

    /** Whether a modal panel shows. */
    public boolean blocksInput() {
        return false;
    }
}
