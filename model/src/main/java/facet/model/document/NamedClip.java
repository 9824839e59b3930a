package facet.model.document;

/**
 * An animation of the document's own objects.
 *
 * @param length in seconds, as {@link Timeline#LENGTH} has it
 */
public record NamedClip(String name, double length, boolean loop) {}
