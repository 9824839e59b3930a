package facet.model.format.mesh.source;

import facet.model.base.Monitor;
import facet.model.document.CameraLens;
import facet.model.document.ClipKeys;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.Light;
import facet.model.document.MeshInstance;
import facet.model.document.MeshPlacement;
import facet.model.document.NodePose;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fits an object that was read from a file to the scene that it joins. */
public final class ImportPlacement {
    /** Where a model goes in the scene. */
    public enum Origin {
        FIRST,
        GROUND,
        BESIDE,
        FILE
    }

    private ImportPlacement() {}

    /** Meshes stay in their rest pose. Objects keep their own keys. */
    public static Document withoutSkins(Document source) {
        Map<Integer, Geometry> bent = new HashMap<>();
        Map<Geometry, Geometry> bare = new HashMap<>();
        for (MeshPlacement mesh : PosedScene.of(source).meshes()) {
            if (mesh.geometry().isSkinned()) {
                bent.put(
                        mesh.node(),
                        bare.computeIfAbsent(
                                mesh.geometry(),
                                each -> each.toParts()
                                        .skin(new int[0], new float[0])
                                        .build()));
            }
        }
        return source.withNodes(SceneNode.mapAll(source.nodes(), node -> {
            SceneNode still = bent.containsKey(node.id())
                    ? node.withComponent(MeshInstance.of(
                            bent.get(node.id()), node.mesh().orElseThrow().material()))
                    : node;
            return node.rig().flatMap(ImportPlacement::ownKeys).map(still::plus).orElse(still.without(Rig.class));
        }));
    }

    /** Where the first skeleton's root rests, or else where the first mesh's node is. */
    public static Vec3 anchorOf(Document source) {
        List<NodePose> poses = NodePose.allOf(source);
        return poses.stream()
                .filter(pose -> !pose.skeleton().joints().isEmpty())
                .findFirst()
                .map(pose -> Vec3.ZERO
                        .asPointIn(pose.skeleton().joints().get(0).rest())
                        .asPointIn(pose.world()))
                .or(() -> poses.stream()
                        .filter(pose -> pose.node().mesh().isPresent())
                        .findFirst()
                        .map(pose -> Vec3.ZERO.asPointIn(pose.world())))
                .orElse(Vec3.ZERO);
    }

    /** The middle of the underside. For voxels it is a whole cell, so that they stay on the grid. */
    public static Vec3 footOf(Document source) {
        PosedScene scene = PosedScene.of(source);
        Vec3 foot = scene.bounds().map(Bounds::base).orElse(Vec3.ZERO);
        return scene.placements().isEmpty() ? foot : Vec3.ofAxes(axis -> Math.floor(foot.get(axis)));
    }

    /** The point of a model that must go to the origin for it to stand to the right of a scene, once it is scaled. */
    public static Vec3 beside(Document scene, Document source, double scale) {
        PosedScene model = PosedScene.of(source);
        double reach = 0.6 * scale * model.bounds().map(box -> box.size().x()).orElse(0.0);
        Vec3 place = PosedScene.of(scene)
                .bounds()
                .map(box -> new Vec3(
                        box.max().x() + reach, box.min().y(), box.center().z()))
                .orElse(Vec3.ZERO);
        return footOf(source)
                .minus((model.placements().isEmpty() ? place : Vec3.ofAxes(axis -> Math.ceil(place.get(axis))))
                        .times(1 / scale));
    }

    /** 0 if there is nothing to see. */
    public static double longestSide(Document source) {
        Vec3 size = PosedScene.of(source).bounds().map(Bounds::size).orElse(Vec3.ZERO);
        return size.largest();
    }

    /** Whether keys set the node's own transform, which would undo any change to it. */
    public static boolean movesItself(SceneNode node) {
        return node.rig().flatMap(ImportPlacement::ownKeys).isPresent()
                || SceneNode.TRANSFORM.stream().anyMatch(Keys.of(node)::has)
                || !ClipKeys.keyedParts(node).isEmpty();
    }

    /** Takes a point to the origin, and scales about that. Lamps reach, and cameras see, as much as before. */
    public static SceneNode placed(SceneNode top, Vec3 origin, double scale, Monitor monitor) {
        if (origin.equals(Vec3.ZERO) && scale == 1) {
            return top;
        }
        Transform before = top.transform();
        Vec3 exact = before.position().minus(origin).times(scale);
        // Without the noise of arithmetic, so that whole cells stay whole.
        Vec3 position = Vec3.ofAxes(axis -> Math.rint(exact.get(axis) * 1e9) / 1e9);
        SceneNode moved = top.withTransform(
                new Transform(position, before.rotation(), before.scale().times(scale)), monitor);
        return withReach(List.of(moved), scale).get(0);
    }

    /** With the reach of their lamps and cameras multiplied, for a scene that was scaled by as much. */
    public static List<SceneNode> withReach(List<SceneNode> nodes, double scale) {
        return SceneNode.mapAll(nodes, node -> {
            SceneNode lit = node.light()
                    .map(light -> node.withComponent(new Light(
                            ImportSanitiser.with(light.values(), Light.RADIUS, scale * light.get(Light.RADIUS)))))
                    .orElse(node);
            return lit.camera()
                    .map(lens -> lit.withComponent(ImportSanitiser.lens(
                            ImportSanitiser.with(
                                    lens.values(), CameraLens.DISTANCE, scale * lens.get(CameraLens.DISTANCE)),
                            scale * lens.get(CameraLens.NEAR),
                            scale * lens.get(CameraLens.FAR))))
                    .orElse(lit);
        });
    }

    private static Optional<Component> ownKeys(Rig rig) {
        List<Clip> clips = rig.clips().stream()
                .map(clip -> new Clip(
                        clip.name(),
                        clip.channels().stream()
                                .filter(channel -> channel.joint().equals(Channel.OBJECT))
                                .toList()))
                .filter(clip -> !clip.channels().isEmpty())
                .toList();
        return clips.isEmpty() ? Optional.empty() : Optional.of(new Rig(Skeleton.NONE, clips));
    }
}
