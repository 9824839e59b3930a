package facet.render.scene.light;

import facet.model.document.Light;
import facet.model.document.PlacedLight;
import facet.model.math.Bounds;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.render.gl.Program;
import facet.render.gl.Region;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * A source of light other than the sun and the sky, as one sample has it. All is in world space.
 *
 * @param color linear, times its strength
 * @param reach where its light ends
 * @param direction the unit vector along which it shines
 * @param cosines of the angles at which a cone starts to fade (x) and ends (y)
 * @param blunting added to the squared distance from a glowing face, which is no point
 * @param block its part of the shadow atlas, if it has one
 */
public record Lamp(
        Kind kind,
        Vec3 position,
        Vec3 color,
        double reach,
        Vec3 direction,
        Vector2dc cosines,
        double blunting,
        Optional<Region> block) {
    /** How many {@code vec4} one takes in {@code lamps.glsl}. */
    private static final int VECTORS = 5;

    /** The size of the array there. */
    public static final int PER_DRAW = 16;

    private static final double NEAR = 0.04;

    /** The texels around a view that the widest filter reads. */
    private static final int RIM = 5;

    /** Shaders receive its position in this list. */
    public enum Kind {
        POINT(4),
        SPOT(4),
        DIRECTIONAL(8),
        /** Stands for some faces of emissive voxels. */
        GLOW(1);

        /** The side of its block of the atlas, in eighths of the sun's map. */
        final int eighths;

        Kind(int eighths) {
            this.eighths = eighths;
        }
    }

    static Lamp of(PlacedLight placed, int sample) {
        Light light = placed.light();
        double softness = light.get(Light.SHADOWS) ? light.get(Light.SOFTNESS) : 0;
        Kind kind = Kind.valueOf(light.get(Light.KIND).name());
        double outer = Math.cos(Math.toRadians(light.get(Light.OUTER_ANGLE)));
        return new Lamp(
                kind,
                placed.position().plus(Sampling.inBall(sample).times(softness)),
                light.get(Light.COLOR).linear().times(light.get(Light.INTENSITY)),
                light.get(Light.RADIUS),
                kind == Kind.DIRECTIONAL ? Sampling.inCone(placed.direction(), softness, sample) : placed.direction(),
                new Vector2d(Math.max(Math.cos(Math.toRadians(light.get(Light.INNER_ANGLE))), outer + 1e-5), outer),
                0,
                Optional.empty());
    }

    Lamp in(Region given) {
        return new Lamp(kind, position, color, reach, direction, cosines, blunting, Optional.of(given));
    }

    /** A box around all that it lights, unless it is directional. */
    public Bounds bounds() {
        return new Bounds(
                Vec3.ofAxes(axis -> position.get(axis) - reach * extent(-direction.get(axis))),
                Vec3.ofAxes(axis -> position.get(axis) + reach * extent(direction.get(axis))));
    }

    /** How far the lit cone goes along an axis that has this cosine with its direction, as a share of the reach. */
    private double extent(double cosine) {
        double outside = Math.acos(Math.max(-1, Math.min(1, cosine))) - Math.acos(cosines.y());
        return kind == Kind.POINT || outside <= 0 ? 1 : Math.max(0, Math.cos(outside));
    }

    /** Roughly how much it adds to a picture. */
    double importance() {
        return kind == Kind.DIRECTIONAL ? Double.MAX_VALUE : color.length() * (kind == Kind.GLOW ? 1 : reach * reach);
    }

    /** The cascades of a directional one. */
    public Cascades cascades(Cascades.Fit fit) {
        return Cascades.of(direction.times(-1), fit);
    }

    List<ShadowTile> tiles(Cascades.Fit fit) {
        return block.map(region -> switch (kind) {
                    case DIRECTIONAL -> cascades(fit).tiles(region);
                    case SPOT, GLOW -> List.of(tile(direction, region));
                    case POINT ->
                        Side.ALL.stream()
                                .map(side -> tile(side.step().corner(), region.square(side.index(), 3)))
                                .toList();
                })
                .orElse(List.of());
    }

    private ShadowTile tile(Vec3 along, Region region) {
        double half = NEAR * tangent(region.width());
        return new ShadowTile(
                ShadowTile.lookingAlong(along).translate(position.times(-1).toJoml()),
                new Matrix4d().setFrustum(-half, half, -half, half, NEAR, reach + NEAR),
                region);
    }

    /** Of half the angle that a view of this many texels spans. */
    private double tangent(int texels) {
        double lit = kind == Kind.POINT ? 1 : Math.tan(Math.acos(cosines.y()));
        return lit * texels / Math.max(texels - 2.0 * RIM, 1);
    }

    /** Sets the uniforms of {@code lamps.glsl} to at most {@link #PER_DRAW} lamps. */
    public static Program applyTo(Program program, List<Lamp> lamps, int atlasSide) {
        FloatBuffer vectors = FloatBuffer.allocate(4 * VECTORS * Math.max(1, lamps.size()));
        for (Lamp lamp : lamps) {
            Region view = lamp.block.orElse(new Region(0, 0, 0, 0)).square(0, lamp.kind == Kind.POINT ? 3 : 1);
            put(vectors, lamp.position, lamp.reach);
            put(vectors, lamp.color, lamp.blunting);
            put(vectors, lamp.direction, List.of(Kind.values()).indexOf(lamp.kind));
            put(vectors, new Vec3(view.x(), view.y(), view.width()).times(1.0 / atlasSide), view.width());
            put(vectors, new Vec3(lamp.cosines.x(), lamp.cosines.y(), lamp.tangent(view.width())), NEAR);
        }
        return program.set("facetLamps", vectors.array()).set("facetLampCount", lamps.size());
    }

    private static void put(FloatBuffer vectors, Vec3 xyz, double w) {
        vectors.put((float) xyz.x()).put((float) xyz.y()).put((float) xyz.z()).put((float) w);
    }
}
