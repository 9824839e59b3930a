package facet.render.frame;

import facet.model.document.PosedScene;
import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.lab.Shaders;
import facet.model.look.Antialias;
import facet.model.look.Lights;
import facet.model.look.Shadows;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.render.lab.ShaderStore;
import facet.render.light.LampSet;
import facet.render.light.LampStore;
import facet.render.light.Sampling;
import facet.render.light.SceneLights;
import facet.render.mesh.MeshStore;
import facet.render.voxel.EntryShaders;
import facet.render.voxel.VoxelStore;

/**
 * One run of the passes.
 *
 * @param sample 0 is the quick picture. From 1 up, each moves the camera within a pixel and the sun within its disc,
 *     and they are averaged
 * @param shaders those in the picture, each with source that compiles
 */
public record Frame(
        Shot shot, int sample, Stores stores, Shaders shaders, EntryShaders entryShaders, SceneLights lights) {
    /** From this many samples, edges are smoother than a filter would make them. */
    public static final int SMOOTH_FROM = 6;

    public Frame withSample(int changed) {
        return new Frame(shot, changed, stores, shaders, entryShaders, lights);
    }

    public VoxelStore voxels() {
        return stores.voxels();
    }

    public MeshStore meshes() {
        return stores.meshes();
    }

    public ShaderStore store() {
        return stores.shaders();
    }

    public LampStore.Inputs lampInputs() {
        return new LampStore.Inputs(
                lights,
                scene(),
                shot.document().palette(),
                look().get(Lights.SCHEMA),
                look().get(Shadows.MAP_SIZE),
                sample);
    }

    public LampSet lamps() {
        return stores.lamps().of(lampInputs());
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
        return view().shows(effect)
                || (view().takesEffects() && look().get(effect).enabled());
    }

    /**
     * The picture's height, if what is finer than its pixels may be drawn coarser; else 0. Only a viewport's quick picture
     * is, since picking and the other views must match the document.
     */
    public int coarseRows() {
        return view().isLit() && shot.moment().live() && sample == 0
                ? shot.size().height()
                : 0;
    }

    /** 0 if the background is transparent, and else 1. */
    public double backgroundAlpha() {
        return look().get(Sky.BACKGROUND) == Sky.Background.TRANSPARENT ? 0 : 1;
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
                ? new Lens(
                        shot.camera(),
                        shot.size(),
                        Sampling.halton(sample, 2) - 0.5,
                        Sampling.halton(sample, 3) - 0.5,
                        shot.place())
                : steadyLens();
    }

    /** The unit vector to this sample's point of the sun's disc. */
    public Vec3 sunDirection() {
        return Sampling.inCone(Sun.direction(look()), look().get(Sun.SOFTNESS), sample);
    }
}
