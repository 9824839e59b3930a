package facet.model.play.physics;

import com.jme3.math.Quaternion;
import com.jme3.math.Vector3f;
import facet.model.math.Vec3;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;

/** Goes between our numbers and the engine's, which have single precision. */
final class Jme {
    private Jme() {}

    static Vector3f of(Vec3 vector) {
        return new Vector3f((float) vector.x(), (float) vector.y(), (float) vector.z());
    }

    static Quaternion of(Quaterniondc turn) {
        return new Quaternion((float) turn.x(), (float) turn.y(), (float) turn.z(), (float) turn.w());
    }

    static Vec3 vec(Vector3f vector) {
        return new Vec3(vector.x, vector.y, vector.z);
    }

    static Quaterniond turn(Quaternion turn) {
        return new Quaterniond(turn.getX(), turn.getY(), turn.getZ(), turn.getW()).normalize();
    }
}
