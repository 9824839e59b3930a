package facet.model.arrange;

/** Whose axes a move, a turn or a stretch follows. */
public enum Space {
    WORLD,
    /** Those of the leading object. */
    LOCAL
}
