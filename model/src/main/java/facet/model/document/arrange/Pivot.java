package facet.model.document.arrange;

/** What objects turn and grow about. */
public enum Pivot {
    /** Each about its own pivot if all have one, and otherwise their middle. */
    AUTO,
    /** The average of their middles. */
    MIDDLE,
    /** Under the middle, level with their lowest point. */
    BOTTOM,
    /** Each about its own pivot, which is its origin until one is set. */
    ORIGIN
}
