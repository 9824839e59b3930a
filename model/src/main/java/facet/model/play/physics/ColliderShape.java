package facet.model.play.physics;

import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.voxel.Chunk;
import facet.model.voxel.meshing.MergedBoxes;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** One shape of a collider, in a space of its own. Equal shapes share the engine's shape. */
sealed interface ColliderShape {
    /** Further than anything can be placed. */
    Bounds EVERYWHERE = around(Vec3.ONE.times(1e9));

    Bounds bounds();

    static Bounds around(Vec3 size) {
        return new Bounds(size.times(-0.5), size.times(0.5));
    }

    /** @param size its full lengths */
    record Box(Vec3 size) implements ColliderShape {
        @Override
        public Bounds bounds() {
            return around(size);
        }
    }

    /** @param length of its straight part, along y; 0 for a sphere */
    record Capsule(double radius, double length) implements ColliderShape {
        @Override
        public Bounds bounds() {
            return around(new Vec3(2 * radius, 2 * radius + length, 2 * radius));
        }
    }

    /** @param height along y */
    record Cylinder(double radius, double height) implements ColliderShape {
        @Override
        public Bounds bounds() {
            return around(new Vec3(2 * radius, height, 2 * radius));
        }
    }

    /** Endless, through the origin, and solid behind. */
    record Plane(Vec3 normal) implements ColliderShape {
        @Override
        public Bounds bounds() {
            return EVERYWHERE;
        }
    }

    /** A mesh's own triangles, or the convex hull round them. */
    record Mesh(Geometry geometry, Matrix4dc placing, boolean hull) implements ColliderShape {
        @Override
        public Bounds bounds() {
            return geometry.bounds().transformed(placing);
        }

        List<Vec3> corners() {
            return IntStream.range(0, geometry.vertexCount())
                    .mapToObj(vertex -> geometry.position(vertex).asPointIn(placing))
                    .toList();
        }
    }

    /** The voxels of a chunk, as merged boxes. */
    record Cells(Chunk chunk, Vec3 scale) implements ColliderShape {
        @Override
        public Bounds bounds() {
            return chunk.bounds().bounds().transformed(scaling());
        }

        List<ColliderPart> boxes() {
            Matrix4d scaling = scaling();
            return MergedBoxes.of(chunk).stream()
                    .map(box -> ColliderPart.box(box.transformed(scaling)))
                    .toList();
        }

        private Matrix4d scaling() {
            return new Matrix4d().scaling(scale.toJoml());
        }
    }
}
