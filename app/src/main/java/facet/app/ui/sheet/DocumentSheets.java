package facet.app.ui.sheet;

import facet.app.session.DocumentFiles;
import facet.app.session.Editor;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.aid.Comparison;
import java.util.List;
import java.util.function.Function;

/** The property sheets of the document as a whole. */
public final class DocumentSheets {
    private DocumentSheets() {}

    /** Lights, environment and the post chain. */
    public static SheetViewModel look(Editor editor) {
        return of(editor, ParamPaths::look);
    }

    /** The same, with rows that can ask for files. */
    public static SheetViewModel look(Editor editor, DocumentFiles files) {
        return new SheetViewModel(editor.observe(document -> ParamPaths.look(document).stream()
                .map(scope -> Section.of(editor, scope).choosingAssets(files))
                .toList()));
    }

    /** Symmetry, the slice, overlays and modelling shading. */
    public static SheetViewModel aids(Editor editor) {
        return of(
                editor,
                document -> ParamPaths.aids(document).stream()
                        .filter(scope -> scope.values().schema() != Comparison.SCHEMA)
                        .toList());
    }

    private static SheetViewModel of(Editor editor, Function<Document, List<ParamScope>> scopes) {
        return new SheetViewModel(editor.observe(document -> scopes.apply(document).stream()
                .map(scope -> Section.of(editor, scope))
                .toList()));
    }
}
