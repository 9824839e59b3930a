package facet.model.document;

import facet.model.param.Schema;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Schemas that are made from lists of names. Equal lists give the very same one, since schemas are compared by identity. */
final class SchemaCache {
    private final Map<List<String>, Schema> made = new ConcurrentHashMap<>();
    private final Function<List<String>, Schema> maker;

    SchemaCache(Function<List<String>, Schema> maker) {
        this.maker = maker;
    }

    Schema of(List<String> names) {
        return made.computeIfAbsent(names, maker);
    }
}
