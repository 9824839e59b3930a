package facet.render.scene.light;

import facet.model.math.Vec3;
import facet.render.gl.Region;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** One view from a light, and the part of a depth texture that holds it. */
public record ShadowTile(Matrix4dc view, Matrix4dc toClip, Region region) {
    /** The rotation that looks along a unit vector. {@code lamps.glsl} picks the same way up. */
    static Matrix4d lookingAlong(Vec3 direction) {
        boolean upright = Math.abs((float) direction.y()) > 0.99f;
        return new Matrix4d().setLookAlong(direction.toJoml(), upright ? new Vector3d(0, 0, 1) : new Vector3d(0, 1, 0));
    }
}
