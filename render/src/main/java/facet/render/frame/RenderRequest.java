package facet.render.frame;

import facet.model.animation.scene.RenderScene;
import facet.model.animation.scene.SceneEvaluator;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.look.Engine;
import facet.model.look.MotionBlur;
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
        RenderScene scene,
        Camera camera,
        Size size,
        ViewMode view,
        Optional<EditorOverlays> overlays,
        FrameTime time,
        Optional<PreviousFrame> before,
        Optional<Crop> crop,
        PictureLayer layer) {
    /** A still picture at the scene's time, without overlays. */
    public static RenderRequest of(RenderScene scene, Camera camera, Size size, ViewMode view) {
        return new RenderRequest(
                scene,
                camera,
                size,
                view,
                Optional.empty(),
                new FrameTime(scene.document().time(), false),
                Optional.empty(),
                Optional.empty(),
                PictureLayer.SHOWN);
    }

    /** The same from its document's own viewpoint. */
    public static RenderRequest of(RenderScene scene, Size size, ViewMode view) {
        return of(scene, scene.camera(scene.document().view(), size.aspect()), size, view);
    }

    /** One picture of a document as an export shows it, with an evaluator of its own. */
    public static RenderRequest of(Document document, Size size, ViewMode view) {
        return of(new SceneEvaluator().forExport(document), size, view);
    }

    /** The same as the viewport shows it. */
    public static RenderRequest withOverlays(Document document, Size size, ViewMode view) {
        return of(new SceneEvaluator().forEditing(document), size, view).with(EditorOverlays.NONE);
    }

    /** With its keys and clips applied. */
    public Document document() {
        return scene.document();
    }

    public RenderRequest with(EditorOverlays shown) {
        return new RenderRequest(scene, camera, size, view, Optional.of(shown), time, before, crop, layer);
    }

    public RenderRequest resized(Size changed) {
        return new RenderRequest(scene, camera, changed, view, overlays, time, before, crop, layer);
    }

    /** @param changed has the same objects */
    public RenderRequest showing(Document changed) {
        return new RenderRequest(scene.showing(changed), camera, size, view, overlays, time, before, crop, layer);
    }

    /** The same scene from another viewpoint, which becomes its document's. */
    public RenderRequest seenFrom(Viewpoint changed) {
        return new RenderRequest(
                scene.showing(document().withView(changed)),
                scene.camera(changed, size.aspect()),
                size,
                view,
                overlays,
                time,
                before,
                crop,
                layer);
    }

    /** Whether samples of it are path traced. Every view but the finished picture shows the raster engine's workings. */
    public boolean isTraced() {
        return view == ViewMode.FINAL && scene.look().get(Engine.KIND) == Engine.Kind.TRACED;
    }

    /** Whether {@link #after} can change the picture. */
    public boolean showsMotion() {
        return view == ViewMode.VELOCITY || scene.look().get(MotionBlur.ENABLED);
    }

    public RenderRequest at(FrameTime changed) {
        return new RenderRequest(scene, camera, size, view, overlays, changed, before, crop, layer);
    }

    /** The same request, having moved from an earlier one. */
    public RenderRequest after(RenderRequest earlier) {
        PreviousFrame previous = PreviousFrame.of(earlier.camera, earlier.scene.objects());
        boolean moved = !previous.camera().viewpoint().equals(camera.viewpoint())
                || scene.objects().all().anyMatch(previous::differsFor);
        return new RenderRequest(
                scene, camera, size, view, overlays, time, Optional.of(previous).filter(any -> moved), crop, layer);
    }

    public RenderRequest as(PictureLayer changed) {
        // A view without light has no samples, and takes glass as a surface.
        ViewMode through = changed == PictureLayer.DEPTH ? ViewMode.DEPTH : view;
        return new RenderRequest(scene, camera, size, through, overlays, time, before, crop, changed);
    }

    public RenderRequest tile(Region part) {
        return new RenderRequest(
                scene,
                camera,
                new Size(part.width(), part.height()),
                view,
                overlays,
                time,
                before,
                Optional.of(new Crop(size, part.x(), part.y())),
                layer);
    }

    /** Its place in the whole picture, which it fills unless it is a tile. */
    public Crop place() {
        return crop.orElseGet(() -> new Crop(size, 0, 0));
    }
}
