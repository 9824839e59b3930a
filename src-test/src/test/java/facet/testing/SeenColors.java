package facet.testing;

import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Looks up what the textures of a document's meshes show. */
public final class SeenColors {
    private SeenColors() {}

    /** The texel of the surface that faces one way, within half a unit of a point. */
    public static Rgb at(Document document, Vec3 point, Side side) {
        for (MeshPlacement mesh : PosedScene.of(document).meshes()) {
            Geometry shape = mesh.geometry();
            for (int index = 0; index < shape.triangleCount(); index++) {
                int triangle = index;
                List<Vec3> corners = IntStream.range(0, 3)
                        .mapToObj(at -> shape.position(shape.vertex(triangle, at))
                                .asPointIn(mesh.world())
                                .minus(point))
                        .toList();
                Vec3 weights = Vec3.ofAxes(at -> corners.get((at + 1) % 3)
                        .cross(corners.get((at + 2) % 3))
                        .dot(side.step().corner()));
                double sum = weights.dot(Vec3.ONE);
                if (sum > 0
                        && weights.smallest() >= 0
                        && Math.abs(weights.dot(
                                        Vec3.ofAxes(at -> corners.get(at).get(side.axis()))))
                                < sum / 2) {
                    IntToDoubleFunction uv = axis ->
                            weights.dot(Vec3.ofAxes(at -> shape.uvs().get(2 * shape.vertex(triangle, at) + axis)))
                                    / sum;
                    Picture picture = mesh.surface()
                            .source(Material.TEXTURE)
                            .orElseThrow()
                            .picture();
                    return new Rgb(picture.argb((int) (uv.applyAsDouble(0) * picture.width()), (int)
                            ((1 - uv.applyAsDouble(1)) * picture.height())));
                }
            }
        }
        throw new AssertionError("no surface faces " + side + " at " + point);
    }
}
