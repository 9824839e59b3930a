package facet.model.format.assimp;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/** Reads STL, as text or binary. Its point (x, y, z) is Facet's (x, z, −y). */
public final class StlFormat extends AssimpFormat {
    private static final int HEADER = 84;
    private static final int FACET = 50;

    public StlFormat() {
        super("stl", "STL for 3D printing");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return (data.length > HEADER && binaryLength(data) == data.length)
                || start(data, 512).matches("(?s)solid[^\\n]*\\n\\s*facet normal.*");
    }

    @Override
    Input prepare(byte[] data, Path file, Monitor monitor) {
        byte[] model;
        if (data.length > HEADER && binaryLength(data) <= data.length && binaryLength(data) > HEADER) {
            model = Arrays.copyOf(data, (int) binaryLength(data));
        } else {
            String text = Texts.decode(data).toLowerCase(Locale.ROOT).strip();
            if (!text.startsWith("solid") || !text.contains("endsolid")) {
                throw new FacetException("not an STL file, or one that is cut off");
            }
            model = (text + "\n").getBytes(StandardCharsets.UTF_8);
        }
        return new Input(Map.of("model.stl", model), AssimpMaterials.Dialect.PLAIN, name -> "");
    }

    /** The facets' normals are often absent or wrong, and the corners' order says the same. */
    @Override
    void adjust(Copied copied) {
        for (Copied.Mesh mesh : copied.meshes) {
            mesh.normals = new float[0];
            for (int at = 0; at < mesh.positions.length; at += 3) {
                float depth = 0 - mesh.positions[at + 1];
                mesh.positions[at + 1] = mesh.positions[at + 2];
                mesh.positions[at + 2] = depth;
            }
        }
    }

    private static long binaryLength(byte[] data) {
        return HEADER
                + FACET
                        * Integer.toUnsignedLong(ByteBuffer.wrap(data)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getInt(HEADER - 4));
    }
}
