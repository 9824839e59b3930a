package facet.model.document.voxelize;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.MeshPlacement;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.TextureSource;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.SurfaceFactors;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** Turns the surfaces of meshes into voxels. A cell looks like the largest piece of surface in it. */
final class SurfaceVoxelizer {
    /** A face on the border of two cells belongs to the one behind it. */
    private static final double INSET = 1e-7;

    /** A piece smaller than this, in square cells, only touches its cell. */
    private static final double LEAST_AREA = 1e-6;

    /**
     * @param points the vertices in cells
     * @param mirrored whether its triangles now run clockwise
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Part(Geometry geometry, double[] points, boolean mirrored, SurfaceSampler sampler) {}

    private final SamplePalette swatches = new SamplePalette();
    private final Map<Long, float[]> scores = new HashMap<>();
    private final double[] triangle = new double[3 * CellCutter.STRIDE];
    private final double[] middle = new double[CellCutter.STRIDE];
    private final Cell first;
    private VoxelBuilder voxels = new VoxelBuilder();
    private long lastKey;
    private float @Nullable [] lastScores;

    /** The triangle that is being cut: its unit normal, its area in square cells, and how it looks at a point. */
    private Vec3 normal = Vec3.ZERO;

    private double area;
    private Shading shading = (second, third) -> 0;

    /** Gives the entry at a point by its shares of two corners; 0 for a hole. */
    private interface Shading {
        int entryAt(double second, double third);
    }

    private SurfaceVoxelizer(Cell first) {
        this.first = first;
    }

    /**
     * @param toCells takes world space to the model's cells
     * @param box the cells that the meshes lie in
     * @param chunks receives the voxels
     * @return an entry for each finish that was met
     */
    static Palette of(
            List<MeshPlacement> meshes, Matrix4dc toCells, CellBox box, Map<Long, Chunk> chunks, Monitor monitor) {
        Map<TextureSource, Picture> pictures = new HashMap<>();
        Map<Material, SurfaceSampler> samplers = new HashMap<>();
        Matrix4d toBox = new Matrix4d()
                .translation(box.min().corner().times(-1).toJoml())
                .mul(toCells);
        List<Part> parts = new ArrayList<>();
        for (MeshPlacement mesh : meshes) {
            monitor.progress(0);
            parts.add(partOf(
                    mesh,
                    toBox,
                    samplers.computeIfAbsent(
                            mesh.surface(),
                            material -> new SurfaceSampler(
                                    material, source -> pictures.computeIfAbsent(source, TextureSource::picture)))));
        }
        SurfaceVoxelizer shell = new SurfaceVoxelizer(box.min());
        CellCutter cutter = new CellCutter(box.size(), shell::take);
        VoxelModel model = VoxelModel.EMPTY;
        int depth = box.size().z();
        // A slab at a time, which bounds the memory that the scores take.
        for (int z = 0; z < depth; z += Chunk.SIZE) {
            shell.voxels = new VoxelBuilder(model);
            shell.scores.clear();
            shell.lastScores = null;
            for (Part part : parts) {
                for (int at = 0; at < part.geometry().triangleCount(); at++) {
                    if (shell.load(part, at, z, z + Chunk.SIZE)) {
                        monitor.progress((double) z / depth);
                        cutter.cut(shell.triangle, z, z + Chunk.SIZE - 1);
                    }
                }
            }
            model = shell.voxels.build();
        }
        if (model.isEmpty()) {
            throw new FacetException("the meshes have no surface that shows");
        }
        for (int i = 0; i < model.chunkCount(); i++) {
            chunks.put(model.keyAt(i), model.chunkAt(i));
        }
        return shell.swatches.palette();
    }

    private static Part partOf(MeshPlacement mesh, Matrix4dc toBox, SurfaceSampler sampler) {
        Matrix4d matrix = toBox.mul(mesh.world(), new Matrix4d());
        double[] points = new double[3 * mesh.geometry().vertexCount()];
        for (int vertex = 0; vertex < points.length / 3; vertex++) {
            Vec3 point = mesh.geometry().position(vertex).asPointIn(matrix);
            for (int axis = 0; axis < 3; axis++) {
                // A vertex holds few digits, and a wall that is meant to lie on the grid must not straddle it.
                double whole = Math.rint(point.get(axis));
                points[3 * vertex + axis] = Math.abs(point.get(axis) - whole) < 1e-3 ? whole : point.get(axis);
            }
        }
        return new Part(mesh.geometry(), points, matrix.determinant3x3() < 0, sampler);
    }

    /** Makes a triangle the current one, unless it has no area or lies outside a range of z. */
    private boolean load(Part part, int number, int from, int to) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 3; corner++) {
            int at = CellCutter.STRIDE * corner;
            System.arraycopy(part.points(), 3 * part.geometry().vertex(number, corner), triangle, at, 3);
            triangle[at + 3] = corner == 1 ? 1 : 0;
            triangle[at + 4] = corner == 2 ? 1 : 0;
            low = Math.min(low, triangle[at + 2]);
            high = Math.max(high, triangle[at + 2]);
        }
        if (high < from || low > to) {
            return false;
        }
        Vec3 cross = side(1).cross(side(2));
        area = cross.length() / 2;
        if (area == 0) {
            return false;
        }
        normal = cross.unit().times(part.mirrored() ? -1 : 1);
        for (int at = 0; at < 9; at++) {
            triangle[CellCutter.STRIDE * (at / 3) + at % 3] -= INSET * normal.get(at % 3);
        }
        shading = shadingOf(part, number);
        return true;
    }

    private Vec3 side(int corner) {
        return Vec3.ofAxes(axis -> triangle[CellCutter.STRIDE * corner + axis] - triangle[axis]);
    }

    private Shading shadingOf(Part part, int number) {
        Geometry geometry = part.geometry();
        FloatBuffer uvs = geometry.uvs();
        IntBuffer colors = geometry.colors();
        Vec3[] places = new Vec3[3];
        Vec3[] tints = new Vec3[3];
        for (int corner = 0; corner < 3; corner++) {
            int vertex = geometry.vertex(number, corner);
            int argb = geometry.hasColors() ? colors.get(vertex) : 0xffffffff;
            // The alpha rides along as the third number.
            places[corner] = new Vec3(
                    geometry.hasUvs() ? uvs.get(2 * vertex) : 0,
                    geometry.hasUvs() ? uvs.get(2 * vertex + 1) : 0,
                    (argb >>> 24) / 255.0);
            tints[corner] = SurfaceSampler.linear(argb);
        }
        Shading varying = (second, third) -> {
            Vec3 place = mix(places, second, third);
            SurfaceFactors finish = part.sampler().at(place.x(), place.y(), mix(tints, second, third), place.z());
            return finish == null ? 0 : swatches.numberOf(finish);
        };
        if (geometry.hasColors() || !part.sampler().isEven()) {
            return varying;
        }
        int entry = varying.entryAt(0, 0);
        return (second, third) -> entry;
    }

    private static Vec3 mix(Vec3[] corners, double second, double third) {
        return corners[0]
                .plus(corners[1].minus(corners[0]).times(second))
                .plus(corners[2].minus(corners[0]).times(third));
    }

    private void take(int x, int y, int z, double[] corners, int count) {
        double share = 0;
        Arrays.fill(middle, 0);
        for (int at = 0; at < count; at++) {
            int here = CellCutter.STRIDE * at;
            int next = CellCutter.STRIDE * ((at + 1) % count);
            share += corners[here + 3] * corners[next + 4] - corners[next + 3] * corners[here + 4];
            for (int i = 0; i < CellCutter.STRIDE; i++) {
                middle[i] += corners[here + i] / count;
            }
        }
        if (share * area < LEAST_AREA && share < 0.5) {
            return;
        }
        // Of two layers, such as a sign on a wall, the outer one wins.
        double outwards = (middle[0] - x - 0.5) * normal.x()
                + (middle[1] - y - 0.5) * normal.y()
                + (middle[2] - z - 0.5) * normal.z();
        float score = (float) (Math.min(share * area, 0.3) * (1 + outwards / 2));
        long key = ChunkKey.of(x, y, z);
        if (lastScores == null || key != lastKey) {
            lastScores = scores.computeIfAbsent(key, any -> new float[Chunk.VOLUME]);
            lastKey = key;
        }
        float[] best = lastScores;
        int entry = score > best[Chunk.index(x, y, z)] ? shading.entryAt(middle[3], middle[4]) : 0;
        if (entry != 0) {
            best[Chunk.index(x, y, z)] = score;
            voxels.set(first.x() + x, first.y() + y, first.z() + z, entry);
        }
    }
}
