package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import org.joml.Quaterniond;

/** The {@code transform} of a node or of an entry, and a node's {@code matrix}. */
final class TransformJson {
    static final String KEY = "transform";

    static final String MATRIX = "matrix";

    private TransformJson() {}

    /** Missing parts are those of the identity. This is also what checks it. */
    static Transform read(JsonField owner) {
        JsonField parts = owner.get(KEY);
        if (!parts.isObject()) {
            return Transform.IDENTITY;
        }
        return Transform.of(
                parts.get("translation").numbers(3).map(Vec3::of).orElse(Vec3.ZERO),
                parts.get("rotation")
                        .numbers(4)
                        .map(xyzw -> new Quaterniond(xyzw[0], xyzw[1], xyzw[2], xyzw[3]))
                        .orElseGet(Quaterniond::new),
                parts.get("scale").numbers(3).map(Vec3::of).orElse(Vec3.ONE));
    }

    /** A matrix wins. */
    static Transform ofNode(JsonField node) {
        return node.get(MATRIX)
                .matrix()
                .map(matrix -> {
                    Transform nearest = Transform.nearest(matrix);
                    if (!nearest.matches(matrix)) {
                        node.get(MATRIX)
                                .warn("is sheared or flat, so the nearest position, rotation and scale were taken");
                    }
                    return nearest;
                })
                .orElseGet(() -> read(node));
    }

    /** Sets the transform of a node's or an entry's JSON. While that is unchanged, it stays as the file had it. */
    static void write(SceneNode node, JsonObject owner, JsonField kept) {
        Transform transform = node.transform();
        boolean unchanged =
                node.withTransform(ofNode(kept), Monitor.NONE).transform().equals(transform);
        if (unchanged && kept.get(MATRIX).isPresent()) {
            owner.add(MATRIX, kept.get(MATRIX).json());
            return;
        }
        Quaterniond turn = transform.quaternion();
        JsonObject json = new JsonObject();
        json.add("translation", JsonPrinter.numbers(transform.position()));
        json.add("rotation", JsonPrinter.numbers(turn.x, turn.y, turn.z, turn.w));
        json.add("scale", JsonPrinter.numbers(transform.scale()));
        JsonObject before = kept.get(KEY).without();
        owner.add(KEY, unchanged ? PreservedPart.fill(before, json) : PreservedPart.fill(json, before));
    }
}
