package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.animation.Animator;
import facet.model.base.Monitor;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.MeshInstance;
import facet.model.document.NodeNames;
import facet.model.document.ParamPaths;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.TestMeshes;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshArchiveTest {
    @TempDir
    Path folder;

    private Document reopened(Document document) {
        Formats.write(document, folder.resolve("a.facet"), Monitor.NONE);
        Warnings warnings = new Warnings();
        Document read = Formats.read(folder.resolve("a.facet"), warnings);
        assertThat(warnings.all).isEmpty();
        return read;
    }

    @Test
    void everyPartOfAMeshObjectIsSaved() {
        Geometry geometry = TestMeshes.QUAD
                .toParts()
                .colors(new int[] {1, 2, 3, 4})
                .loops(new int[] {4, 0, 1, 2, 3})
                .skin(new int[16], new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0})
                .build();
        Material material = Material.DEFAULT.withPicture(Material.TEXTURE, "木 \"1\".png", TestMeshes.png(1, -1));
        Rig rig = new Rig(
                new Skeleton(List.of(
                        new Skeleton.Joint("骨", -1, new Matrix4d().rotationX(1), new Matrix4d().translation(1, 2, 3)))),
                List.of(new Clip(
                        "Wave",
                        List.of(new Channel(
                                "骨", Channel.Part.SCALE, Channel.Blend.STEP, new double[] {0.1}, new double[] {1, 2, 3
                                })))));
        ForeignData foreign = new ForeignData(Map.of("other", "{\"a\":1}"));
        SceneNode node = SceneNode.named(
                1,
                "All",
                new CameraLens(CameraLens.SCHEMA.defaults()),
                MeshInstance.of(geometry, material),
                rig,
                foreign);
        Document document = Scripts.on(
                Document.EMPTY.withNodes(List.of(node)).withForeignData(foreign),
                "add.primitive shape=donut name=Ring",
                "set nodes.Ring.pattern.kind=dots");
        assertThat(reopened(document)).isEqualTo(document);
    }

    @Test
    void theSampleOfVersion3OpensWhole() {
        Warnings warnings = new Warnings();
        Document sample = Formats.read(Project.resource("samples/version-3.facet"), warnings);
        assertThat(warnings.all).isEmpty();
        assertThat(Summary.of(sample))
                .extracting(Summary::voxels, Summary::triangles, Summary::joints, Summary::clips)
                .containsExactly(8L, 1720L, 2, List.of("Timeline"));
        Map<String, String> values = new HashMap<>();
        ParamPaths.scopes(sample)
                .forEach(scope -> scope.values()
                        .schema()
                        .params()
                        .forEach(param ->
                                values.put(scope.pathOf(param), scope.values().text(param))));
        assertThat(values)
                .containsAllEntriesOf(Map.of(
                        "nodes.Lift.playback.plays",
                        "machine",
                        "nodes.Lift.variables.speed",
                        "2",
                        "nodes.Arm.bones.child.rotation",
                        "0,0,90",
                        "nodes.Ring 輪.material.texture",
                        "tile.png",
                        "nodes.Ring 輪.pattern.kind",
                        "dots",
                        "nodes.Smoke.emitter.preset",
                        "smoke",
                        "nodes.Sign.sprite.picture",
                        "tile.png",
                        "timeline.fps",
                        "30",
                        "post.bloom.strength",
                        "0.25"))
                .containsKeys("nodes.Eye.camera.viewAngle", "nodes.Swarm.emitter.count");
        Document later = Animator.posed(sample, 0.5);
        assertThat(NodeNames.find(later, "Blink").get(SceneNode.POSITION)).isEqualTo(new Vec3(2, 0, 0));
        assertThat(NodeNames.find(later, "Box").get(SceneNode.POSITION).y()).isCloseTo(2, within(0.05));
        assertThat(Summary.of(later).voxels()).isZero();
        assertThat(sample.foreignData().json().toString()).contains("Hello");
        assertThat(sample.selection().objects()).hasSize(2);
        assertThat(reopened(sample)).isEqualTo(sample);
    }

    @Test
    void aThousandCopiesShareOneMeshInTheFileAndAfterIt() throws IOException {
        Document copies =
                reopened(TestMeshes.copies(Scripts.document("add.primitive shape=icosphere subdivisions=4"), 1000, 3));
        assertThat(Files.size(folder.resolve("a.facet"))).isLessThan(120_000);
        Geometry first = copies.nodes().get(0).mesh().orElseThrow().geometry();
        assertThat(copies.nodes())
                .hasSize(1000)
                .allMatch(node -> node.mesh().orElseThrow().geometry() == first);
    }

    @Test
    void aPictureIsCopiedInAndABadOneIsNamed() throws IOException {
        Path file = Files.write(
                folder.resolve("wood.PNG"), TestMeshes.png(1, 0xff112233).toArray());
        Document cube = Scripts.document("add.primitive shape=cube name=A");
        String line = Invocation.of(Invocation.SET)
                .with("nodes.A.material.texture", file.toString())
                .toString();
        Document textured = Scripts.on(cube, line);
        Files.writeString(file, "no picture");
        assertThat(reopened(textured)
                        .nodes()
                        .get(0)
                        .mesh()
                        .orElseThrow()
                        .material()
                        .source(Material.TEXTURE)
                        .orElseThrow()
                        .picture()
                        .pixels())
                .containsExactly(0xff112233);
        assertThatThrownBy(() -> Scripts.on(cube, line)).hasMessageContainingAll("wood.PNG", "not a PNG");
    }
}
