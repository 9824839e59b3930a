package facet.render.pass.trace;

import facet.model.format.mesh.export.LightBaker;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.scene.trace.TraceScene;

/** Adds one path from each of some probes to {@link TraceTargets#LIGHT_SUM}, whose pixels stand for them in order. */
public final class BakePass implements RenderPass<Frame> {
    private static final DrawState SUMMING = new DrawState(DrawState.Depth.IGNORE, DrawState.Blend.SUM, false);

    /** It keeps the scene. */
    private final TracePass tracer = new TracePass();

    private final float[] probes;

    /** @param probes as {@link LightBaker#lightAt} takes them */
    public BakePass(float[] probes) {
        this.probes = probes;
    }

    /** Frees the scene. */
    public void clear() {
        tracer.clear();
    }

    @Override
    public PassSpec<Frame> declare() {
        return TracePass.tracing("bake").writes(TraceTargets.LIGHT_SUM);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        TraceScene scene = tracer.sceneOf(pass, frame);
        Texture positions = pass.scratch("positions", TextureFormat.RGBA32F, pass.size());
        Texture normals = pass.scratch("normals", TextureFormat.RGBA32F, pass.size());
        pass.drawIntoOutputs();
        if (frame.sample() == 1) {
            upload(0, positions);
            upload(3, normals);
            pass.gpu().clear();
        }
        TracePass.use(pass, frame, scene, "trace/bake")
                .set("uProbePositions", positions)
                .set("uProbeNormals", normals);
        pass.cover(SUMMING);
    }

    /** Three numbers of each probe, from the {@code first} on. */
    private void upload(int first, Texture into) {
        float[] texels = new float[4 * into.size().pixels()];
        for (int probe = 0; probe < probes.length / 6; probe++) {
            System.arraycopy(probes, 6 * probe + first, texels, 4 * probe, 3);
        }
        into.upload(into.size(), texels);
    }
}
