package facet.model.history;

/** Stands for one stroke or drag. Consecutive edits made with the same instance are one undo step. */
public final class Gesture {}
