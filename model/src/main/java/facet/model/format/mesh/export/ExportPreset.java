package facet.model.format.mesh.export;

import facet.model.document.NamedClip;
import facet.model.param.Labelled;
import facet.model.param.ParamValues;
import java.util.Locale;

/** The program that an export is for. Beside the settings that it starts with, it decides how clips and collision are named. */
public enum ExportPreset implements Labelled {
    NONE("Any program", "metres=1 millimetres=1 origin=scene parts=nodes"),
    GODOT("Godot", "format=glb metres=0.1 origin=base parts=nodes"),
    UNITY("Unity", "format=fbx metres=0.1 origin=base parts=skinned"),
    UNREAL("Unreal", "format=fbx metres=0.1 origin=base parts=skinned"),
    THREEJS("three.js", "format=glb metres=0.1 origin=base parts=nodes"),
    BLENDER("Blender", "format=glb metres=0.1 origin=base parts=nodes"),
    PRINT("3D print", "format=3mf millimetres=2 origin=base");

    private final String label;
    private final String settings;

    ExportPreset(String label, String settings) {
        this.label = label;
        this.settings = settings;
    }

    @Override
    public String label() {
        return label;
    }

    /** As {@link ParamValues#withTexts} reads them. */
    public String settings() {
        return settings;
    }

    /** Godot repeats an animation whose name ends so. */
    String clipName(NamedClip clip) {
        return this == GODOT && clip.loop() ? clip.name() + "-loop" : clip.name();
    }

    /** Unreal wants an object for each box. */
    boolean splitsCollision() {
        return this == UNREAL;
    }

    /** Godot and Unreal turn an object that has such a name into a collision shape, and do not draw it. */
    String collisionName(String object, int number) {
        return switch (this) {
            case GODOT -> object + "_collision-colonly";
            case UNREAL -> String.format(Locale.ROOT, "UBX_%s_%02d", object, number);
            default -> object + "_collision";
        };
    }
}
