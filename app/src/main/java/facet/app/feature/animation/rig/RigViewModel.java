package facet.app.feature.animation.rig;

import facet.app.session.Editor;
import facet.app.ui.sheet.Section;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.animation.playback.RigAnimation;
import facet.model.animation.playback.RigInstance;
import facet.model.command.scene.NodeCommands;
import facet.model.document.BoneOffsets;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.NodeNames;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.AnimationStateMachine;
import facet.model.mesh.rig.ClipPlayer;
import facet.model.mesh.rig.Skeleton;
import facet.model.mesh.rig.VertexProbe;
import facet.model.param.ParamValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.joml.Quaterniond;

/** The model that the active object is a part of, and the bone and the vertex that are looked at. For the UI thread. */
final class RigViewModel {
    final Editor editor;
    final ObservableValue<Optional<RigInstance>> model;
    final ObjectProperty<Optional<Bone>> bone = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Vertex>> vertex = new SimpleObjectProperty<>(Optional.empty());
    /** Whether the panel's page of bones shows, and the markers with it. */
    final BooleanProperty posing = new SimpleBooleanProperty();

    final BooleanProperty probing = new SimpleBooleanProperty();

    /** A joint of a node's skeleton. */
    record Bone(int node, int joint, String name, int parent) {}

    record Vertex(int node, int index) {}

    RigViewModel(Editor editor) {
        this.editor = editor;
        this.model = editor.observe(document ->
                RigAnimation.instanceOf(document, document.selection().node()));
        model.addListener((property, before, after) -> bone.set(bone.get().filter(chosen -> bones().contains(chosen))));
        editor.onOpen(() -> vertex.set(Optional.empty()));
    }

    /** Parents before their children. */
    List<Bone> bones() {
        List<Bone> bones = new ArrayList<>();
        for (SceneNode node : model.getValue().map(RigInstance::members).orElse(List.of())) {
            List<Skeleton.Joint> joints = node.rig().orElseThrow().skeleton().joints();
            IntStream.range(0, joints.size())
                    .forEach(at -> bones.add(new Bone(
                            node.id(), at, joints.get(at).name(), joints.get(at).parent())));
        }
        return bones;
    }

    /** Runs a command on the model. */
    void run(Invocation line) {
        model.getValue()
                .ifPresent(found -> editor.run(line.with(
                        NodeCommands.NODE,
                        NodeNames.nameOf(editor.document(), found.root().id()))));
    }

    /** The rows of some parts of the model's head. */
    List<Section> sections(String... keys) {
        return model.getValue()
                .map(found -> sectionsOf(found.root().id(), List.of(keys)))
                .orElse(List.of());
    }

    List<Section> boneSections() {
        return bone.get()
                .map(chosen -> sectionsOf(chosen.node(), List.of(BoneOffsets.pathOf(chosen.name()))))
                .orElse(List.of());
    }

    ParamValues offsetOf(Bone chosen) {
        return editor.document()
                .node(chosen.node())
                .map(BoneOffsets::of)
                .orElse(BoneOffsets.NONE)
                .valuesOf(chosen.name());
    }

    /** @param turn in the bone's own space, after the offset that it had at the start */
    void turn(Bone chosen, ParamValues start, Quaterniond turn, Gesture gesture) {
        Quaterniond whole = new Transform(Vec3.ZERO, start.get(BoneOffsets.ROTATION), Vec3.ONE)
                .quaternion()
                .mul(turn);
        Vec3 angles = Transform.of(Vec3.ZERO, whole, Vec3.ONE).rotation();
        String path = pathOf(chosen.node(), BoneOffsets.pathOf(chosen.name())) + "." + BoneOffsets.ROTATION.key();
        editor.run(
                Invocation.set(path, BoneOffsets.ROTATION, Vec3.ofAxes(axis -> Math.rint(10 * angles.get(axis)) / 10)),
                gesture);
    }

    List<SceneNode> skinnedMeshes() {
        return model.getValue().stream()
                .flatMap(found -> found.root().subtree())
                .filter(node ->
                        node.mesh().filter(mesh -> mesh.geometry().isSkinned()).isPresent())
                .toList();
    }

    boolean showsWeights() {
        return skinnedMeshes().stream()
                .anyMatch(node -> node.mesh().orElseThrow().material().get(Material.SHOW_WEIGHTS));
    }

    void flipWeights() {
        String wanted = Boolean.toString(!showsWeights());
        Map<String, String> changes = new LinkedHashMap<>();
        skinnedMeshes()
                .forEach(node -> changes.put(
                        pathOf(node.id(), Material.SCHEMA.id()) + "." + Material.SHOW_WEIGHTS.key(), wanted));
        editor.run(new Invocation(Invocation.SET, changes));
    }

    /** The probed vertex's mesh, if it still shows. */
    Optional<MeshPlacement> probedIn(ViewportSnapshot snapshot) {
        return vertex.get()
                .filter(any -> probing.get())
                .flatMap(chosen -> snapshot.scene().objects().meshes().stream()
                        .filter(mesh -> mesh.node() == chosen.node()
                                && chosen.index() < mesh.skinned().bound().vertexCount())
                        .findFirst());
    }

    String probeText(ViewportSnapshot snapshot) {
        return probedIn(snapshot)
                .map(mesh -> {
                    int index = vertex.get().orElseThrow().index();
                    VertexProbe probe = VertexProbe.of(mesh.skinned(), index);
                    Function<Vec3, String> spelt = local -> {
                        Vec3 point = local.asPointIn(mesh.world());
                        return String.format(Locale.ROOT, "%.3f, %.3f, %.3f", point.x(), point.y(), point.z());
                    };
                    return "Vertex " + index + "\nRest: " + spelt.apply(probe.rest())
                            + probe.pulls().stream()
                                    .map(pull -> String.format(
                                            Locale.ROOT,
                                            "\n%.0f%% %s: %s",
                                            100 * pull.weight(),
                                            mesh.skinned()
                                                    .pose()
                                                    .skeleton()
                                                    .joints()
                                                    .get(pull.joint())
                                                    .name(),
                                            spelt.apply(pull.alone())))
                                    .collect(Collectors.joining())
                            + "\nBlend: " + spelt.apply(probe.blend());
                })
                .orElse(
                        probing.get()
                                ? "Click the mesh to probe its nearest vertex."
                                : "Click a joint in the viewport to choose it. Drag the ring, or the joint after it, to turn it.");
    }

    /** The machine's inspector. */
    String status() {
        return model.getValue()
                .map(found -> {
                    AnimationStateMachine machine = found.machineAt(editor.time());
                    ClipPlayer player = machine.player();
                    UnaryOperator<String> named = name -> name.isEmpty() ? "none" : name;
                    return "State: " + named.apply(machine.state()) + " · "
                            + (player.isPaused()
                                    ? "paused"
                                    : player.isPlaying() ? "playing" : player.isFinished() ? "finished" : "at rest")
                            + "\nAction: " + named.apply(player.action()) + "\nPattern: "
                            + (player.pattern().isEmpty()
                                    ? "none"
                                    : player.pattern() + " (index " + player.patternIndex() + ")")
                            + "\nClip: " + named.apply(player.clip()) + "\nLast transition: "
                            + named.apply(machine.lastTransition());
                })
                .orElse("");
    }

    private String pathOf(int node, String part) {
        return SceneNode.SCHEMA.id() + "." + NodeNames.nameOf(editor.document(), node) + "." + part;
    }

    private List<Section> sectionsOf(int node, List<String> keys) {
        Document document = editor.document();
        return document.node(node).stream()
                .flatMap(found -> ParamPaths.parts(document, found).stream())
                .filter(scope -> keys.stream().anyMatch(key -> scope.path().equals(pathOf(node, key))))
                .map(scope -> Section.of(editor, scope))
                .toList();
    }
}
