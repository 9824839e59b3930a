package facet.render.scene.light;

import facet.model.base.Lists;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.meshing.ChunkMesh;
import facet.model.voxel.meshing.Quad;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.joml.Matrix4dc;

/**
 * A rectangle of emissive faces.
 *
 * @param u from its middle to an edge, as is {@code v}
 * @param power its linear light times the area that it stands for
 */
record GlowPatch(Vec3 middle, Vec3 normal, Vec3 u, Vec3 v, Vec3 power) {
    /** Larger quads are cut, so that a long strip of light can become several lamps. */
    private static final int LONGEST = 8;

    /** A chunk with more keeps an even choice of them, each standing for its neighbours. */
    private static final int MOST_IN_CHUNK = 96;

    static BitSet emissiveIn(Palette palette) {
        return palette.where(entry -> entry.get(PaletteEntry.EMISSION) > 0);
    }

    /** In the model's cells. */
    static List<GlowPatch> of(ChunkMesh mesh, Cell origin, Palette palette, BitSet emissive) {
        List<GlowPatch> patches = new ArrayList<>();
        for (int i = 0; i < mesh.size(); i++) {
            if (emissive.get(Quad.entry(mesh.quad(i)))) {
                cut(mesh.quad(i), origin, palette.get(Quad.entry(mesh.quad(i))), patches);
            }
        }
        int stride = (patches.size() + MOST_IN_CHUNK - 1) / MOST_IN_CHUNK;
        List<GlowPatch> kept = new ArrayList<>();
        for (List<GlowPatch> run : Lists.runsOf(patches, stride)) {
            GlowPatch one = run.get(run.size() / 2);
            kept.add(new GlowPatch(
                    one.middle,
                    one.normal,
                    one.u,
                    one.v,
                    run.stream().map(GlowPatch::power).reduce(Vec3.ZERO, Vec3::plus)));
        }
        return kept;
    }

    private static void cut(long quad, Cell origin, PaletteEntry entry, List<GlowPatch> patches) {
        Side side = Quad.side(quad);
        int across = (Quad.width(quad) + LONGEST - 1) / LONGEST;
        int up = (Quad.height(quad) + LONGEST - 1) / LONGEST;
        Vec3 u = Vec3.ZERO.with(Quad.uAxis(side.axis()), Quad.width(quad) / 2.0 / across);
        Vec3 v = Vec3.ZERO.with(Quad.vAxis(side.axis()), Quad.height(quad) / 2.0 / up);
        Vec3 corner = Vec3.ofAxes(axis -> origin.get(axis) + Quad.corner(quad, 0, axis));
        Vec3 power = entry.color().linear().times(entry.get(PaletteEntry.EMISSION) * 4 * u.length() * v.length());
        for (int row = 0; row < up; row++) {
            for (int column = 0; column < across; column++) {
                patches.add(new GlowPatch(
                        corner.plus(u.times(2 * column + 1)).plus(v.times(2 * row + 1)),
                        side.step().corner(),
                        u,
                        v,
                        power));
            }
        }
    }

    GlowPatch in(Matrix4dc world, Matrix4dc normals) {
        Vec3 worldU = u.asDirectionIn(world);
        Vec3 worldV = v.asDirectionIn(world);
        return new GlowPatch(
                middle.asPointIn(world),
                normal.asDirectionIn(normals).unit(),
                worldU,
                worldV,
                power.times(4 * worldU.length() * worldV.length() / area()));
    }

    double area() {
        return 4 * u.length() * v.length();
    }

    double weight() {
        return power.dot(Vec3.ONE);
    }
}
