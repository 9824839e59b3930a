package facet.model.format.source;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.Focus;
import facet.model.document.Light;
import facet.model.document.MeshInstance;
import facet.model.document.NodePose;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.geometry.Bounds;
import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import facet.model.polygon.Geometry;
import facet.model.rig.Channel;
import facet.model.rig.Clip;
import facet.model.rig.Skeleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4dc;

/**
 * Turns a {@link SourceScene} into a document. Joints go into skeletons. One that carries something, such as a hand with
 * a sword, also stays an object, with the same keys.
 */
public final class SceneBuilder {
    private static final int MAX_OBJECTS = 250_000;

    private final SourceScene scene;
    private final SourceTree tree;
    private final Monitor monitor;
    private final List<String> clipNames = new ArrayList<>();
    private final Map<Integer, List<Armature>> hosted = new HashMap<>();
    private final Set<Integer> bones = new HashSet<>();
    private final Map<List<Object>, Geometry> skinned = new HashMap<>();
    private final Map<Integer, SourceLight> lights = new HashMap<>();
    private int lastId;

    private SceneBuilder(SourceScene scene, Monitor monitor) {
        this.scene = scene;
        this.tree = new SourceTree(scene);
        this.monitor = monitor;
        Set<String> taken = new HashSet<>();
        for (SourceScene.Animation animation : scene.animations()) {
            clipNames.add(Spelling.unused(
                    named(animation.name(), "anim_" + clipNames.size(), monitor), name -> !taken.add(name)));
        }
        for (Armature armature : Armature.allOf(tree)) {
            hosted.computeIfAbsent(armature.host(), host -> new ArrayList<>()).add(armature);
            bones.addAll(armature.listed());
            bones.addAll(armature.joints());
        }
    }

    /** @param name the file's, for an object that is alone and has none */
    public static Document build(SourceScene scene, String name, Monitor monitor) {
        SceneBuilder builder = new SceneBuilder(scene, monitor);
        List<SceneNode> roots = new ArrayList<>();
        for (int root : scene.roots()) {
            builder.nodeOf(root, scene.roots().size() == 1 ? named(name, "Model", monitor) : "", false)
                    .ifPresent(roots::add);
        }
        builder.hosted
                .getOrDefault(SourceTree.NONE, List.of())
                .forEach(armature -> roots.add(builder.apart(armature, scene.roots())));
        if (roots.stream().anyMatch(root -> depthOf(root) > SceneNode.MAX_DEPTH)) {
            throw new FacetException("objects are nested more than " + SceneNode.MAX_DEPTH + " deep");
        }
        Document document = builder.lit(Document.EMPTY.withNodes(roots));
        return document.allNodes()
                .filter(node -> node.mesh().isPresent())
                .findFirst()
                .map(first -> document.withFocus(Focus.on(first.id())))
                .orElse(document);
    }

    /** A name on one line. */
    static String named(String given, String fallback, Monitor monitor) {
        String line = given.replaceAll("(\\R|\\p{Cntrl})+", " ");
        if (!line.equals(given)) {
            monitor.warn("line breaks in names became spaces");
        }
        return line.isBlank() ? fallback : line;
    }

    /** @param fallback what to call it if it has no name; may be empty */
    private Optional<SceneNode> nodeOf(int index, String fallback, boolean belowBone) {
        SourceScene.Node source = tree.node(index);
        boolean bone = belowBone || bones.contains(index);
        List<SourceScene.Piece> pieces =
                source.pieces().stream().filter(piece -> piece.skin().isEmpty()).toList();
        SceneNode node = empty(named(source.name(), fallback.isEmpty() ? kindOf(index) : fallback, monitor));
        List<Armature> armatures = hosted.getOrDefault(index, List.of());
        List<Component> components = new ArrayList<>(source.lens().stream().toList());
        List<SceneNode> children = new ArrayList<>();
        for (SourceScene.Piece piece : pieces) {
            MeshInstance mesh = MeshInstance.of(piece.geometry(), piece.material());
            if (pieces.size() == 1) {
                components.add(mesh);
            } else {
                children.add(holding(empty(named(piece.name(), node.name(), monitor)), List.of(mesh)));
            }
        }
        Optional<SkeletonBuilder> skeleton = armatures.stream()
                .findFirst()
                .map(first -> new SkeletonBuilder(tree, first, source.children(), monitor));
        if (skeleton.isPresent()) {
            List<Armature.Member> members = armatures.get(0).members();
            if (members.size() == 1 && members.get(0).node() == index && pieces.isEmpty()) {
                components.add(meshOf(members.get(0), skeleton.get()));
            } else {
                children.addAll(objectsOf(armatures.get(0), skeleton.get()));
            }
            armatures.stream().skip(1).forEach(other -> children.add(apart(other, source.children())));
        }
        source.children().forEach(child -> nodeOf(child, "", bone).ifPresent(children::add));
        if (components.isEmpty()
                && children.isEmpty()
                && source.light().isEmpty()
                && (bone || !source.pieces().isEmpty())) {
            return Optional.empty();
        }
        rigOf(index, skeleton).ifPresent(components::add);
        int id = node.id();
        source.light().ifPresent(light -> lights.put(id, light));
        return Optional.of(placed(holding(node, components), source.local()).withChildren(children));
    }

    private String kindOf(int index) {
        SourceScene.Node source = tree.node(index);
        if (hosted.containsKey(index)) {
            return "Armature";
        }
        if (!source.pieces().isEmpty()) {
            return "Mesh";
        }
        return source.light().isPresent() ? "Light" : source.lens().isPresent() ? "Camera" : "Group";
    }

    /** A node of its own, for a skeleton that has no host or whose host has one already. */
    private SceneNode apart(Armature armature, List<Integer> tops) {
        SkeletonBuilder skeleton = new SkeletonBuilder(tree, armature, tops, monitor);
        SceneNode node = empty(named(tree.node(armature.members().get(0).node()).name(), "Armature", monitor));
        List<Component> rig = List.copyOf(
                rigOf(SourceTree.NONE, Optional.of(skeleton)).stream().toList());
        return armature.members().size() == 1
                ? holding(node, Lists.append(rig, meshOf(armature.members().get(0), skeleton)))
                : holding(node, rig).withChildren(objectsOf(armature, skeleton));
    }

    private List<SceneNode> objectsOf(Armature armature, SkeletonBuilder skeleton) {
        List<SceneNode> objects = new ArrayList<>();
        for (Armature.Member member : armature.members()) {
            SourceScene.Node source = tree.node(member.node());
            String name = named(source.name(), "Mesh", monitor);
            objects.add(holding(
                    empty(
                            source.pieces().size() == 1
                                    ? name
                                    : named(member.piece().name(), name, monitor)),
                    List.of(meshOf(member, skeleton))));
        }
        return objects;
    }

    private MeshInstance meshOf(Armature.Member member, SkeletonBuilder skeleton) {
        return MeshInstance.of(
                skeleton.geometryOf(member, skinned), member.piece().material());
    }

    private Optional<Rig> rigOf(int index, Optional<SkeletonBuilder> builder) {
        List<Clip> clips = new ArrayList<>();
        for (int i = 0; i < clipNames.size(); i++) {
            SourceScene.Animation animation = scene.animations().get(i);
            List<Channel> channels = Lists.concat(
                    animation.channels().getOrDefault(index, List.of()),
                    builder.map(each -> each.channelsOf(animation)).orElse(List.of()));
            if (!channels.isEmpty()) {
                clips.add(new Clip(clipNames.get(i), channels));
            }
        }
        Skeleton skeleton = builder.map(SkeletonBuilder::skeleton).orElse(Skeleton.NONE);
        return clips.isEmpty() && skeleton.joints().isEmpty()
                ? Optional.empty()
                : Optional.of(new Rig(skeleton, clips));
    }

    private SceneNode empty(String name) {
        monitor.progress(Math.min(1, (double) lastId / tree.all().size()));
        if (++lastId > MAX_OBJECTS) {
            throw new FacetException("it holds more than " + Spelling.count(MAX_OBJECTS, "object"));
        }
        return SceneNode.named(lastId, name);
    }

    private static SceneNode holding(SceneNode node, List<Component> components) {
        return new SceneNode(node.id(), node.values(), components, node.children());
    }

    private SceneNode placed(SceneNode node, Matrix4dc local) {
        Transform exact = Transform.nearest(local);
        if (local.isFinite() && !exact.matches(local)) {
            monitor.warn("objects that are slanted were set square");
        }
        return node.withTransform(
                new Transform(
                        exact.position(),
                        Vec3.ofAxes(axis -> wholeIfNear(exact.rotation().get(axis), 1e-4)),
                        Vec3.ofAxes(axis -> wholeIfNear(exact.scale().get(axis), 1e-6))),
                monitor);
    }

    /** A quarter turn in 32 bits is not quite one. */
    private static double wholeIfNear(double value, double tolerance) {
        return Math.abs(value) > 0.5 && Math.abs(value - Math.rint(value)) < tolerance ? Math.rint(value) : value;
    }

    /** Lights come last, as one without a range takes it from the size of the scene. */
    private Document lit(Document document) {
        if (lights.isEmpty()) {
            return document;
        }
        Bounds stage = PosedScene.of(document).stage();
        Map<Integer, Light> made = new HashMap<>();
        for (NodePose pose : NodePose.allOf(document)) {
            double farthest =
                    Vec3.ZERO.asPointIn(pose.world()).minus(stage.center()).length() + stage.radius();
            Optional.ofNullable(lights.get(pose.node().id()))
                    .ifPresent(light -> made.put(pose.node().id(), light.toLight(farthest, monitor)));
        }
        return document.withNodes(Fitting.mapped(
                document.nodes(),
                node -> holding(
                        node,
                        Lists.concat(
                                node.components(),
                                Stream.ofNullable(made.get(node.id())).toList()))));
    }

    private static int depthOf(SceneNode node) {
        int below = 0;
        for (SceneNode child : node.children()) {
            below = Math.max(below, depthOf(child));
        }
        return 1 + below;
    }
}
