package facet.model.document;

import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.function.Function;

/**
 * One set of parameter values in a document, and the way to write it back.
 *
 * @param path the start of its parameters' paths, such as {@code nodes.Crate}
 * @param writer gives the document with these values replaced
 */
public record ParamScope(String path, ParamValues values, Function<ParamValues, Document> writer) {
    public String pathOf(Param<?> param) {
        return path + "." + param.key();
    }
}
