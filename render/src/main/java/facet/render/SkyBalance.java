package facet.render;

import facet.model.look.Sky;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import facet.render.frame.Frame;
import facet.render.gl.Gpu;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a viewport's raster pictures as bright as its traced ones. Skylight reaches everything in the raster engine, so a
 * room would light up at each drag. This scales it by what the last traced picture showed. For the GL thread.
 */
final class SkyBalance {
    /** Pictures are compared at this many points each way. */
    private static final int POINTS = 48;

    /** Roughly the share of the sky's light that a surface gets in the raster engine. */
    private static final double EXPOSED = 0.8;

    private static final double MOST = 2;

    private final Gpu gpu;
    private @Nullable Texture points;
    private double gain = 1;

    /** The stage of the scene that the gain is for. */
    private Bounds compared = new Bounds(Vec3.ZERO, Vec3.ZERO);

    SkyBalance(Gpu gpu) {
        this.gpu = gpu;
    }

    /** What skylight is multiplied by. What was learnt in one scene does not hold for one of another size or place. */
    double gainIn(Bounds stage) {
        double change = Math.max(
                stage.min().minus(compared.min()).length(),
                stage.max().minus(compared.max()).length());
        return change < stage.radius() / 4 ? gain : 1;
    }

    /**
     * Takes two pictures of the same view, in linear light.
     *
     * @param raster drawn for the frame
     * @param albedo its G-buffer's
     */
    void compare(Texture raster, Texture traced, Texture albedo, Frame frame) {
        ParamGroups look = frame.look();
        double sky = look.get(Sky.INTENSITY)
                * (look.get(Sky.FILE).isEmpty() ? look.get(Sky.ZENITH).luminance() : 1);
        double perGain = EXPOSED * sky * mean(albedo, level -> Math.pow(level, 2.2));
        // What is brighter than white does not look it.
        DoubleUnaryOperator shown = light -> Math.min(light, 1);
        if (perGain > 1e-4) {
            compared = frame.stage();
            gain = Math.max(0, Math.min(MOST, frame.skyGain() + (mean(traced, shown) - mean(raster, shown)) / perGain));
        }
    }

    private double mean(Texture picture, DoubleUnaryOperator toLight) {
        points = points == null ? new Texture(TextureFormat.RGBA32F).resize(new Size(POINTS, POINTS)) : points;
        gpu.copy(picture, points);
        float[] rgba = points.download();
        return IntStream.range(0, POINTS * POINTS)
                .mapToDouble(at -> toLight.applyAsDouble((rgba[4 * at] + 2 * rgba[4 * at + 1] + rgba[4 * at + 2]) / 4))
                .average()
                .orElseThrow();
    }
}
