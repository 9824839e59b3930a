package facet.model.format.archive;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.plugin.Extension;
import java.util.function.BiFunction;

/**
 * Brings what an earlier version of the {@code .facet} format held to its present form.
 *
 * @param before the first version that does not need it
 */
public record Migration(String id, int before, BiFunction<Document, Monitor, Document> change) implements Extension {}
