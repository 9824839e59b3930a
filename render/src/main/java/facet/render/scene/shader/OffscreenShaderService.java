package facet.render.scene.shader;

import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.shader.FieldSampler;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.Shaders;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import facet.model.voxel.Chunk;
import facet.render.gl.DrawState;
import facet.render.gl.GlWorker;
import facet.render.gl.Gpu;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.scene.light.SceneLights;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/**
 * Checks shaders and runs generators, on a thread and a GL context of its own that open when first needed. Its
 * programs last from call to call. Any thread may call it, and waits for the answer.
 */
public final class OffscreenShaderService implements FieldSampler {
    private static final GlWorker<Bench> WORKER =
            new GlWorker<>("facet-shaders", OffscreenShaderService::openBench, Bench::gpu);

    private record Bench(Gpu gpu, ShaderStore store, Texture cells, ByteBuffer pixels) {}

    /** Every error and warning of a shader, the errors first. */
    public static List<Diagnostic> check(ShaderCode code) {
        return call(at -> at.store().check(code));
    }

    /** The generators whose loops have lately passed the budget. */
    public static List<LoopOverrun> overruns() {
        return call(at -> at.store().overruns());
    }

    /** How many programs it has compiled. */
    public static int programCount() {
        return call(at -> at.gpu().programCount());
    }

    @Override
    public int[] sample(Shader generator, double seconds, CellBox whole, CellBox part) {
        return call(at -> {
            Cell size = part.size();
            int layer = size.x() * size.z();
            at.store()
                    .use(generator, SceneLights.ALL, true, List.of(), Optional.empty())
                    .set("uTime", seconds)
                    .setBox(whole.bounds())
                    .set("facetFirstCell", part.min().corner())
                    .set("facetRowLength", size.x());
            at.gpu().drawInto(List.of(at.cells().resize(new Size(layer, size.y()))));
            at.gpu().apply(DrawState.FULLSCREEN);
            at.gpu().drawGenerated(1);
            at.gpu().read(at.cells(), at.pixels());
            at.gpu().finish();
            at.store().keepOnly(generator);
            // A chunk has so few cells that one draw allows each the whole budget.
            if (!at.store().checkLoopBudgets(Shaders.NONE, true)) {
                List<LoopOverrun> all = at.store().overruns();
                throw new ShaderFailure(List.of(all.get(all.size() - 1).error()));
            }
            int[] colors = new int[layer * size.y()];
            IntBuffer topFirst = at.pixels().asIntBuffer();
            for (int y = 0; y < size.y(); y++) {
                topFirst.get(colors, (size.y() - 1 - y) * layer, layer);
            }
            return colors;
        });
    }

    private static <T> T call(Function<Bench, T> work) {
        try {
            return WORKER.submit(work).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Bench openBench() {
        Gpu gpu = new Gpu();
        ByteBuffer pixels = ByteBuffer.allocateDirect(4 * Chunk.VOLUME).order(ByteOrder.LITTLE_ENDIAN);
        return new Bench(gpu, new ShaderStore(gpu), new Texture(TextureFormat.RGBA8), pixels);
    }
}
