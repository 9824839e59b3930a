package facet.render.frame;

import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.Workspace;
import facet.model.edit.Slicer;
import facet.render.gl.Size;
import java.util.Optional;

/**
 * Everything that a picture depends on.
 *
 * @param marks empty for a picture without editing overlays
 */
public record Shot(
        Document document,
        Workspace workspace,
        Camera camera,
        Size size,
        ViewMode view,
        Optional<Marks> marks,
        Moment moment) {
    /** At the document's own time. */
    public Shot(
            Document document, Workspace workspace, Camera camera, Size size, ViewMode view, Optional<Marks> marks) {
        this(document, workspace, camera, size, view, marks, Moment.of(document));
    }

    /** The document as an export shows it, from its own viewpoint. */
    public static Shot of(Document document, Size size, ViewMode view) {
        Workspace workspace = Workspace.forExport(document);
        return new Shot(
                document, workspace, workspace.camera(document.view(), size.aspect()), size, view, Optional.empty());
    }

    /** The document as the viewport shows it. */
    public static Shot withOverlays(Document document, Size size, ViewMode view) {
        Workspace workspace = Workspace.forEditing(document, new Slicer());
        return new Shot(
                document,
                workspace,
                workspace.camera(document.view(), size.aspect()),
                size,
                view,
                Optional.of(Marks.NONE));
    }

    public Shot resized(Size changed) {
        return new Shot(document, workspace, camera, changed, view, marks, moment);
    }

    /** @param changed has the same objects */
    public Shot showing(Document changed) {
        return new Shot(changed, workspace, camera, size, view, marks, moment);
    }

    public Shot at(Moment changed) {
        return new Shot(document, workspace, camera, size, view, marks, changed);
    }
}
