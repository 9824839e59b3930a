package facet.model.document.arrange;

/** What objects turn and grow about. */
public enum Pivot {
    /** The average of their middles. */
    MIDDLE,
    /** Under the middle, level with their lowest point. */
    BOTTOM,
    /** Each about its own position. */
    ORIGIN
}
