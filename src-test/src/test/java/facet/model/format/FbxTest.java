package facet.model.format;

import static facet.model.mesh.rig.Channel.Blend.CUBIC;
import static facet.model.mesh.rig.Channel.Blend.LINEAR;
import static facet.model.mesh.rig.Channel.Blend.STEP;
import static facet.model.mesh.rig.Channel.Part.ROTATION;
import static facet.model.mesh.rig.Channel.Part.SCALE;
import static facet.model.mesh.rig.Channel.Part.TRANSLATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.NodeNames;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.Summary;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.Rgb;
import facet.testing.Blender;
import facet.testing.MeshFiles;
import facet.testing.Poses;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class FbxTest {
    private static final List<Double> TIMES = List.of(0.1, 0.45, 0.5, 0.83);
    private static final List<String> CLIPS = List.of("Spin", "Saut é", "Blink");

    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @Test
    void blenderPlaysEveryClipAtTheRightSizeAndInTheRightColours() throws Exception {
        Document scene = character();
        JsonObject seen = Blender.measure(written(scene), TIMES);

        Poses.assertSame(Poses.boxes(scene), boxes(seen.get("rest")), 1e-4, "at rest");
        assertThat(Json.child(seen, "parents").get("Arm").getAsString()).isEqualTo("Body");
        assertThat(Json.child(seen, "colours"))
                .isEqualTo(Json.parse("{Body:['#e03020'],Arm:['#20a040'],'Tail mesh':['#3050c0']}"));
        assertThat(Json.child(seen, "clips").keySet()).containsExactlyInAnyOrderElementsOf(CLIPS);
        for (String clip : CLIPS) {
            for (int at = 0; at < TIMES.size(); at++) {
                Poses.assertSame(
                        Poses.boxes(Poses.in(scene, clip, TIMES.get(at))),
                        boxes(Json.items(Json.child(seen, "clips"), clip).get(at)),
                        0.03,
                        "in " + clip + " at " + TIMES.get(at));
            }
        }
    }

    @Test
    void aCharacterComesBackWithItsTreeClipsAndColours() {
        Document scene = character();
        Document back = Formats.read(written(scene), warnings);

        Poses.assertSame(Poses.boxes(scene), Poses.boxes(back), 1e-4, "at rest");
        assertThat(NodeNames.find(back, "Body").children())
                .extracting(SceneNode::name)
                .containsExactly("Arm");
        for (String clip : CLIPS) {
            TIMES.forEach(time -> Poses.assertSame(
                    Poses.boxes(Poses.in(scene, clip, time)),
                    Poses.boxes(Poses.in(back, clip, time)),
                    0.01,
                    "in " + clip + " at " + time));
        }
        Material tail = NodeNames.find(back, "Tail mesh").mesh().orElseThrow().material();
        assertThat(List.of(tail.get(Material.COLOR), tail.get(Material.ROUGHNESS), tail.get(Material.METALLIC)))
                .containsExactly(new Rgb(0x3050c0), 0.3, 0.75);
        Formats.write(
                back.withSelection(Selection.NONE).withNodes(List.of(NodeNames.find(back, "Body"))),
                folder.resolve("back.obj"),
                Monitor.NONE);
        assertThat(MeshFiles.read(folder.resolve("back.obj")).stream()
                        .map(each -> each.color().toString()))
                .containsOnly("#e03020", "#20a040");
        assertThat(NodeNames.find(back, "Arm").mesh().orElseThrow().material().get(Material.SMOOTH))
                .isFalse();
    }

    @Test
    void lightsCamerasCopiesAndEqualNamesComeBack() {
        Document scene = Scripts.document(
                "add.model name=Crate",
                "voxel.box from=0,0,0 to=1,2,3 color=#ff0000",
                "add.light name=Lamp",
                "set nodes.Lamp.light.kind=spot nodes.Lamp.light.outerAngle=40 nodes.Lamp.rotation=30,-50,0",
                "add.camera name=Eye",
                "set nodes.Eye.rotation=70,-20,0");
        SceneNode crate = NodeNames.find(scene, "Crate");
        SceneNode twin = new SceneNode(99, crate.values(), crate.components(), List.of())
                .with(SceneNode.POSITION, new Vec3(9, 0, 0));
        Document back = Formats.read(written(scene.withNodes(Lists.append(scene.nodes(), twin))), warnings);

        assertThat(Poses.boxes(back).get("Crate 2")).containsExactly(9, 0, 0, 11, 3, 4);
        for (String name : List.of("Lamp", "Eye")) {
            assertThat(NodeNames.find(back, name)
                            .transform()
                            .matches(NodeNames.find(scene, name).transform().toMatrix()))
                    .as(name)
                    .isTrue();
        }
        assertThat(NodeNames.find(back, "Lamp").light().orElseThrow().get(Light.OUTER_ANGLE))
                .isCloseTo(40, within(1e-3));
        assertThat(NodeNames.find(back, "Eye").camera().orElseThrow().get(CameraLens.VIEW_ANGLE))
                .isCloseTo(
                        NodeNames.find(scene, "Eye").camera().orElseThrow().get(CameraLens.VIEW_ANGLE), within(1e-3));
    }

    @Test
    void aTextFileInCentimetresOpensInMetres() {
        Summary cube = Summary.of(Formats.read(Project.corpus("more/cube.fbx"), warnings));
        assertThat(cube.triangles()).isEqualTo(12);
        assertThat(cube.size().x()).isCloseTo(0.02, within(1e-6));
    }

    @Test
    void aFileThatIsCutOffIsRefused() throws IOException {
        Path file = written(Scripts.document(Scripts.BLOCK));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1500));
        assertThatThrownBy(() -> Formats.read(file, warnings))
                .isInstanceOf(FacetException.class)
                .hasMessageContaining("scene.fbx: the file is damaged");
    }

    private Path written(Document document) {
        Formats.write(document, folder.resolve("scene.fbx"), warnings);
        return folder.resolve("scene.fbx");
    }

    private static Map<String, double[]> boxes(JsonElement json) {
        return json.getAsJsonObject().entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        box -> JsonField.of(box.getValue()).numbers().orElseThrow()));
    }

    /** Two parts and a skinned tail. Its keys are of every kind, and one turn passes through the pole of FBX's angles. */
    private static Document character() {
        Document scene = Scripts.document(
                "add.model name=Body",
                "voxel.box from=-3,0,-1 to=2,5,0 color=#e03020",
                "add.model name=Arm",
                "voxel.box from=0,0,0 to=3,0,1 color=#20a040",
                "set nodes.Arm.position=3,4,0 nodes.Arm.rotation=10,20,30",
                "node.reparent node=Arm parent=Body",
                "add.testRig name=Tail",
                "set nodes.Tail.position=0,2,-4 nodes.Tail.rotation=40,0,25 nodes.Tail.scale=0.5,0.5,0.5",
                "set nodes.Tail.material.color=#3050c0 nodes.Tail.material.roughness=0.3 nodes.Tail.material.metallic=0.75");
        Skeleton skeleton = NodeNames.find(scene, "Tail").rig().orElseThrow().skeleton();
        String tip = skeleton.joints().get(1).name();
        Map<String, Rig> rigs = Map.of(
                "Body",
                        new Rig(
                                Skeleton.NONE,
                                List.of(
                                        clip("Spin", Channel.OBJECT, ROTATION, LINEAR, "0 0 0 1 0 1 0 0.1 0 0.2 0 -1"),
                                        clip(
                                                "Saut é",
                                                Channel.OBJECT,
                                                TRANSLATION,
                                                CUBIC,
                                                "0 0 0 0 0 0 0 30 0 0 0 0 1 6 0 0 0 0 0 -30 0 2 0 0 0 0 0"))),
                "Arm",
                        new Rig(
                                Skeleton.NONE,
                                List.of(
                                        clip(
                                                "Spin",
                                                Channel.OBJECT,
                                                ROTATION,
                                                LINEAR,
                                                "0 0 0 1 0.6 0.5 0.2 0.4 -0.3 0.1 0.9 0.2"),
                                        clip("Blink", Channel.OBJECT, SCALE, STEP, "1 1 1 2 2 2 1 1 1"))),
                "Tail",
                        new Rig(
                                skeleton,
                                List.of(
                                        clip("Spin", tip, ROTATION, LINEAR, "0 0 0 1 0.7 0 0.2 0.7 0 0 -0.5 0.8"),
                                        clip("Blink", tip, SCALE, STEP, "1 1 1 2 2 2 1 1 1"),
                                        clip("Saut é", Channel.OBJECT, TRANSLATION, LINEAR, "0 2 -4 0 7 -4 0 2 -4"))));
        return scene.withNodes(SceneNode.mapAll(
                scene.nodes(), node -> rigs.containsKey(node.name()) ? node.plus(rigs.get(node.name())) : node));
    }

    private static Clip clip(String name, String joint, Channel.Part part, Channel.Blend blend, String numbers) {
        double[] values = Arrays.stream(numbers.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Clip(name, List.of(new Channel(joint, part, blend, new double[] {0, 0.48, 1}, values)));
    }
}
