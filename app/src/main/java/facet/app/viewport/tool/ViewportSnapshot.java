package facet.app.viewport.tool;

import facet.model.base.RecentCache;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PlacedLight;
import facet.model.document.PosedScene;
import facet.model.document.VisibleScene;
import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Overlays;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.model.param.VectorType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * What the viewport shows at one moment, for working out what the pointer means.
 */
public final class ViewportSnapshot {
    private static final int RING_CORNERS = 48;

    private final Document document;
    private final VisibleScene scene;
    private final Camera camera;
    private final double width;
    private final double height;

    /** The hint, the preview and the status bar each ask what is under one pointer. */
    private final RecentCache<Pointer, Optional<RayCast.Hit>> hits = new RecentCache<>(1);

    /** @param width in layout pixels, and likewise {@code height} */
    public ViewportSnapshot(Document document, VisibleScene scene, Camera camera, double width, double height) {
        this.document = document;
        this.scene = scene;
        this.camera = camera;
        this.width = width;
        this.height = height;
    }

    public Document document() {
        return document;
    }

    public VisibleScene scene() {
        return scene;
    }

    public Camera camera() {
        return camera;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    /** To a tenth of a cell, so that a point that came from the pointer reads well in a sheet. */
    static Vec3 rounded(Vec3 point) {
        return Vec3.ofAxes(axis -> VectorType.POSITION.component().clamp(Math.round(10 * point.get(axis)) / 10.0));
    }

    /** A place with no keys down, from the middle of the picture, in shares of its shorter side. */
    public Pointer fromMiddle(double right, double down) {
        double side = Math.min(width, height);
        return new Pointer(width / 2 + side * right, height / 2 + side * down, false, false, false);
    }

    public Ray ray(Pointer pointer) {
        return camera.ray(pointer.x() / width, pointer.y() / height);
    }

    /** In layout pixels; z is within ±1 if the point is in front of the camera. */
    public Vec3 onScreen(Vec3 world) {
        Vec3 place = camera.project(world);
        return new Vec3(place.x() * width, place.y() * height, place.z());
    }

    /** How long a layout pixel is at a point of the world. */
    double cellsPerPixelAt(Vec3 world) {
        double depth = camera.isOrthographic()
                ? camera.viewpoint().get(Viewpoint.DISTANCE)
                : Math.max(camera.near(), world.minus(camera.eye()).dot(camera.forward()));
        return 2 * depth * camera.halfSpan() / Math.min(width, height);
    }

    /** The nearest surface of any voxel object, mesh or reference. */
    public Optional<RayCast.Hit> hit(Pointer pointer) {
        return hits.get(pointer, any -> {
            Ray ray = ray(pointer);
            boolean withReferences = document.aids().get(Overlays.REFERENCE).enabled();
            return Stream.concat(
                            RayCast.nearest(scene.objects(), ray).stream(),
                            RayCast.nearest(scene.references(), ray).filter(hit -> withReferences).stream())
                    .min(Comparator.comparingDouble(RayCast.Hit::distance));
        });
    }

    /** The nearest voxel of any object or reference, unless a mesh hides it. */
    public Optional<PosedScene.Pick> pick(Pointer pointer) {
        return hit(pointer)
                .flatMap(hit -> PosedScene.ofParts(List.of(hit.object())).pick(ray(pointer)));
    }

    public boolean showsSeveralObjects() {
        return scene.objects().all().skip(1).findAny().isPresent();
    }

    /** How many other objects that show share an object's voxels. */
    public long copiesOf(VoxelPlacement object) {
        return scene.objects().placements().stream()
                .filter(other -> other.modelId() == object.modelId() && other.node() != object.node())
                .count();
    }

    /** The nearest surface, if it is a mesh's. */
    public Optional<RayCast.Hit> meshAt(Pointer pointer) {
        return hit(pointer).filter(hit -> hit.object() instanceof MeshPlacement);
    }

    /** Whether the ground is seen edge-on. */
    boolean isFromTheSide() {
        return camera.seesEdgeOn(new Vec3(0, 1, 0));
    }

    /** Where the pointer meets the ground, if that is near enough to the scene to be meant. */
    public Optional<Vec3> onGround(Pointer pointer) {
        Bounds stage = scene.stage();
        return ray(pointer)
                .meetPlane(1, scene.groundLevel())
                .filter(point -> point.minus(stage.center()).length() < Camera.STAGE_RADII * stage.radius() + 64);
    }

    /** The first layer above the ground, in the cells of a model. A tilted model has none, and gets the lowest. */
    public int groundLayerIn(Matrix4dc world) {
        double layer = new Vec3(0, scene.groundLevel(), 0)
                .asPointIn(world.invertAffine(new Matrix4d()))
                .y();
        boolean upright = new Vec3(0, 1, 0).asDirectionIn(world).unit().y() > 0.9999;
        return upright ? (int) Math.max(-Cell.LIMIT, Math.min(Cell.LIMIT, Math.round(layer))) : -Cell.LIMIT;
    }

    /** The point of an object, or else of the ground, that lies under the pointer. */
    public Optional<Vec3> surfaceAt(Pointer pointer) {
        return hit(pointer).map(RayCast.Hit::point).or(() -> onGround(pointer));
    }

    /** The point under the pointer that is as far along the view as another one. */
    public Vec3 levelWith(Vec3 world, Pointer pointer) {
        Ray ray = ray(pointer);
        return ray.at(world.minus(ray.origin()).dot(camera.forward())
                / ray.direction().dot(camera.forward()));
    }

    /** The outline of a circle of the world, in layout pixels; none if part of it is out of range. */
    public List<Vec3> ring(Vec3 middle, Vec3 normal, double radius) {
        Vec3 axis = normal.unit();
        Vec3 across = axis.cross(Math.abs(axis.y()) > 0.9 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
                .unit()
                .times(radius);
        List<Vec3> corners = IntStream.range(0, RING_CORNERS)
                .mapToDouble(corner -> 2 * Math.PI * corner / RING_CORNERS)
                .mapToObj(angle -> middle.plus(across.times(Math.cos(angle)))
                        .plus(axis.cross(across).times(Math.sin(angle))))
                .toList();
        return corners.stream().allMatch(this::isInRange)
                ? corners.stream().map(this::onScreen).toList()
                : List.of();
    }

    /** Whether a point is neither behind the eye nor past the far plane. */
    public boolean isInRange(Vec3 world) {
        return Math.abs(camera.project(world).z()) <= 1;
    }

    /** The active object's light, unless that is hidden. */
    public Optional<PlacedLight> activeLight() {
        return scene.lights().stream()
                .filter(light -> light.node() == document.selection().node())
                .findFirst();
    }
}
