package facet.render.frame;

import facet.model.param.Schema;

import facet.model.document.PosedScene;
import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.lab.Shaders;
import facet.model.look.Antialias;
import facet.model.look.Sun;
import facet.model.param.ParamGroups;
import facet.render.lab.ShaderStore;
import facet.render.voxel.EntryShaders;
import facet.render.voxel.VoxelStore;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/**
 * One run of the passes.
 *
 * @param sample 0 is the quick picture. From 1 up, each moves the camera within a pixel and the sun within its disc,
 *     and they are averaged
 * @param shaders those in the picture, each with source that compiles
 */
public record Frame(
        Shot shot, int sample, VoxelStore voxels, ShaderStore store, Shaders shaders, EntryShaders entryShaders) {
    /** From this many samples, edges are smoother than FXAA would make them. */
    public static final int SMOOTH_FROM = 6;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    public Frame withSample(int changed) {
        return new Frame(shot, changed, voxels, store, shaders, entryShaders);
    }

    public ParamGroups look() {
        return shot.document().look();
    }

    public ParamGroups aids() {
        return shot.document().aids();
    }

    public PosedScene scene() {
        return shot.workspace().scene();
    }

    public Bounds stage() {
        return shot.workspace().stage();
    }

    public ViewMode view() {
        return shot.view();
    }

    /** Whether a stock effect takes part in this frame. */
    public boolean has(Schema effect) {
        return view().shows(effect) || (view().takesEffects() && look().get(effect).enabled());
    }

    public boolean hasOverlays() {
        return shot.marks().isPresent();
    }

    public Marks marks() {
        return shot.marks().orElse(Marks.NONE);
    }

    /** The camera that overlays are drawn with, which holds still while the picture refines. */
    public Lens steadyLens() {
        return new Lens(shot.camera(), shot.size(), 0, 0, shot.place());
    }

    /** The camera that the scene is drawn with. */
    public Lens lens() {
        boolean jittered = sample > 0 && look().get(Antialias.ENABLED);
        return jittered
                ? new Lens(shot.camera(), shot.size(), halton(sample, 2) - 0.5, halton(sample, 3) - 0.5, shot.place())
                : steadyLens();
    }

    /** The unit vector to this sample's point of the sun's disc. */
    public Vec3 sunDirection() {
        Vec3 middle = Sun.direction(look());
        double radius = Math.tan(Math.toRadians(look().get(Sun.SOFTNESS))) * Math.sqrt(halton(sample, 5));
        Vector3d offset =
                new Vector3d(radius * Math.cos(sample * GOLDEN_ANGLE), radius * Math.sin(sample * GOLDEN_ANGLE), 1);
        return Vec3.of(new Quaterniond()
                .rotationTo(0, 0, 1, middle.x(), middle.y(), middle.z())
                .transform(offset)
                .normalize());
    }

    /** An evenly spread sequence in 0 to 1. */
    private static double halton(int index, int base) {
        double value = 0;
        double weight = 1;
        for (int rest = index; rest > 0; rest /= base) {
            weight /= base;
            value += weight * (rest % base);
        }
        return value;
    }
}
