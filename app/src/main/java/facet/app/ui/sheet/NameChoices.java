package facet.app.ui.sheet;

import facet.app.session.Editor;
import facet.model.document.ParamPaths;
import facet.model.param.Param;
import facet.model.param.ReferenceType;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The names that a row lets its user choose from.
 *
 * @param names asked for when they are needed
 * @param none what an empty value is called
 */
public record NameChoices(Supplier<List<String>> names, String none) {
    /** All that a reference may name in the open document. */
    public static Optional<NameChoices> of(Editor editor, Param<?> param) {
        return param.type() instanceof ReferenceType type
                ? Optional.of(new NameChoices(() -> ParamPaths.names(editor.document(), type), "(none)"))
                : Optional.empty();
    }
}
