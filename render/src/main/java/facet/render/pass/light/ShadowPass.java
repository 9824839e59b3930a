package facet.render.pass.light;

import facet.model.base.Lists;
import facet.model.shader.ShaderTrait;
import facet.render.frame.Frame;
import facet.render.frame.Projection;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.LightUniforms;
import facet.render.pass.Targets;
import facet.render.pass.surface.MeshDrawer;
import facet.render.pass.surface.VoxelDrawer;
import facet.render.scene.light.ShadowTile;
import facet.render.scene.voxel.Faces;
import facet.render.scene.voxel.GpuModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Draws depth from the sun or from the lamps. A view is drawn again only if it, or something within it, changed. The
 * quick picture and the samples each have a pass, so that refining does not spoil the maps that the next orbit needs.
 */
public final class ShadowPass implements RenderPass<Frame> {
    private final boolean ofSun;
    private final boolean sampling;
    private Map<ShadowTile, Object> drawn = Map.of();
    private Size drawnSize = new Size(1, 1);

    private ShadowPass(boolean ofSun, boolean sampling) {
        this.ofSun = ofSun;
        this.sampling = sampling;
    }

    public static List<RenderPass<Frame>> all() {
        return List.of(
                new ShadowPass(true, false),
                new ShadowPass(true, true),
                new ShadowPass(false, false),
                new ShadowPass(false, true));
    }

    @Override
    public PassSpec<Frame> declare() {
        PassSpec<Frame> spec = new PassSpec<Frame>(ofSun ? "shadow" : "lamp shadows")
                .when(frame -> sampling == (frame.sample() > 0))
                .keepsContent()
                .watches(frame -> List.of(frame.objects(), materials(frame)));
        return ofSun
                ? spec.when(frame -> frame.lights().sunShadow())
                        .watches(LightUniforms::sunCascades)
                        .sized(frame -> square(LightUniforms.sunBlock(frame).width()))
                        .writes(Targets.SHADOW_MAP)
                : spec.when(frame -> frame.lights().lampShadows())
                        .watches(this::tiles)
                        .sized(frame -> square(frame.lamps().atlasSide()))
                        .writes(Targets.LAMP_SHADOWS);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Map<ShadowTile, Object> before = pass.size().equals(drawnSize) ? drawn : Map.of();
        drawn = new HashMap<>();
        drawnSize = pass.size();
        Object materials = materials(frame);
        for (ShadowTile tile : tiles(frame)) {
            Projection light =
                    new Projection(tile.view(), tile.toClip(), tile.region().height());
            Object content = List.of(
                    materials,
                    frame.voxels().contentOf(frame.objects(), light.viewProjection()),
                    MeshDrawer.casters(frame).stream()
                            .flatMap(batch -> batch.within(light.viewProjection()).stream())
                            .toList());
            if (!content.equals(before.get(tile))) {
                pass.gpu().fitTo(tile.region());
                drawCasters(pass, frame, light);
            }
            drawn.put(tile, content);
        }
    }

    private List<ShadowTile> tiles(Frame frame) {
        return ofSun
                ? LightUniforms.sunCascades(frame).tiles(LightUniforms.sunBlock(frame))
                : frame.lamps().tiles(LightUniforms.fit(frame));
    }

    private static void drawCasters(PassContext pass, Frame frame, Projection light) {
        pass.gpu().clear();
        Function<List<String>, Program> plain = flags ->
                pass.program("materials/voxel.vert", "passes/surface/depth.frag", Lists.append(flags, "DEPTH_ONLY"));
        VoxelDrawer.drawStock(pass, frame, light, Faces.of(GpuModel.OPAQUE), plain);
        MeshDrawer.drawShadows(pass, frame, light);
        for (VoxelDrawer.Part part : casters(frame)) {
            if (part.shader().reflection().changesShape()) {
                VoxelDrawer.drawSolid(pass, frame, part, light);
            } else {
                pass.gpu().apply(DrawState.SOLID);
                VoxelDrawer.draw(frame, part, plain.apply(VoxelDrawer.stockFlags(frame)), light);
            }
        }
    }

    /** Transparent materials cast no shadow, as glass does not. */
    private static List<VoxelDrawer.Part> casters(Frame frame) {
        return VoxelDrawer.parts(frame).stream()
                .filter(part -> !part.has(ShaderTrait.TRANSPARENT))
                .toList();
    }

    /** A material that leaves the outline alone can be tuned without a new map. One that cuts it may go by the palette. */
    private static Object materials(Frame frame) {
        List<VoxelDrawer.Part> shaping = casters(frame).stream()
                .filter(part -> part.shader().reflection().changesShape())
                .toList();
        return List.of(
                MeshDrawer.shadowInputs(frame),
                frame.entryShaders().entries(),
                frame.entryShaders().seeThrough(),
                VoxelDrawer.parts(frame).stream()
                        .map(part -> List.of(part.placement().node(), part.slot(), part.has(ShaderTrait.TRANSPARENT)))
                        .toList(),
                shaping.isEmpty()
                        ? shaping
                        : List.of(
                                frame.objects(),
                                VoxelDrawer.inputsOf(shaping, frame),
                                frame.scene().palette()));
    }

    private static Size square(int side) {
        return new Size(side, side);
    }
}
