package facet.model.document;

/** Marks a node as a guide to line up against: it is drawn grey, cannot be edited, and is left out of exports. */
public record Reference() implements Component {}
