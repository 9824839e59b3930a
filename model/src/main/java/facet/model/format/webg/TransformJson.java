package facet.model.format.webg;

import com.google.gson.JsonObject;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import org.joml.Quaterniond;

/** The {@code transform} of a node or of an entry, and a node's {@code matrix}. */
final class TransformJson {
    static final String KEY = "transform";

    static final Transform IDENTITY = new Transform(Vec3.ZERO, Vec3.ZERO, Vec3.ONE);

    private TransformJson() {}

    /** Missing parts are those of the identity. This is also what checks it. */
    static Transform read(Field owner) {
        Field parts = owner.get(KEY);
        if (!parts.isObject()) {
            return IDENTITY;
        }
        return Transform.of(
                parts.get("translation").vector().orElse(Vec3.ZERO),
                parts.get("rotation")
                        .numbers(4)
                        .map(xyzw -> new Quaterniond(xyzw[0], xyzw[1], xyzw[2], xyzw[3]))
                        .orElseGet(Quaterniond::new),
                parts.get("scale").vector().orElse(Vec3.ONE));
    }

    /** A matrix wins. */
    static Transform ofNode(Field node) {
        return node.get("matrix")
                .matrix()
                .map(matrix -> {
                    Transform nearest = Transform.nearest(matrix);
                    if (!nearest.matches(matrix)) {
                        node.get("matrix")
                                .warn("is sheared or flat, so the nearest position, rotation and scale were taken");
                    }
                    return nearest;
                })
                .orElseGet(() -> read(node));
    }

    /** Adds what is unknown in the owner's transform to what is kept of the owner. */
    static JsonObject keep(Field owner, JsonObject rest) {
        rest.remove(KEY);
        Kept.nest(rest, KEY, owner.get(KEY).without("translation", "rotation", "scale"));
        return rest;
    }

    static JsonObject write(Transform transform, Field keptOwner) {
        Quaterniond turn = transform.quaternion();
        JsonObject json = new JsonObject();
        json.add("translation", Printer.numbers(transform.position()));
        json.add("rotation", Printer.numbers(turn.x, turn.y, turn.z, turn.w));
        json.add("scale", Printer.numbers(transform.scale()));
        return Kept.fill(json, keptOwner.get(KEY).without());
    }
}
