package facet.testing;

import facet.model.base.Blob;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.MeshInstance;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Small meshes, and documents that show them. */
public final class TestMeshes {
    /** From −1 to 1 in x and y, facing +Z, as two triangles that the whole of a texture covers. */
    public static final Geometry QUAD = Geometry.of(
                    new float[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0}, new int[] {0, 1, 2, 0, 2, 3})
            .uvs(new float[] {0, 0, 1, 0, 1, 1, 0, 1})
            .build();

    /** One pixel of #c81e1e. */
    public static final Blob TGA = new Blob(HexFormat.of().parseHex("0000020000000000000000000100010018001e1ec8"));

    /** The same pixel. */
    public static final Blob WEBP =
            new Blob(HexFormat.of().parseHex("524946461a000000574542505650384c0e0000002f00000000a84791ebd1ff020000"));

    private TestMeshes() {}

    /** One object, called Mesh. */
    public static Document showing(Geometry geometry, Material material) {
        return Scripts.EMPTY.withNodes(List.of(SceneNode.named(1, "Mesh", MeshInstance.of(geometry, material))));
    }

    /** A PNG file of pixels that are given row by row from the top left. */
    public static Blob png(int width, int... argb) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new Picture(width, argb.length / width, argb).writePng(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Blob(out.toByteArray());
    }

    /** Linked copies of a document's first object, on a square grid. */
    public static Document copies(Document document, int count, double spacing) {
        SceneNode first = document.nodes().get(0);
        int side = (int) Math.ceil(Math.sqrt(count));
        return document.withSelection(Selection.NONE)
                .withNodes(IntStream.range(0, count)
                        .mapToObj(at -> new SceneNode(at + 1, first.values(), first.components(), List.of())
                                .with(SceneNode.POSITION, new Vec3(at % side, 0, at / side).times(spacing)))
                        .toList());
    }
}
