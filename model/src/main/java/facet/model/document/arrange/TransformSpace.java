package facet.model.document.arrange;

/** Whose axes a move, a turn or a stretch follows. */
public enum TransformSpace {
    WORLD,
    /** Those of the leading object. */
    LOCAL
}
