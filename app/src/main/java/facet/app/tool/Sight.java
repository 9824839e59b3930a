package facet.app.tool;

import facet.model.aid.Overlays;
import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.PlacedLight;
import facet.model.document.PosedScene;
import facet.model.document.Workspace;
import facet.model.geometry.Bounds;
import facet.model.geometry.Ray;
import facet.model.geometry.Vec3;
import facet.model.param.VectorType;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the viewport shows at one moment, for working out what the pointer means.
 *
 * @param width in layout pixels, and likewise {@code height}
 */
public record Sight(Document document, Workspace workspace, Camera camera, double width, double height) {
    /** To a tenth of a cell, so that a point that came from the pointer reads well in a sheet. */
    static Vec3 rounded(Vec3 point) {
        return Vec3.ofAxes(axis -> VectorType.POSITION.component().clamp(Math.round(10 * point.get(axis)) / 10.0));
    }

    public Ray ray(Pointer pointer) {
        return camera.ray(pointer.x() / width, pointer.y() / height);
    }

    /** In layout pixels; z is within ±1 if the point is in front of the camera. */
    public Vec3 onScreen(Vec3 world) {
        Vec3 place = camera.project(world);
        return new Vec3(place.x() * width, place.y() * height, place.z());
    }

    /** The nearest voxel of any object or reference. */
    public Optional<PosedScene.Pick> pick(Pointer pointer) {
        Ray ray = ray(pointer);
        boolean withReferences = document.aids().get(Overlays.REFERENCE).enabled();
        return Stream.concat(
                        workspace.scene().pick(ray).stream(),
                        workspace.references().pick(ray).filter(pick -> withReferences).stream())
                .min(Comparator.comparingDouble(PosedScene.Pick::distance));
    }

    /** Where the pointer meets the ground, if that is near enough to the scene to be meant. */
    public Optional<Vec3> onGround(Pointer pointer) {
        Bounds stage = workspace.stage();
        return ray(pointer)
                .meetPlane(1, workspace.groundLevel())
                .filter(point -> point.minus(stage.center()).length() < Camera.STAGE_RADII * stage.radius() + 64);
    }

    /** The point of a voxel, or else of the ground, that lies under the pointer. */
    public Optional<Vec3> surfaceAt(Pointer pointer) {
        return pick(pointer).map(pick -> ray(pointer).at(pick.distance())).or(() -> onGround(pointer));
    }

    /** The point under the pointer that is as far along the view as another one. */
    public Vec3 levelWith(Vec3 world, Pointer pointer) {
        Ray ray = ray(pointer);
        return ray.at(world.minus(ray.origin()).dot(camera.forward())
                / ray.direction().dot(camera.forward()));
    }

    /** Whether a point is neither behind the eye nor past the far plane. */
    public boolean isInRange(Vec3 world) {
        return Math.abs(camera.project(world).z()) <= 1;
    }

    /** The active object's light, unless that is hidden. */
    public Optional<PlacedLight> activeLight() {
        return workspace.lights().stream()
                .filter(light -> light.node() == document.focus().node())
                .findFirst();
    }
}
