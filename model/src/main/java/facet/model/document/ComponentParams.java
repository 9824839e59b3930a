package facet.model.document;

import facet.model.base.Monitor;
import facet.model.param.ParamValues;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * One group of a node's parameters, under a path such as {@code nodes.Lamp.light}.
 *
 * @param key what follows the node's name in the path
 * @param writer gives the node with these values replaced. It may read the pictures that they newly name, or build a shape
 */
public record ComponentParams(String key, ParamValues values, BiFunction<ParamValues, Monitor, SceneNode> writer) {
    /** For a change that is always quick. */
    public static ComponentParams of(String key, ParamValues values, Function<ParamValues, SceneNode> writer) {
        return new ComponentParams(key, values, (changed, monitor) -> writer.apply(changed));
    }
}
