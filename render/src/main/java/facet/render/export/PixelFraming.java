package facet.render.export;

import facet.model.animation.Animator;
import facet.model.animation.scene.RenderScene;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.Summary;
import facet.model.look.Ground;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.util.Comparator;
import java.util.List;

/**
 * Where a scene lies among the pixels of pixel art. It is worked out from all the document's clips, so their films agree.
 *
 * @param yaw of the first direction, in degrees
 * @param foot the point on the ground that the scene turns about
 * @param column where that shows, in pixels from the left: always on a corner of pixels
 * @param row the same from the top
 */
record PixelFraming(PixelProjection projection, double yaw, Vec3 foot, int column, int row) {
    /** The directions that stand for all those of a turntable. */
    static final int ALL_ROUND = 72;

    /**
     * In pixels. An edge that ran through pixels' centres would fall to either side by rounding, so the picture is moved by
     * these, whose ratio is no slope of a voxel's edge.
     */
    private static final double NUDGE_ACROSS = 0.023;

    private static final double NUDGE_UP = 0.059;

    /**
     * @param wanted pixels to a voxel, or 0 for the most that fit
     * @param margin pixels to be kept clear on every side
     * @throws FacetException if the scene does not fit
     */
    static PixelFraming of(Film film, int directions, int wanted, int margin) {
        Document own = film.document();
        List<Document> clips = Summary.clipsOf(own).stream()
                .map(name -> SpriteSheet.ofClip(own, name))
                .toList();
        RenderScene first = film.evaluator().forExport((clips.isEmpty() ? own : clips.get(0)).withTime(0));
        Vec3 foot = first.objects().stage().base();
        double voxel = voxelOf(first.objects());
        Viewpoint view = film.viewing().apply(Animator.posed(own));
        double yaw = view.get(Viewpoint.YAW);
        Silhouettes reach = new Silhouettes(foot, yaw, directions);
        Lists.append(clips, own).stream().distinct().forEach(clip -> reach.add(clip, film.fps()));
        boolean cornerwise = directions <= 4 && Math.abs(Math.IEEEremainder(yaw - 45, 90)) < 1e-6;
        Size cell = film.size();
        for (int scale = wanted > 0 ? wanted : PixelArt.MOST_SCALE; ; scale--) {
            PixelProjection projection = PixelProjection.of(scale, voxel, view.get(Viewpoint.PITCH), cornerwise);
            Bounds box = reach.seenIn(projection);
            // A pixel is drawn if its centre is covered.
            long left = Math.round(box.min().x() + NUDGE_ACROSS) - margin;
            long wide = Math.round(box.max().x() + NUDGE_ACROSS) + margin - left;
            long top = Math.round(box.max().y() + NUDGE_UP) + margin;
            long high = top - Math.round(box.min().y() + NUDGE_UP) + margin;
            if (wide <= cell.width() && high <= cell.height()) {
                return new PixelFraming(projection, yaw, foot, (int) ((cell.width() - wide) / 2 - left), (int)
                        ((cell.height() - high) / 2 + top));
            }
            if (wanted > 0 || scale == 1) {
                throw new FacetException("at " + Labels.count(scale, "pixel") + " to a voxel it needs a size of " + wide
                        + "x" + high + ", and has " + cell.width() + "x" + cell.height());
            }
        }
    }

    /** The request without its ground, from a direction some degrees on from the first. */
    RenderRequest turned(RenderRequest request, double degrees) {
        Size cell = request.size();
        double halfWidth = cell.width() / 2.0 / projection.across();
        double halfHeight = cell.height() / 2.0 / projection.up();
        Viewpoint facing = SpriteSheet.view(0).withAngles(new Vec3(yaw + degrees, projection.pitch(), 0));
        Vec3 toMiddle = new Vec3(
                halfWidth - (column + NUDGE_ACROSS) / projection.across(),
                (row - NUDGE_UP) / projection.up() - halfHeight,
                0);
        Viewpoint view = facing.with(Viewpoint.FIT, false)
                .with(Viewpoint.TARGET, foot.plus(toMiddle.asDirectionIn(facing.orientation())))
                .with(Viewpoint.DISTANCE, Math.min(halfWidth, halfHeight) / facing.halfSpan());
        Document posed = request.document();
        RenderScene scene = request.scene().showing(posed.withLook(posed.look().with(Ground.ENABLED, false)));
        return RenderRequest.of(scene, scene.camera(view, halfWidth / halfHeight), cell, ViewMode.ALBEDO);
    }

    /** The side of a voxel of the largest object, in world units. */
    private static double voxelOf(PosedScene scene) {
        return scene.placements().stream()
                .max(Comparator.comparingLong(each -> each.model().count()))
                .map(each -> new Vec3(1, 0, 0).asDirectionIn(each.world()).length())
                .orElse(1.0);
    }
}
