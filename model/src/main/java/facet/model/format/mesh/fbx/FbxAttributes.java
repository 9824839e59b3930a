package facet.model.format.mesh.fbx;

import facet.model.document.CameraLens;
import facet.model.document.Light;
import facet.model.format.mesh.export.VoxelScene;

/** Writes what makes a model a light, a camera, a joint or an empty group. Each method returns the attribute's number. */
final class FbxAttributes {
    /** The film's height in inches. Readers take the lens from this and the focal length, or from the angle. */
    private static final double FILM_HEIGHT = 1;

    private static final double MILLIMETRES_PER_INCH = 25.4;

    private FbxAttributes() {}

    static long group(FbxFile file) {
        FbxFile.Entry entry = file.add("NodeAttribute", "", "Null");
        entry.record().with("TypeFlags", "Null");
        return entry.id();
    }

    static long limb(FbxFile file) {
        FbxFile.Entry entry = file.add("NodeAttribute", "", "LimbNode");
        entry.record().with("TypeFlags", "Skeleton");
        return entry.id();
    }

    /** The intensity is in per cent. */
    static long light(FbxFile file, String name, Light light) {
        FbxFile.Entry entry = file.add("NodeAttribute", name, "Light");
        Light.Kind kind = light.get(Light.KIND);
        entry.record()
                .with("TypeFlags", "Light")
                .with("GeometryVersion", 124)
                .add("Properties70")
                .choice("LightType", kind == Light.Kind.POINT ? 0 : kind == Light.Kind.DIRECTIONAL ? 1 : 2)
                .keyable("Color", "Color", light.get(Light.COLOR).linear())
                .keyable("Intensity", "Number", 100 * light.get(Light.INTENSITY))
                .keyable("InnerAngle", "Number", 2 * light.get(Light.INNER_ANGLE))
                .keyable("OuterAngle", "Number", 2 * light.get(Light.OUTER_ANGLE))
                .property("CastShadows", "bool", "", "", light.get(Light.SHADOWS) ? 1 : 0);
        return entry.id();
    }

    static long camera(FbxFile file, String name, CameraLens lens) {
        FbxFile.Entry entry = file.add("NodeAttribute", name, "Camera");
        double halfHeight = Math.tan(Math.toRadians(lens.get(CameraLens.VIEW_ANGLE)) / 2);
        double aspect = VoxelScene.ASPECT;
        entry.record()
                .with("TypeFlags", "Camera")
                .with("GeometryVersion", 124)
                .add("Properties70")
                .choice("CameraProjectionType", lens.get(CameraLens.ORTHOGRAPHIC) ? 1 : 0)
                .number("OrthoZoom", 2 * aspect * halfHeight * lens.get(CameraLens.DISTANCE))
                .number("AspectWidth", 1080 * aspect)
                .number("AspectHeight", 1080)
                .number("FilmWidth", FILM_HEIGHT * aspect)
                .number("FilmHeight", FILM_HEIGHT)
                .number("FilmAspectRatio", aspect)
                // The mode says that the angle is the one across the picture.
                .choice("ApertureMode", 1)
                .keyable("FieldOfView", "FieldOfView", Math.toDegrees(2 * Math.atan(aspect * halfHeight)))
                .keyable("FocalLength", "Number", MILLIMETRES_PER_INCH * FILM_HEIGHT / 2 / halfHeight)
                .number("NearPlane", lens.get(CameraLens.NEAR))
                .number("FarPlane", lens.get(CameraLens.FAR));
        return entry.id();
    }
}
