package facet.render.mesh;

import facet.model.rig.Posture;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The joints of the meshes that one call draws, for {@code mesh_vertex.glsl}: a row for each posture, and three texels for each joint. */
final class JointTexture {
    /** The least height of a texture that every driver allows. */
    static final int MOST_ROWS = 1024;

    private static final Matrix4dc UNMOVED = new Matrix4d();

    private final Texture texture = new Texture(TextureFormat.RGBA32F);
    private List<Posture> held = List.of();

    /** The passes of a frame mostly ask for the same, and it is then sent once. */
    Texture holding(List<Posture> postures) {
        if (!postures.equals(held)) {
            int joints = postures.stream().mapToInt(Posture::jointCount).max().orElseThrow();
            float[] rows = new float[12 * joints * postures.size()];
            int at = 0;
            for (Posture posture : postures) {
                for (int joint = 0; joint < joints; joint++) {
                    Matrix4dc matrix = joint < posture.jointCount() ? posture.skinning(joint) : UNMOVED;
                    for (int i = 0; i < 12; i++) {
                        rows[at++] = (float) matrix.get(i % 4, i / 4);
                    }
                }
            }
            texture.upload(new Size(3 * joints, postures.size()), rows);
            held = postures;
        }
        return texture;
    }
}
