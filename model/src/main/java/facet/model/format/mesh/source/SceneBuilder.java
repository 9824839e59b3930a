package facet.model.format.mesh.source;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.Light;
import facet.model.document.MeshInstance;
import facet.model.document.NodePose;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.format.spi.JsonValues;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
    private final List<String> clipNames;
    private final Map<Integer, List<Armature>> hosted = new HashMap<>();
    private final Set<Integer> bones = new HashSet<>();
    private final Map<List<Object>, Geometry> skinned = new HashMap<>();
    private final Map<Integer, SourceLight> lights = new HashMap<>();
    private int lastId;

    private SceneBuilder(SourceScene scene, Monitor monitor) {
        this.scene = scene;
        this.tree = new SourceTree(scene);
        this.monitor = monitor;
        this.clipNames = clipNames(
                scene.animations().stream().map(SourceScene.Animation::name).toList(), monitor);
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
            builder.nodeOf(root, scene.roots().size() == 1 ? named(name, "Model", monitor) : "")
                    .ifPresent(roots::add);
        }
        builder.hosted
                .getOrDefault(SourceTree.NONE, List.of())
                .forEach(armature -> roots.add(builder.apart(armature, scene.roots())));
        Document lit = builder.lit(Document.EMPTY.withNodes(builder.shallow(roots, 1)));
        Document document = lit.withNodes(SceneNode.mapAll(lit.nodes(), SceneBuilder::withValuesNoted));
        return document.allNodes()
                .filter(node -> node.mesh().isPresent())
                .findFirst()
                .map(first -> document.withSelection(Selection.on(first.id())))
                .orElse(document);
    }

    /** What the clips of a file's animations are called. */
    public static List<String> clipNames(List<String> given, Monitor monitor) {
        Set<String> taken = new LinkedHashSet<>();
        given.forEach(name -> taken.add(Labels.unused(named(name, "anim_" + taken.size(), monitor), taken::contains)));
        return List.copyOf(taken);
    }

    /** A name on one line. */
    static String named(String given, String fallback, Monitor monitor) {
        String line = given.replaceAll("(\\R|\\p{Cntrl})+", " ");
        if (!line.equals(given)) {
            monitor.warn("line breaks in names became spaces");
        }
        return line.isBlank() ? fallback : line.replace(SourceScene.FBX_PIVOT, " ");
    }

    /** @param fallback what to call it if it has no name; may be empty */
    private Optional<SceneNode> nodeOf(int index, String fallback) {
        SourceScene.Node source = tree.node(index);
        List<SourceScene.Piece> pieces =
                source.pieces().stream().filter(piece -> piece.skin().isEmpty()).toList();
        SceneNode node = empty(named(source.name(), fallback.isEmpty() ? kindOf(index) : fallback, monitor));
        List<Armature> armatures = hosted.getOrDefault(index, List.of());
        Optional<SkeletonBuilder> skeleton = armatures.stream()
                .findFirst()
                .map(first -> new SkeletonBuilder(tree, first, source.children(), monitor));
        Map<Integer, List<SourceScene.Piece>> bent =
                skeleton.map(each -> piecesOf(armatures.get(0), each)).orElseGet(HashMap::new);
        node = showing(node, Lists.concat(pieces, Objects.requireNonNullElse(bent.remove(index), List.of())));
        List<SceneNode> children = new ArrayList<>(Lists.concat(node.children(), objectsOf(bent)));
        armatures.stream().skip(1).forEach(other -> children.add(apart(other, source.children())));
        List<Component> components = new ArrayList<>(
                Lists.concat(node.components(), source.lens().stream().toList()));
        source.children().forEach(child -> nodeOf(child, "").ifPresent(children::add));
        if (components.isEmpty()
                && children.isEmpty()
                && source.light().isEmpty()
                && (bones.contains(index) || !source.pieces().isEmpty())) {
            return Optional.empty();
        }
        rigOf(index, skeleton).ifPresent(components::add);
        int id = node.id();
        source.light().ifPresent(light -> lights.put(id, light));
        node = keeping(
                keeping(node.withComponents(components), source.foreign()),
                skeleton.map(SkeletonBuilder::foreign).orElse(ForeignData.NONE));
        return Optional.of(placed(node, source.local()).withChildren(children));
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
        int first = armature.members().get(0).node();
        SceneNode empty = empty(named(tree.node(first).name(), "Armature", monitor));
        Map<Integer, List<SourceScene.Piece>> bent = piecesOf(armature, skeleton);
        SceneNode node = bent.size() == 1
                ? keeping(
                        showing(empty, requireNonNull(bent.get(first))),
                        tree.node(first).foreign())
                : empty.withChildren(objectsOf(bent));
        return keeping(
                rigOf(SourceTree.NONE, Optional.of(skeleton)).map(node::plus).orElse(node), skeleton.foreign());
    }

    /** Fitted to the skeleton, by the nodes that the file put them in. */
    private Map<Integer, List<SourceScene.Piece>> piecesOf(Armature armature, SkeletonBuilder skeleton) {
        Map<Integer, List<SourceScene.Piece>> pieces = new LinkedHashMap<>();
        for (Armature.Member member : armature.members()) {
            SourceScene.Piece piece = member.piece();
            pieces.computeIfAbsent(member.node(), node -> new ArrayList<>())
                    .add(new SourceScene.Piece(
                            piece.name(),
                            skeleton.geometryOf(member, skinned),
                            piece.material(),
                            piece.skin(),
                            piece.foreign()));
        }
        return pieces;
    }

    private List<SceneNode> objectsOf(Map<Integer, List<SourceScene.Piece>> bent) {
        List<SceneNode> objects = new ArrayList<>();
        bent.forEach((index, pieces) -> objects.add(keeping(
                showing(empty(named(tree.node(index).name(), "Mesh", monitor)), pieces),
                tree.node(index).foreign())));
        return objects;
    }

    /** An empty node, with one piece in itself or with a child for each of several. */
    private SceneNode showing(SceneNode node, List<SourceScene.Piece> pieces) {
        if (pieces.size() == 1) {
            SourceScene.Piece only = pieces.get(0);
            return keeping(node.plus(MeshInstance.of(only.geometry(), only.material())), only.foreign());
        }
        List<SceneNode> parts = new ArrayList<>();
        for (SourceScene.Piece piece : pieces) {
            SceneNode part = showing(empty(named(piece.name(), node.name(), monitor)), List.of(piece));
            parts.add(keeping(part, SourceData.PART.put(ForeignData.NONE, JsonValues.object("name", part.name()))));
        }
        return node.withChildren(parts);
    }

    private static SceneNode keeping(SceneNode node, ForeignData more) {
        ForeignData all = ForeignData.of(node).plus(more);
        return all.equals(ForeignData.NONE) ? node : node.plus(all);
    }

    private static SceneNode withValuesNoted(SceneNode node) {
        JsonObject values = new JsonObject();
        node.light().ifPresent(light -> values.add("light", light.values().toJson()));
        node.camera().ifPresent(lens -> values.add("camera", lens.values().toJson()));
        return SourceData.GLTF.isIn(ForeignData.of(node))
                ? keeping(node, SourceData.VALUES.put(ForeignData.NONE, values))
                : node;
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
            throw new FacetException("it holds more than " + Labels.count(MAX_OBJECTS, "object"));
        }
        return SceneNode.named(lastId, name);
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
        return document.changingNodes(made.keySet(), node -> node.plus(requireNonNull(made.get(node.id()))));
    }

    /** What would lie deeper than a document allows goes beside its parent, and stays in its place. */
    private List<SceneNode> shallow(List<SceneNode> nodes, int depth) {
        List<SceneNode> kept = new ArrayList<>();
        for (SceneNode node : nodes) {
            List<SceneNode> children = shallow(node.children(), depth + 1);
            kept.add(node.withChildren(depth < SceneNode.MAX_DEPTH ? children : List.of()));
            for (SceneNode child : depth < SceneNode.MAX_DEPTH ? List.<SceneNode>of() : children) {
                monitor.warn("objects that are nested more than " + SceneNode.MAX_DEPTH
                        + " deep were taken out of their parents");
                kept.add(placed(
                        child, node.transform().toMatrix().mul(child.transform().toMatrix())));
            }
        }
        return kept;
    }
}
