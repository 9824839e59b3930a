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
 * Keeps a viewport's raster pictures as bright and as warm as its traced ones. Skylight reaches everything in the raster engine, so a
 * room would light up at each drag. This scales it by what the last traced picture showed. For the GL thread.
 */
final class SkyBalance {
    /** Pictures are compared at this many points each way. */
    private static final int POINTS = 48;

    /** Roughly the share of the sky's light that a surface gets in the raster engine. */
    private static final double EXPOSED = 0.8;

    private static final double MOST = 4;

    private final Gpu gpu;
    private @Nullable Texture points;
    private Vec3 gain = Vec3.ONE;

    /** The stage of the scene that the gain is for. */
    private Bounds compared = new Bounds(Vec3.ZERO, Vec3.ZERO);

    SkyBalance(Gpu gpu) {
        this.gpu = gpu;
    }

    /** What skylight is multiplied by. What was learnt in one scene does not hold for one of another size or place. */
    Vec3 gainIn(Bounds stage) {
        double change = Math.max(
                stage.min().minus(compared.min()).length(),
                stage.max().minus(compared.max()).length());
        return change < stage.radius() / 4 ? gain : Vec3.ONE;
    }

    /**
     * Takes two pictures of the same view, in linear light.
     *
     * @param raster drawn for the frame
     * @param albedo its G-buffer's
     */
    void compare(Texture raster, Texture traced, Texture albedo, Frame frame) {
        ParamGroups look = frame.look();
        Vec3 sky = (look.get(Sky.FILE).isEmpty()
                        ? look.get(Sky.ZENITH).mix(look.get(Sky.HORIZON), 0.5).linear()
                        : Vec3.ONE)
                .times(EXPOSED * look.get(Sky.INTENSITY));
        Vec3 perGain = sky.times(mean(albedo, level -> Math.pow(level, 2.2)));
        // What is brighter than white does not look it.
        DoubleUnaryOperator shown = light -> Math.min(light, 1);
        Vec3 lacking = mean(traced, shown).minus(mean(raster, shown));
        compared = frame.stage();
        gain = Vec3.ofAxes(channel -> perGain.get(channel) < 1e-4
                ? 1
                : Math.max(
                        0, Math.min(MOST, frame.skyGain().get(channel) + lacking.get(channel) / perGain.get(channel))));
    }

    private Vec3 mean(Texture picture, DoubleUnaryOperator toLight) {
        points = points == null ? new Texture(TextureFormat.RGBA32F).resize(new Size(POINTS, POINTS)) : points;
        gpu.copy(picture, points);
        float[] rgba = points.download();
        return Vec3.ofAxes(channel -> IntStream.range(0, POINTS * POINTS)
                .mapToDouble(at -> toLight.applyAsDouble(rgba[4 * at + channel]))
                .average()
                .orElseThrow());
    }
}
