package facet.model.format.mesh.export;

import com.google.gson.JsonObject;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.document.Rig;
import facet.model.math.Transform;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Turns each animated character of parts into one skinned mesh, with a bone for each part. */
final class SkinnedParts {
    private static final Pattern DETAIL = Pattern.compile("_LOD\\d$");

    private final List<MeshScene.Mesh> meshes;
    private final List<Skeleton.Joint> joints = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Map<String, List<Channel>> clips = new LinkedHashMap<>();

    /** By the ending of their level of detail, and then by all that triangles must share to be joined. */
    private final Map<String, Map<List<Object>, List<MeshScene.Part>>> surfaces = new TreeMap<>();

    private final List<MeshScene.Node> unbound = new ArrayList<>();

    private SkinnedParts(List<MeshScene.Mesh> meshes) {
        this.meshes = meshes;
    }

    static MeshScene of(MeshScene scene, Monitor monitor) {
        List<MeshScene.Mesh> meshes = new ArrayList<>(scene.meshes());
        List<MeshScene.Node> roots = scene.roots().stream()
                .map(root -> isCharacter(root, meshes, monitor) ? new SkinnedParts(meshes).joined(root) : root)
                .toList();
        // Those of the parts are no longer shown.
        List<MeshScene.Mesh> used = new ArrayList<>();
        Map<Integer, Integer> numbers = new HashMap<>();
        IntUnaryOperator renumbered = old -> numbers.computeIfAbsent(old, any -> {
            used.add(meshes.get(old));
            return used.size() - 1;
        });
        return new MeshScene(withMeshes(roots, renumbered), used, scene.camera(), scene.foreign());
    }

    private static List<MeshScene.Node> withMeshes(List<MeshScene.Node> nodes, IntUnaryOperator number) {
        return nodes.stream()
                .map(node -> new MeshScene.Node(
                        node.name(),
                        node.transform(),
                        node.mesh().stream().map(number).findAny(),
                        node.light(),
                        withMeshes(node.children(), number),
                        node.lens(),
                        node.rig(),
                        node.foreign()))
                .toList();
    }

    private static boolean isCharacter(MeshScene.Node root, List<MeshScene.Mesh> meshes, Monitor monitor) {
        List<MeshScene.Node> nodes = root.subtree().toList();
        if (nodes.stream()
                        .noneMatch(node ->
                                node.rig().filter(rig -> !rig.hasJoints()).isPresent())
                || nodes.stream().allMatch(node -> node.mesh().isEmpty())) {
            return false;
        }
        boolean bent = nodes.stream()
                .anyMatch(node -> node.rig().filter(Rig::hasJoints).isPresent()
                        || node.light().isPresent()
                        || node.lens().isPresent()
                        || node.mesh().stream()
                                .boxed()
                                .flatMap(mesh -> meshes.get(mesh).parts().stream())
                                .anyMatch(part -> !part.triangles().attributes().isEmpty()));
        boolean tooMany = nodes.stream().filter(node -> isBone(node, meshes)).count() > Skeleton.MAX_JOINTS;
        if (bent || tooMany) {
            monitor.warn("'" + root.name() + "' has "
                    + (bent
                            ? "a skeleton, morph targets, a light or a camera in it"
                            : "more than " + Skeleton.MAX_JOINTS + " parts")
                    + ", so its parts stay nodes");
        }
        return !bent && !tooMany;
    }

    /** A level of detail and a collision shape are no parts of their own. */
    private static boolean isBone(MeshScene.Node node, List<MeshScene.Mesh> meshes) {
        return node.rig().isPresent()
                || !node.children().isEmpty()
                || (!DETAIL.matcher(node.name()).find() && !isCollision(node, meshes));
    }

    private static boolean isCollision(MeshScene.Node node, List<MeshScene.Mesh> meshes) {
        return node.mesh().isPresent()
                && CollisionBoxes.isCollision(meshes.get(node.mesh().getAsInt()));
    }

    private MeshScene.Node joined(MeshScene.Node root) {
        add(root, -1, new Matrix4d());
        List<Clip> played = clips.entrySet().stream()
                .map(clip -> new Clip(clip.getKey(), clip.getValue()))
                .toList();
        MeshScene.Node result = MeshScene.Node.group(
                root.name() + "_rig", Transform.IDENTITY, Optional.of(new Rig(new Skeleton(joints), played)));
        for (Map.Entry<String, Map<List<Object>, List<MeshScene.Part>>> level : surfaces.entrySet()) {
            String name = root.name() + "_mesh" + level.getKey();
            meshes.add(new MeshScene.Mesh(
                    name,
                    level.getValue().values().stream()
                            .map(alike -> new MeshScene.Part(
                                    alike.get(0).material(),
                                    TriangleMesh.joined(alike.stream()
                                            .map(MeshScene.Part::triangles)
                                            .toList()),
                                    new JsonObject()))
                            .toList()));
            result = result.plus(
                    MeshScene.Node.leaf(name, Transform.IDENTITY, OptionalInt.of(meshes.size() - 1), Optional.empty()));
        }
        return unbound.stream().reduce(result, MeshScene.Node::plus);
    }

    /** @param above takes the parent's space to the character's, as it is bound */
    private void add(MeshScene.Node node, int parent, Matrix4dc above) {
        Transform own = node.transform();
        // A voxel frame that is hidden at rest is bound at its full size.
        Matrix4d bound = above.mul(
                (own.scale().largest() == ExportClips.HIDDEN ? Transform.IDENTITY : own).toMatrix(), new Matrix4d());
        if (isCollision(node, meshes)) {
            unbound.add(node.placed(Transform.nearest(bound), Optional.empty()));
            return;
        }
        boolean isBone = isBone(node, meshes);
        int joint = isBone ? joints.size() : parent;
        if (isBone) {
            String name = Labels.unused(node.name(), names::contains);
            names.add(name);
            joints.add(new Skeleton.Joint(name, parent, own.toMatrix(), bound.invertAffine(new Matrix4d())));
            node.rig().stream()
                    .flatMap(rig -> rig.clips().stream())
                    .forEach(clip -> clip.channels()
                            .forEach(channel -> clips.computeIfAbsent(clip.name(), any -> new ArrayList<>())
                                    .add(new Channel(
                                            name,
                                            channel.part(),
                                            channel.blend(),
                                            channel.times().toArray(),
                                            channel.values().toArray()))));
        }
        String level = isBone
                ? ""
                : DETAIL.matcher(node.name())
                        .results()
                        .map(MatchResult::group)
                        .findAny()
                        .orElse("");
        node.mesh()
                .ifPresent(mesh -> meshes.get(mesh)
                        .parts()
                        .forEach(part -> surfaces.computeIfAbsent(level, any -> new LinkedHashMap<>())
                                .computeIfAbsent(
                                        List.of(
                                                part.material(),
                                                part.triangles().hasUvs(),
                                                part.triangles().hasColors()),
                                        any -> new ArrayList<>())
                                .add(new MeshScene.Part(
                                        part.material(),
                                        part.triangles().transformed(bound).boundTo(joint),
                                        part.labels()))));
        node.children().forEach(child -> add(child, joint, bound));
    }
}
