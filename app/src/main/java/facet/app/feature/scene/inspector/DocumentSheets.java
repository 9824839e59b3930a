package facet.app.feature.scene.inspector;

import facet.app.session.DocumentFiles;
import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.app.ui.sheet.LensSection;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetViewModel;
import facet.model.base.Lists;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.aid.Comparison;
import facet.model.mesh.material.Material;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/** Which sections each of the document's property sheets has. */
public final class DocumentSheets {
    private DocumentSheets() {}

    /** Lights, environment and the post chain. */
    public static SheetViewModel look(Editor editor) {
        return of(editor, ParamPaths::look);
    }

    /** The same, with rows that can ask for files. */
    public static SheetViewModel look(Editor editor, DocumentFiles files) {
        return new SheetViewModel(editor.documentProperty()
                .map(document -> ParamPaths.look(document).stream()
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

    /** The chosen objects, their parts, their layer, and the lens of the view. */
    public static SheetViewModel inspector(Session session) {
        return inspector(session.editor(), () -> session.files().chooseToOpen("Choose a picture", FileKind.TEXTURES));
    }

    private static SheetViewModel inspector(Editor editor, Supplier<Optional<Path>> pictures) {
        ObservableValue<Viewpoint> view = editor.viewProperty();
        InspectorSections inspected = new InspectorSections(editor, pictures);
        return new SheetViewModel(
                editor.documentProperty().flatMap(document -> {
                    List<Section> sections = inspected.of(document);
                    Section.Writer toView = (param, text, gesture) ->
                            editor.setView(new Viewpoint(editor.view().values().withText(param, text)));
                    return view.map(now -> Lists.append(
                            sections,
                            LensSection.of(new Section(
                                    "View",
                                    Viewpoint.SCHEMA.id(),
                                    now.values(),
                                    List.of(Viewpoint.VIEW_ANGLE, Viewpoint.ORTHOGRAPHIC),
                                    toView))));
                }),
                Set.of(Material.TEXTURE.group(), Material.ALPHA.group(), Material.WIREFRAME.group()));
    }

    private static SheetViewModel of(Editor editor, Function<Document, List<ParamScope>> scopes) {
        return new SheetViewModel(editor.documentProperty()
                .map(document -> scopes.apply(document).stream()
                        .map(scope -> Section.of(editor, scope))
                        .toList()));
    }
}
