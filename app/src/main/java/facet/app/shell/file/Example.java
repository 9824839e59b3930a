package facet.app.shell.file;

import facet.app.session.DocumentFiles;
import facet.app.ui.action.Action;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The documents that come with Facet. */
public enum Example {
    SHOWCASE("Showcase", "Lighthouse island", "A scene to paint, light and try shaders on"),
    STUDY("Study", "Study", "A room at night, for traced light"),
    HAMLET("Hamlet", "Hamlet", "A sculpted island with a wood, and a street of its own pieces"),
    WALKER("Walker", "Walker", "A voxel character whose limbs turn about pivots"),
    CAMPFIRE("Campfire", "Campfire", "Voxel frames, particles and a flickering light"),
    ARENA("Arena", "Neon arena", "Sprites, markers and trails on things that move"),
    GARDEN("Garden", "Gem garden", "A small game: walk round, collect the gems and win. Press F5 to play"),
    BALL_PEN("Ball-pen", "Ball pen", "Up to a thousand bouncing balls. Press F5 to play");

    private final String document;
    private final String title;
    private final String summary;

    Example(String document, String title, String summary) {
        this.document = document;
        this.title = title;
        this.summary = summary;
    }

    /** Those that the welcome card has room for. */
    public static List<Example> pictured() {
        return Stream.of(values())
                .filter(example -> example != STUDY && example != HAMLET)
                .toList();
    }

    /** The name of its file and of its picture, without an extension. */
    public String stem() {
        return document.toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    public String actionId() {
        return "file." + stem();
    }

    Action action(DocumentFiles files) {
        Action open = Action.of(
                actionId(), "Open the " + stem().replace('-', ' '), summary, () -> files.openExample(document));
        return switch (this) {
            case SHOWCASE, STUDY, HAMLET -> open.menu("File", 140);
            case WALKER, CAMPFIRE, ARENA -> open.menu("File/Animated examples", 100, title);
            case GARDEN, BALL_PEN -> open.menu("File/Playable examples", 100, title);
        };
    }
}
