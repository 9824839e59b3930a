package facet.render.frame;

import facet.model.animation.scene.RenderScene;
import facet.model.document.PosedScene;
import facet.model.document.VisibleScene;
import facet.model.look.Antialias;
import facet.model.look.DepthOfField;
import facet.model.look.Fog;
import facet.model.look.Lights;
import facet.model.look.Shadows;
import facet.model.look.Shafts;
import facet.model.look.Sky;
import facet.model.look.Ssr;
import facet.model.look.Sun;
import facet.model.look.Toon;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.model.shader.Shaders;
import facet.render.scene.light.LampSet;
import facet.render.scene.light.LampStore;
import facet.render.scene.light.Sampling;
import facet.render.scene.light.SceneLights;
import facet.render.scene.mesh.MeshStore;
import facet.render.scene.shader.ShaderStore;
import facet.render.scene.voxel.EntryShaders;
import facet.render.scene.voxel.VoxelStore;
import java.util.Optional;
import java.util.Set;

/**
 * One run of the passes.
 *
 * @param sample 0 is the quick picture. From 1 up, each moves the camera within a pixel and the sun within its disc,
 *     and they are averaged
 * @param shaders those in the picture, each with source that compiles
 * @param skyGain multiplies the raster engine's skylight; white except in a viewport that traces at rest
 * @param tracing whether the run is the path tracer's
 * @param traced present if the run shows traced light in place of the raster engine's
 */
public record Frame(
        RenderRequest request,
        int sample,
        GpuScene gpuScene,
        Shaders shaders,
        EntryShaders entryShaders,
        SceneLights lights,
        Vec3 skyGain,
        boolean tracing,
        Optional<TracedLight> traced) {
    /** The stock effects that imitate what traced light has by itself. */
    private static final Set<Schema> TRACED_ANYWAY = Set.of(Ssr.SCHEMA, Fog.SCHEMA, Shafts.SCHEMA, DepthOfField.SCHEMA);

    /** From this many samples, edges are smoother than a filter would make them. */
    public static final int SMOOTH_FROM = 6;

    public Frame withSample(int changed) {
        return new Frame(request, changed, gpuScene, shaders, entryShaders, lights, skyGain, tracing, traced);
    }

    public Frame forTracing(int number) {
        return new Frame(request, number, gpuScene, shaders, entryShaders, lights, skyGain, true, Optional.empty());
    }

    public Frame litBy(Optional<TracedLight> light) {
        return new Frame(request, sample, gpuScene, shaders, entryShaders, lights, skyGain, false, light);
    }

    /** Whether the samples have made its edges smooth. Toon's bands come after the traced ones, and are not. */
    public boolean isSmooth() {
        return traced.map(light -> has(Toon.SCHEMA) ? 0 : light.samples()).orElse(sample) >= SMOOTH_FROM;
    }

    public VoxelStore voxels() {
        return gpuScene.voxels();
    }

    public MeshStore meshes() {
        return gpuScene.meshes();
    }

    public ShaderStore shaderStore() {
        return gpuScene.shaders();
    }

    public LampStore.Inputs lampInputs() {
        return new LampStore.Inputs(
                lights,
                scene().objects(),
                scene().palette(),
                look().get(Lights.SCHEMA),
                look().get(Shadows.MAP_SIZE),
                sample);
    }

    public LampSet lamps() {
        return gpuScene.lamps().of(lampInputs());
    }

    public ParamGroups look() {
        return scene().look();
    }

    public ParamGroups aids() {
        return scene().aids();
    }

    public RenderScene scene() {
        return request.scene();
    }

    public VisibleScene visible() {
        return scene().visible();
    }

    /** As they are drawn. */
    public PosedScene objects() {
        return request.scene().drawn();
    }

    public Bounds stage() {
        return request.scene().stage();
    }

    public ViewMode view() {
        return request.view();
    }

    /** Whether a stock effect takes part in this frame. */
    public boolean has(Schema effect) {
        return view().shows(effect)
                || (view().takesEffects()
                        && look().get(effect).enabled()
                        && !(traced.isPresent() && TRACED_ANYWAY.contains(effect)));
    }

    /**
     * The picture's height, if what is finer than its pixels may be drawn coarser; else 0. Only a viewport's quick picture
     * is, since picking and the other views must match the document.
     */
    public int coarseRows() {
        return view().isLit() && request.time().live() && sample == 0
                ? request.size().height()
                : 0;
    }

    /** 0 if the background is transparent, and else 1. */
    public double backgroundAlpha() {
        return look().get(Sky.BACKGROUND) == Sky.Background.TRANSPARENT ? 0 : 1;
    }

    /** Whether it needs the light that is emitted apart. It does not ask for bloom, so that switching that keeps the samples. */
    public boolean hasHalo() {
        return backgroundAlpha() < 1 && view().isLit();
    }

    public boolean hasOverlays() {
        return request.overlays().isPresent();
    }

    public EditorOverlays overlays() {
        return request.overlays().orElse(EditorOverlays.NONE);
    }

    /** The camera that overlays are drawn with, which holds still while the picture refines. */
    public FrameCamera steadyCamera() {
        return new FrameCamera(request.camera(), request.size(), 0, 0, request.place(), ThinLens.PINHOLE);
    }

    /** The camera that the scene is drawn with. */
    public FrameCamera camera() {
        Vec3 shift = sample > 0 && look().get(Antialias.ENABLED)
                ? Sampling.inPixel(sample, tracing || traced.isPresent())
                : Vec3.ZERO;
        boolean focused = sample > 0 && (tracing || traced.isPresent()) && look().get(DepthOfField.ENABLED);
        return new FrameCamera(
                request.camera(),
                request.size(),
                shift.x(),
                shift.y(),
                request.place(),
                focused ? ThinLens.of(look(), request.camera(), stage().radius(), sample) : ThinLens.PINHOLE);
    }

    /** The unit vector to this sample's point of the sun's disc. */
    public Vec3 sunDirection() {
        return Sampling.inCone(Sun.direction(look()), look().get(Sun.SOFTNESS), sample);
    }
}
