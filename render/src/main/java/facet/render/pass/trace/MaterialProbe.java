package facet.render.pass.trace;

import facet.model.math.Bounds;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.render.frame.Projection;
import facet.render.gl.Gpu;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.pass.Targets;
import facet.render.scene.trace.TraceMaterial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * Looks at what a user's material draws from the six sides of its object, since bounced rays cannot run the material. For
 * the GL thread.
 */
final class MaterialProbe {
    /**
     * A point that was seen.
     *
     * @param position in the object's own space
     * @param side that from which it was seen
     */
    record Point(Vec3 position, Side side, Vec3 albedo, Vec3 emission, double roughness, double metallic) {}

    /** As those of the G-buffer. */
    private final List<Texture> targets = Stream.of(Targets.ALBEDO, Targets.SURFACE, Targets.EMISSION, Targets.DEPTH)
            .map(target -> new Texture(target.format()))
            .toList();

    /**
     * @param box what is looked at, in the object's own space
     * @param pixels across each of the six pictures
     */
    List<Point> look(Gpu gpu, Matrix4dc world, Bounds box, int pixels, Consumer<Projection> draw) {
        List<Point> points = new ArrayList<>();
        targets.forEach(target -> target.resize(new Size(pixels, pixels)));
        for (Side side : Side.ALL) {
            // The drawing turns a mirrored object's faces round, so its picture is mirrored too.
            Matrix4d view = new Matrix4d()
                    .scale(Math.signum(world.determinant3x3()), 1, 1)
                    .lookAlong(
                            side.step().corner().times(-1).toJoml(),
                            side.axis() == 1 ? new Vector3d(0, 0, 1) : new Vector3d(0, 1, 0));
            Bounds seen = box.transformed(view);
            double rim = 0.01 * box.radius();
            Vec3 low = seen.min();
            Vec3 high = Vec3.ofAxes(axis -> Math.max(seen.max().get(axis), low.get(axis) + 1e-3 * rim));
            Matrix4d toClip =
                    new Matrix4d().setOrtho(low.x(), high.x(), low.y(), high.y(), -high.z() - rim, rim - low.z());
            gpu.drawInto(targets);
            gpu.clear();
            draw.accept(new Projection(view.mul(world.invertAffine(new Matrix4d()), new Matrix4d()), toClip, pixels));
            collect(side, toClip.mul(view, new Matrix4d()).invert(), pixels, points);
        }
        return points;
    }

    private void collect(Side side, Matrix4dc fromClip, int pixels, List<Point> points) {
        float[] albedos = targets.get(0).download();
        float[] surfaces = targets.get(1).download();
        float[] emissions = targets.get(2).download();
        float[] depths = targets.get(3).download();
        IntStream.range(0, depths.length).filter(at -> depths[at] < 1).forEach(at -> {
            int row = at / pixels;
            Vec3 clip = new Vec3((2.0 * (at % pixels) + 1) / pixels, (2.0 * row + 1) / pixels, 2.0 * depths[at])
                    .minus(Vec3.ONE);
            points.add(new Point(
                    clip.asPointIn(fromClip),
                    side,
                    Rgb.ofEncoded(Vec3.ofAxes(channel -> albedos[4 * at + channel]))
                            .linear(),
                    Vec3.ofAxes(
                            channel -> Float.isFinite(emissions[4 * at + channel]) ? emissions[4 * at + channel] : 0),
                    firstOfPair(surfaces[4 * at + 2]),
                    firstOfPair(surfaces[4 * at + 3])));
        });
    }

    /** See {@code packPair} in {@code packing.glsl}. */
    private static double firstOfPair(float stored) {
        return (Math.round(stored * 65_535) >> 8) / 255.0;
    }

    /** The mean of some points, of which there is at least one. */
    static TraceMaterial mean(List<Point> points, double reflectance) {
        double share = 1.0 / points.size();
        return TraceMaterial.opaque(
                points.stream().map(Point::albedo).reduce(Vec3.ZERO, Vec3::plus).times(share),
                points.stream().mapToDouble(Point::roughness).sum() * share,
                points.stream()
                        .map(Point::emission)
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .times(share),
                points.stream().mapToDouble(Point::metallic).sum() * share,
                reflectance);
    }
}
