package facet.model.mesh.rig;

import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import java.util.ArrayList;
import java.util.List;

/**
 * How one vertex is bent, in the space of its mesh.
 *
 * @param rest where it was bound
 */
public record VertexProbe(Vec3 rest, List<Influence> pulls, Vec3 blend) {
    /** @param alone where this joint would put the vertex if it had all the weight */
    public record Influence(int joint, double weight, Vec3 alone) {}

    public static VertexProbe of(SkinnedGeometry mesh, int vertex) {
        Vec3 rest = mesh.bound().position(vertex);
        Vec3 blend = rest;
        List<Influence> pulls = new ArrayList<>();
        for (int at = Geometry.INFLUENCES * vertex; mesh.bends() && at < Geometry.INFLUENCES * (vertex + 1); at++) {
            int joint = mesh.bound().joints().get(at);
            double weight = mesh.bound().weights().get(at);
            if (weight != 0 && joint < mesh.pose().jointCount()) {
                Vec3 alone = rest.asPointIn(mesh.pose().skinning(joint));
                pulls.add(new Influence(joint, weight, alone));
                blend = blend.plus(alone.minus(rest).times(weight));
            }
        }
        return new VertexProbe(rest, pulls, blend);
    }
}
