package facet.model.play.sound;

/**
 * The character of a reverb.
 *
 * @param length in seconds
 * @param decay how steeply it dies away within that length
 */
public record Ambience(Kind kind, double length, double decay) {
    /** Sets how dense the echoes are, and how soon they and their treble die away. */
    public enum Kind {
        ROOM,
        HALL,
        PLATE
    }
}
