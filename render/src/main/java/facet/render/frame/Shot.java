package facet.render.frame;

import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Workspace;
import facet.model.edit.Slicer;
import facet.model.look.MotionBlur;
import facet.model.motion.Animator;
import facet.model.motion.SteadyStage;
import facet.render.gl.Region;
import facet.render.gl.Size;
import java.util.Optional;

/**
 * Everything that a picture depends on.
 *
 * @param marks empty for a picture without editing overlays
 * @param before empty for a still picture
 * @param crop empty unless this is a tile of a larger picture
 */
public record Shot(
        Document document,
        Workspace workspace,
        Camera camera,
        Size size,
        ViewMode view,
        Optional<Marks> marks,
        Moment moment,
        Optional<Pose> before,
        Optional<Crop> crop) {
    public Shot(
            Document document,
            Workspace workspace,
            Camera camera,
            Size size,
            ViewMode view,
            Optional<Marks> marks,
            Moment moment) {
        this(document, workspace, camera, size, view, marks, moment, Optional.empty(), Optional.empty());
    }

    /** At the document's own time. */
    public Shot(
            Document document, Workspace workspace, Camera camera, Size size, ViewMode view, Optional<Marks> marks) {
        this(document, workspace, camera, size, view, marks, Moment.of(document));
    }

    /** The document as an export shows it, from its own viewpoint. */
    public static Shot of(Document document, Size size, ViewMode view) {
        Document posed = Animator.posed(document);
        Workspace workspace = SteadyStage.of(Workspace.forExport(posed), document);
        return new Shot(
                posed, workspace, workspace.camera(document.view(), size.aspect()), size, view, Optional.empty());
    }

    /** The document as the viewport shows it. */
    public static Shot withOverlays(Document document, Size size, ViewMode view) {
        Document posed = Animator.posed(document);
        Workspace workspace = SteadyStage.of(Workspace.forEditing(posed, new Slicer()), document);
        return new Shot(
                posed,
                workspace,
                workspace.camera(document.view(), size.aspect()),
                size,
                view,
                Optional.of(Marks.NONE));
    }

    public Shot resized(Size changed) {
        return new Shot(document, workspace, camera, changed, view, marks, moment, before, crop);
    }

    /** @param changed has the same objects */
    public Shot showing(Document changed) {
        return new Shot(changed, workspace, camera, size, view, marks, moment, before, crop);
    }

    /** The same scene from another viewpoint, which becomes its document's. */
    public Shot seenFrom(Viewpoint changed) {
        return new Shot(
                document.withView(changed),
                workspace,
                workspace.camera(changed, size.aspect()),
                size,
                view,
                marks,
                moment,
                before,
                crop);
    }

    /** Whether {@link #after} can change the picture. */
    public boolean showsMotion() {
        return view == ViewMode.VELOCITY || document.look().get(MotionBlur.ENABLED);
    }

    public Shot at(Moment changed) {
        return new Shot(document, workspace, camera, size, view, marks, changed, before, crop);
    }

    /** The same shot, having moved from an earlier one. */
    public Shot after(Shot earlier) {
        Pose pose = Pose.of(earlier.camera, earlier.workspace.scene());
        boolean moved = !pose.camera().viewpoint().equals(camera.viewpoint())
                || workspace.scene().all().anyMatch(pose::differsFor);
        return new Shot(
                document,
                workspace,
                camera,
                size,
                view,
                marks,
                moment,
                Optional.of(pose).filter(any -> moved),
                crop);
    }

    public Shot tile(Region part) {
        return new Shot(
                document,
                workspace,
                camera,
                new Size(part.width(), part.height()),
                view,
                marks,
                moment,
                before,
                Optional.of(new Crop(size, part.x(), part.y())));
    }

    /** Its place in the whole picture, which it fills unless it is a tile. */
    public Crop place() {
        return crop.orElseGet(() -> new Crop(size, 0, 0));
    }
}
