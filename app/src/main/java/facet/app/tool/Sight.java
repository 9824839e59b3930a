package facet.app.tool;

import facet.model.aid.Overlays;
import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.Workspace;
import facet.model.geometry.Bounds;
import facet.model.geometry.Ray;
import facet.model.geometry.Vec3;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the viewport shows at one moment, for working out what the pointer means.
 *
 * @param width in layout pixels, and likewise {@code height}
 */
public record Sight(Document document, Workspace workspace, Camera camera, double width, double height) {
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
}
