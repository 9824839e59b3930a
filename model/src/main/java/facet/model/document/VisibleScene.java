package facet.model.document;

import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.aid.Isolate;
import facet.model.document.aid.Slice;
import facet.model.math.Bounds;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Slicer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * A document as the viewport shows it: isolated and sliced.
 *
 * @param objects the visible objects
 * @param stage what the ground and the sun's shadow are fitted to; slicing leaves it alone
 * @param active the active model as it shows, if it does
 * @param selectedCells the part of the selection that shows
 * @param lights those that are not hidden; isolating leaves them on
 * @param coversAnimation whether the stage is that of a whole animation, which views are then fitted to
 */
public record VisibleScene(
        PosedScene objects,
        PosedScene references,
        Bounds stage,
        Optional<VoxelPlacement> active,
        Mask selectedCells,
        List<PlacedLight> lights,
        boolean coversAnimation) {

    /** As an exported picture shows it: whole, and without references. */
    public static VisibleScene forExport(Document document) {
        PosedScene scene = PosedScene.of(document).shown();
        return new VisibleScene(
                scene,
                PosedScene.EMPTY,
                scene.stage(),
                Optional.empty(),
                Mask.EMPTY,
                PlacedLight.shownIn(document),
                false);
    }

    public static VisibleScene forEditing(Document document, Slicer slicer) {
        PosedScene posed = PosedScene.of(document);
        List<SceneNode> isolated = document.aids().get(Isolate.ENABLED)
                ? NodeTree.of(document).outermost(document.selection().chosen()).stream()
                        .filter(node -> node.light().isEmpty() && node.camera().isEmpty())
                        .toList()
                : List.of();
        PosedScene whole = (isolated.isEmpty() ? posed : posed.under(isolated)).shown();
        Optional<CellBox> kept = Slice.kept(document.aids());
        PosedScene scene = kept.flatMap(box -> whole.placementOf(
                                document.selection().node())
                        .map(active ->
                                whole.withModel(active.modelId(), slicer.crop(active.model(), box, Monitor.NONE))))
                .orElse(whole);
        Mask selection = document.selection().cells();
        Mask shown = kept.map(box -> selection.cropped(box, Monitor.NONE)).orElse(selection);
        return new VisibleScene(
                scene,
                posed.where(placement -> placement.reference() && placement.visible()),
                whole.stage(),
                scene.placementOf(document.selection().node()),
                shown,
                PlacedLight.shownIn(document),
                false);
    }

    /** With a stage that does not depend on what shows just now. */
    public VisibleScene withAnimatedBounds(Bounds whole) {
        return new VisibleScene(objects, references, whole, active, selectedCells, lights, true);
    }

    /** The camera that a viewpoint gives for this scene and a picture of this width over height. */
    public Camera camera(Viewpoint view, double aspect) {
        return Camera.of(view, stage, this::outline, aspect);
    }

    /** Points in world space that enclose all that shows, more tightly than one box would. */
    public List<Vec3> outline() {
        if (coversAnimation) {
            return stage.corners().toList();
        }
        Stream<Vec3> ofVoxels = Stream.concat(objects.placements().stream(), references.placements().stream())
                .flatMap(placement -> IntStream.range(0, placement.model().chunkCount())
                        .boxed()
                        .flatMap(chunk ->
                                placement.model().boundsOfChunk(chunk).bounds().corners())
                        .map(corner -> corner.asPointIn(placement.world())));
        List<Vec3> corners = Stream.concat(
                        ofVoxels,
                        objects.meshes().stream()
                                .flatMap(mesh -> mesh.skinned()
                                        .bounds()
                                        .corners()
                                        .map(corner -> corner.asPointIn(mesh.world()))))
                .toList();
        return corners.isEmpty() ? stage.corners().toList() : corners;
    }

    /** The height at which tools work on the ground. It stays at 0 when something reaches down through it. */
    public double groundLevel() {
        return groundLevelOf(stage);
    }

    /** The same, for a scene that fills a box. */
    public static double groundLevelOf(Bounds stage) {
        return stage.min().y() < 0 && stage.max().y() > 0 ? 0 : stage.min().y();
    }

    /** Takes the cells that tools work in to world space; a new model would stand at the origin. */
    public Matrix4dc activeWorld() {
        return active.map(VoxelPlacement::world).orElseGet(Matrix4d::new);
    }
}
