package facet.render.frame;

import facet.model.animation.AnimatedBounds;
import facet.model.animation.Animator;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.VisibleScene;
import facet.model.look.MotionBlur;
import facet.model.voxel.edit.Slicer;
import facet.render.gl.Region;
import facet.render.gl.Size;
import java.util.Optional;

/**
 * Everything that a picture depends on.
 *
 * @param overlays empty for a picture without editing overlays
 * @param before empty for a still picture
 * @param crop empty unless this is a tile of a larger picture
 */
public record RenderRequest(
        Document document,
        VisibleScene scene,
        Camera camera,
        Size size,
        ViewMode view,
        Optional<EditorOverlays> overlays,
        FrameTime time,
        Optional<PreviousFrame> before,
        Optional<Crop> crop) {
    public RenderRequest(
            Document document,
            VisibleScene visible,
            Camera camera,
            Size size,
            ViewMode view,
            Optional<EditorOverlays> overlays,
            FrameTime time) {
        this(document, visible, camera, size, view, overlays, time, Optional.empty(), Optional.empty());
    }

    /** At the document's own time. */
    public RenderRequest(
            Document document,
            VisibleScene visible,
            Camera camera,
            Size size,
            ViewMode view,
            Optional<EditorOverlays> overlays) {
        this(document, visible, camera, size, view, overlays, FrameTime.of(document));
    }

    /** The document as an export shows it, from its own viewpoint. */
    public static RenderRequest of(Document document, Size size, ViewMode view) {
        Document posed = Animator.posed(document);
        VisibleScene visible = AnimatedBounds.of(VisibleScene.forExport(posed), document);
        return new RenderRequest(
                posed, visible, visible.camera(document.view(), size.aspect()), size, view, Optional.empty());
    }

    /** The document as the viewport shows it. */
    public static RenderRequest withOverlays(Document document, Size size, ViewMode view) {
        Document posed = Animator.posed(document);
        VisibleScene visible = AnimatedBounds.of(VisibleScene.forEditing(posed, new Slicer()), document);
        return new RenderRequest(
                posed,
                visible,
                visible.camera(document.view(), size.aspect()),
                size,
                view,
                Optional.of(EditorOverlays.NONE));
    }

    public RenderRequest resized(Size changed) {
        return new RenderRequest(document, scene, camera, changed, view, overlays, time, before, crop);
    }

    /** @param changed has the same objects */
    public RenderRequest showing(Document changed) {
        return new RenderRequest(changed, scene, camera, size, view, overlays, time, before, crop);
    }

    /** The same scene from another viewpoint, which becomes its document's. */
    public RenderRequest seenFrom(Viewpoint changed) {
        return new RenderRequest(
                document.withView(changed),
                scene,
                scene.camera(changed, size.aspect()),
                size,
                view,
                overlays,
                time,
                before,
                crop);
    }

    /** Whether {@link #after} can change the picture. */
    public boolean showsMotion() {
        return view == ViewMode.VELOCITY || document.look().get(MotionBlur.ENABLED);
    }

    public RenderRequest at(FrameTime changed) {
        return new RenderRequest(document, scene, camera, size, view, overlays, changed, before, crop);
    }

    /** The same request, having moved from an earlier one. */
    public RenderRequest after(RenderRequest earlier) {
        PreviousFrame pose = PreviousFrame.of(earlier.camera, earlier.scene.objects());
        boolean moved = !pose.camera().viewpoint().equals(camera.viewpoint())
                || scene.objects().all().anyMatch(pose::differsFor);
        return new RenderRequest(
                document,
                scene,
                camera,
                size,
                view,
                overlays,
                time,
                Optional.of(pose).filter(any -> moved),
                crop);
    }

    public RenderRequest tile(Region part) {
        return new RenderRequest(
                document,
                scene,
                camera,
                new Size(part.width(), part.height()),
                view,
                overlays,
                time,
                before,
                Optional.of(new Crop(size, part.x(), part.y())));
    }

    /** Its place in the whole picture, which it fills unless it is a tile. */
    public Crop place() {
        return crop.orElseGet(() -> new Crop(size, 0, 0));
    }
}
