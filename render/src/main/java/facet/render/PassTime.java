package facet.render;

/**
 * How long the driver worked on a pass.
 *
 * @param post whether it belongs to the chain of effects that follows the lit scene
 */
public record PassTime(String pass, double millis, boolean post) {}
