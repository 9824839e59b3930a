package facet.model.mesh.primitive;

import facet.model.base.Monitor;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.MeshBuilder;
import facet.model.mesh.rig.Skeleton;
import java.util.List;
import org.joml.Matrix4d;

/** An open cylinder that two joints bend, for trying out skinning. */
public record TestRig(double height, double radius, int rings, int segments) {
    /** At a share v of its height, the root has the weight 1 − v and the child v. */
    public Geometry geometry() {
        MeshBuilder mesh = new MeshBuilder(Monitor.NONE);
        int[] joints = new int[Geometry.INFLUENCES * (rings + 1) * segments];
        float[] weights = new float[joints.length];
        for (int ring = 0; ring <= rings; ring++) {
            double up = (double) ring / rings;
            for (int at = 0; at < segments; at++) {
                double angle = 2 * Math.PI * at / segments;
                int vertex = mesh.vertex(
                        new Vec3(radius * Math.cos(angle), up * height, -radius * Math.sin(angle)),
                        (double) at / segments,
                        up);
                mesh.normal(vertex, new Vec3(Math.cos(angle), 0, -Math.sin(angle)));
                joints[Geometry.INFLUENCES * vertex + 1] = 1;
                weights[Geometry.INFLUENCES * vertex] = (float) (1 - up);
                weights[Geometry.INFLUENCES * vertex + 1] = (float) up;
                if (ring < rings) {
                    int next = ring * segments + (at + 1) % segments;
                    mesh.polygon(vertex, next, next + segments, vertex + segments);
                }
            }
        }
        return mesh.build().toParts().skin(joints, weights).build();
    }

    /** The root is at the base, and its child at half the height. */
    public Skeleton skeleton() {
        return new Skeleton(List.of(
                new Skeleton.Joint("root", -1, new Matrix4d(), new Matrix4d()),
                new Skeleton.Joint(
                        "child",
                        0,
                        new Matrix4d().translation(0, height / 2, 0),
                        new Matrix4d().translation(0, -height / 2, 0))));
    }
}
