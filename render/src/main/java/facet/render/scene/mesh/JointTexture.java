package facet.render.scene.mesh;

import facet.model.mesh.rig.SkeletonPose;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The joints of the meshes that one call draws, for {@code mesh_vertex.glsl}: a row for each pose, and three texels for each joint. */
final class JointTexture {
    /** The least height of a texture that every driver allows. */
    static final int MOST_ROWS = 1024;

    private static final Matrix4dc UNMOVED = new Matrix4d();

    private final Texture texture = new Texture(TextureFormat.RGBA32F);
    private List<SkeletonPose> held = List.of();

    /** The passes of a frame mostly ask for the same, and it is then sent once. */
    Texture holding(List<SkeletonPose> poses) {
        if (!poses.equals(held)) {
            int joints = poses.stream().mapToInt(SkeletonPose::jointCount).max().orElseThrow();
            float[] rows = new float[12 * joints * poses.size()];
            int at = 0;
            for (SkeletonPose pose : poses) {
                for (int joint = 0; joint < joints; joint++) {
                    Matrix4dc matrix = joint < pose.jointCount() ? pose.skinning(joint) : UNMOVED;
                    for (int i = 0; i < 12; i++) {
                        rows[at++] = (float) matrix.get(i % 4, i / 4);
                    }
                }
            }
            texture.upload(new Size(3 * joints, poses.size()), rows);
            held = poses;
        }
        return texture;
    }
}
