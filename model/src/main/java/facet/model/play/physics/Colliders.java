package facet.model.play.physics;

import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.primitive.Primitives;
import facet.model.param.ParamValues;
import facet.model.voxel.ChunkKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Works out the parts that an object collides with. It needs no engine. */
final class Colliders {
    /** A plane primitive is a slab this thick, in cells, below its face. */
    private static final double SHEET = 0.05;

    /** A prism with fewer sides than this does not roll as a cylinder does. */
    private static final int ROUND = 12;

    private final Document document;
    private final boolean hulls;
    private final List<ColliderPart> parts = new ArrayList<>();

    private Colliders(Document document, boolean hulls) {
        this.document = document;
        this.hulls = hulls;
    }

    /** A node's place in the world, with the signs of its own scale where that can be. */
    static Transform placed(SceneNode node, Matrix4dc parent) {
        Transform own = node.transform();
        if (isIdentity(parent)) {
            return own;
        }
        Transform world = own.nearestLike(own.toMatrix().mulLocal(parent));
        // Rounded, so that a parent's turning does not look like a new scale.
        return new Transform(world.position(), world.rotation(), Vec3.ofAxes(axis ->
                (float) world.scale().get(axis)));
    }

    static boolean isIdentity(Matrix4dc matrix) {
        return (matrix.properties() & Matrix4dc.PROPERTY_IDENTITY) != 0 || matrix.equals(new Matrix4d(), 0);
    }

    /** Never empty. A node that shows nothing is a cube of its scale. */
    static List<ColliderPart> of(Document document, SceneNode node, Body body, Vec3 scale) {
        RigidTransform offset = RigidTransform.at(body.get(Body.OFFSET));
        Vec3 normal = body.get(Body.NORMAL);
        return switch (body.get(Body.SHAPE)) {
            case BOX -> List.of(new ColliderPart(new ColliderShape.Box(body.get(Body.SIZE)), offset));
            case SPHERE -> List.of(new ColliderPart(new ColliderShape.Capsule(body.get(Body.RADIUS), 0), offset));
            case CAPSULE ->
                List.of(new ColliderPart(
                        new ColliderShape.Capsule(body.get(Body.RADIUS), body.get(Body.LENGTH)), offset));
            case PLANE ->
                List.of(new ColliderPart(
                        new ColliderShape.Plane(normal.length() > 0 ? normal.unit() : new Vec3(0, 1, 0)), offset));
            case FITTED -> List.of(ColliderPart.box(ColliderPart.boundsOf(shown(document, node, body, scale))));
            case AUTO -> shown(document, node, body, scale);
        };
    }

    /** Of what a node without a body shows itself. */
    static List<ColliderPart> ofScenery(Document document, SceneNode node, Vec3 scale) {
        Colliders colliders = new Colliders(document, false);
        colliders.add(node, new Matrix4d().scaling(scale.toJoml()));
        return colliders.parts;
    }

    /** Triangles have no inside, which a trigger needs, and cannot be dynamic. */
    private static List<ColliderPart> shown(Document document, SceneNode node, Body body, Vec3 scale) {
        Colliders colliders =
                new Colliders(document, body.get(Body.KIND) == Body.Kind.DYNAMIC || body.get(Body.TRIGGER));
        Matrix4d scaling = new Matrix4d().scaling(scale.toJoml());
        colliders.addWithParts(node, scaling);
        return colliders.parts.isEmpty()
                ? List.of(ColliderPart.box(ColliderShape.around(Vec3.ONE).transformed(scaling)))
                : colliders.parts;
    }

    private void addWithParts(SceneNode node, Matrix4dc toBody) {
        add(node, toBody);
        for (SceneNode child : node.children()) {
            if (child.get(SceneNode.VISIBLE)
                    && Body.of(child).isEmpty()
                    && child.camera().isEmpty()
                    && !child.isReference()) {
                addWithParts(child, child.transform().toMatrix().mulLocal(toBody));
            }
        }
    }

    private void add(SceneNode node, Matrix4dc toBody) {
        Transform placing = Transform.nearest(toBody);
        RigidTransform pose = RigidTransform.of(placing);
        Matrix4d scaling = new Matrix4d().scaling(placing.scale().toJoml());
        node.voxels().map(voxels -> document.model(voxels.model())).ifPresent(model -> {
            for (int at = 0; at < model.chunkCount(); at++) {
                Vec3 corner = ChunkKey.origin(model.keyAt(at)).corner().asPointIn(scaling);
                parts.add(new ColliderPart(
                                new ColliderShape.Cells(model.chunkAt(at), placing.scale()), RigidTransform.at(corner))
                        .within(pose));
            }
        });
        node.mesh()
                .filter(mesh -> mesh.geometry().triangleCount() > 0)
                .ifPresent(mesh -> parts.add(mesh.recipe()
                        .filter(any -> placing.matches(toBody))
                        .flatMap(recipe ->
                                primitive(recipe, mesh.geometry().bounds().transformed(scaling)))
                        .map(part -> part.within(pose))
                        .orElseGet(() -> mesh(mesh.geometry(), toBody))));
    }

    /** Centred, since the engine turns a shape about its origin. */
    private ColliderPart mesh(Geometry geometry, Matrix4dc toBody) {
        Vec3 middle = geometry.bounds().center().asPointIn(toBody);
        return new ColliderPart(
                new ColliderShape.Mesh(
                        geometry,
                        new Matrix4d(toBody).translateLocal(middle.times(-1).toJoml()),
                        hulls),
                RigidTransform.at(middle));
    }

    /** @param box round the scaled mesh */
    private static Optional<ColliderPart> primitive(ParamValues recipe, Bounds box) {
        Vec3 size = box.size();
        double width = Math.max(ColliderPart.THINNEST, Math.max(size.x(), size.z()));
        boolean circular = isNear(size.x(), size.z());
        RigidTransform middle = RigidTransform.at(box.center());
        return switch (Primitives.nameOf(recipe)) {
            case "cube", "mapCube" -> Optional.of(ColliderPart.box(box));
            case "plane" ->
                Optional.of(ColliderPart.box(new Bounds(box.min().minus(new Vec3(0, SHEET, 0)), box.max())));
            case "sphere", "icosphere" ->
                Optional.of(new ColliderPart(new ColliderShape.Capsule(Math.max(width, size.y()) / 2, 0), middle))
                        .filter(any -> circular && isNear(width, size.y()));
            case "cylinder" ->
                Optional.of(new ColliderPart(
                                new ColliderShape.Cylinder(width / 2, Math.max(ColliderPart.THINNEST, size.y())),
                                middle))
                        .filter(any -> circular
                                && Integer.parseInt(recipe.text(recipe.schema().param("segments"))) >= ROUND);
            default -> Optional.empty();
        };
    }

    /** A round mesh of few faces is not quite as wide one way as another. */
    private static boolean isNear(double first, double second) {
        return Math.abs(first - second) <= 0.06 * Math.max(first, second);
    }
}
