package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.animation.Animator;
import facet.model.animation.playback.RigAnimation;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.document.arrange.Extents;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.testing.Heroes;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelExportTest {
    private static final Document HERO = Heroes.walking();

    @TempDir
    Path folder;

    private Path written(Document document, String name, String settings) {
        Path file = folder.resolve(name);
        Formats.write(
                Scripts.on(
                        document,
                        "set "
                                + (settings + " format=" + UserFiles.extension(file))
                                        .strip()
                                        .replaceAll("(\\w+=)", "export.$1")),
                file,
                Monitor.NONE);
        return file;
    }

    private Document back(Document document, String name, String settings) {
        return Formats.read(written(document, name, settings), Monitor.NONE);
    }

    private static Bounds boxOf(Document document) {
        return PosedScene.of(document).meshes().stream()
                .flatMap(mesh -> IntStream.range(0, mesh.geometry().vertexCount())
                        .mapToObj(vertex -> mesh.geometry().position(vertex).asPointIn(mesh.world())))
                .map(point -> new Bounds(point, point))
                .reduce(Bounds::union)
                .orElseThrow();
    }

    private static Bounds playing(Document document, String clip, double seconds) {
        return boxOf(Animator.posed(RigAnimation.withClip(document, clip), seconds));
    }

    private static void assertNear(Bounds actual, Bounds expected) {
        assertThat(actual.min().minus(expected.min()).length()
                        + actual.max().minus(expected.max()).length())
                .as("%s and %s", actual, expected)
                .isLessThan(0.004);
    }

    private static List<String> namesIn(Document document) {
        return document.allNodes().map(SceneNode::name).toList();
    }

    @ParameterizedTest
    @CsvSource({"glb,nodes", "glb,skinned", "fbx,nodes", "fbx,skinned"})
    void eachClipPlaysInTheFileAsItDoesHereAtTheSizeThatWasAskedFor(String extension, String parts) {
        Document moved = Scripts.on(
                HERO,
                "key.set path=nodes.Head.position time=0",
                "key.set path=nodes.Head.position time=1 value=0,20,0",
                "node.translate node=Body by=7,3,0");
        Document file = back(moved, "hero." + extension, "measure=height metres=2 origin=base parts=" + parts);
        assertThat(Summary.of(file).clips()).containsExactlyInAnyOrder("Idle", "Walk");
        assertThat(Summary.of(file).joints()).isEqualTo(parts.equals("skinned") ? 8 : 0);
        assertThat(file.allNodes())
                .noneMatch(node -> node.light().isPresent() || node.camera().isPresent());
        Matrix4d toFile = new Matrix4d().scaling(2 / 16.0).translate(-7, -3, 0);
        for (String clip : List.of("Idle", "Walk")) {
            for (double seconds : new double[] {0, 0.4, 0.9}) {
                Document here = Animator.posed(RigAnimation.withClip(moved, clip), seconds);
                assertNear(
                        playing(file, clip, seconds),
                        Extents.tight(here, here.nodes().get(0)).transformed(toFile));
            }
        }
    }

    @Test
    void aNodeStandsOnItsPivotEvenOneOfAMesh() {
        Document door = Scripts.document(
                "add.primitive shape=cube name=Door position=2,4,0 size=4,8,1",
                "node.pivot at=left",
                "key.set path=nodes.Door.rotation time=0",
                "key.set path=nodes.Door.rotation time=1 value=90,0,0",
                "set timeline.length=2");
        Document file = back(door, "door.glb", "metres=0.5");
        assertThat(NodeNames.find(file, "Door").get(SceneNode.POSITION)).isEqualTo(new Vec3(0, 2, 0));
        assertNear(playing(file, "Timeline", 1.5), new Bounds(new Vec3(-0.25, 0, -2), new Vec3(0.25, 4, 0)));
    }

    @ParameterizedTest
    @CsvSource({"nodes", "skinned"})
    void voxelFramesShowInTurn(String parts) {
        Document growing =
                Scripts.document("voxel.box from=0,0,0 to=0,0,0", "frame.add", "voxel.box from=0,0,0 to=0,4,0");
        Document file = back(growing, "frames.glb", "parts=" + parts);
        assertThat(playing(file, "Timeline", 0.06).size().y()).isCloseTo(1, Offset.offset(0.01));
        assertThat(playing(file, "Timeline", 0.19).size().y()).isCloseTo(5, Offset.offset(0.01));
    }

    @Test
    void levelsOfDetailKeepTheSizeWithFewerTrianglesAndUnityGetsThemInOneFile() {
        Document ball = Scripts.document("voxel.sphere from=0,0,0 to=20,20,20");
        Summary full = Summary.of(back(ball, "ball.glb", "lods=2"));
        Summary half = Summary.of(Formats.read(folder.resolve("ball_LOD1.glb"), Monitor.NONE));
        Summary quarter = Summary.of(Formats.read(folder.resolve("ball_LOD2.glb"), Monitor.NONE));
        assertThat(half.triangles()).isBetween(quarter.triangles() + 1, full.triangles() / 2);
        assertThat(quarter.size().minus(full.size()).length()).isLessThan(0.001);
        assertThat(namesIn(back(ball, "unity.glb", "preset=unity lods=1")))
                .containsExactly("Model", "Model_LOD0", "Model_LOD1");
        assertThat(namesIn(back(HERO, "hero.glb", "preset=unity lods=1"))).contains("Body_mesh_LOD0", "Body_mesh_LOD1");
    }

    @Test
    void collisionFillsTheVoxelsAndIsNamedForTheEngine() {
        Document step = Scripts.document("voxel.box from=0,0,0 to=9,1,3", "voxel.box from=0,2,0 to=4,3,3");
        Document unreal = back(step, "unreal.glb", "preset=unreal collision=true metres=1");
        assertThat(namesIn(unreal)).containsExactly("Model", "UBX_Model_00", "UBX_Model_01");
        assertThat(Stream.of("UBX_Model_00", "UBX_Model_01")
                        .map(name -> Heroes.boxOf(unreal, name).size()))
                .containsExactly(new Vec3(10, 2, 4), new Vec3(5, 2, 4));
        assertThat(unreal.nodes().get(0).transform()).isEqualTo(Transform.IDENTITY);
        Document godot = back(Scripts.on(HERO, "set timeline.loop=false"), "godot.glb", "preset=godot collision=true");
        assertThat(namesIn(godot)).contains("Head_collision-colonly");
        assertThat(Summary.of(godot).clips()).containsExactly("Idle-loop", "Walk");
    }

    @Test
    void eachSelectedObjectGetsAFileAndAFailureChangesNone() throws IOException {
        Document two = Scripts.on(HERO, "node.rename node=Head name=../head", "node.select nodes=../head,LeftArm");
        Files.createDirectory(folder.resolve("part-LeftArm.vox"));
        assertThatThrownBy(() -> written(two, "part.vox", "selection=true separate=true"))
                .hasMessageContaining("part-LeftArm.vox: is a folder");
        assertThat(folder.toFile().list()).containsExactly("part-LeftArm.vox");
        written(two, "part.obj", "selection=true separate=true origin=middle colors=vertex");
        assertNear(
                boxOf(Formats.read(folder.resolve("part-.._head.obj"), Monitor.NONE)),
                new Bounds(new Vec3(-2, -1.5, -2), new Vec3(2, 1.5, 2)));
        assertThat(Summary.of(Formats.read(folder.resolve("part-LeftArm.obj"), Monitor.NONE))
                        .size())
                .isEqualTo(new Vec3(2, 5, 2));
    }

    @Test
    void theSettingsAreSavedHoldOnlyForTheirFormatAndTheRehearsalTellsWhatIsWritten() {
        Document set =
                Scripts.on(HERO, "set export.preset=threejs", "key.set path=sun.intensity", "clip.choose name=Idle");
        Formats.write(set, folder.resolve("hero.facet"), Monitor.NONE);
        Document saved = Formats.read(folder.resolve("hero.facet"), Monitor.NONE);
        List<String> heard = new ArrayList<>();
        Formats.write(saved, folder.resolve("hero.glb"), heard::add);
        Formats.write(saved, folder.resolve("hero.stl"), Monitor.NONE);
        Summary glb = Summary.of(Formats.read(folder.resolve("hero.glb"), Monitor.NONE));
        assertThat(glb.size().y()).isCloseTo(1.6, Offset.offset(1e-5));
        assertThat(Summary.of(Formats.read(folder.resolve("hero.stl"), Monitor.NONE))
                        .size()
                        .y())
                .isEqualTo(16);
        ModelExport.Report report = new ModelExport(saved, ExportSettings.of(saved)).rehearse(Monitor.NONE);
        assertThat(report.triangles()).isEqualTo(glb.triangles());
        assertThat(report.losses()).singleElement().asString().contains("sun.intensity");
        assertThat(heard).singleElement().asString().endsWith(report.losses().get(0));
    }
}
