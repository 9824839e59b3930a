package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelInstance;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.format.mesh.gltf.GltfFormat;
import facet.model.look.Sun;
import facet.model.math.Vec3;
import facet.testing.MeshFiles;
import facet.testing.MeshFiles.Gltf;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What glTF keeps beyond the triangles. */
class GltfExportTest {
    private static final String ODD_NAME = "\"騎士\" <a>\\\n🙂";
    private static final MeshOptions USUAL = GltfFormat.BINARY.defaultsFor(Document.EMPTY);
    private static final MeshOptions OTHER =
            new MeshOptions(SurfaceOptions.of(SurfaceOptions.Colors.VERTEX), MeshOptions.Glass.TRANSMISSION, false);
    private static final Document LIT = Scripts.document(
            "voxel.brush at=0,0,0 entry=1",
            "voxel.brush at=2,0,0 entry=2",
            "voxel.brush at=4,0,0 entry=3",
            "voxel.brush at=6,0,0 entry=4",
            "set palette.2.metallic=1 palette.2.roughness=0.25 palette.3.color=#ff0000 palette.3.emission=6",
            "set palette.4.transparency=0.75 palette.4.ior=1.4",
            "add.light kind=spot name=Torch position=0,10,0 target=10,0,0 color=#00ff00 radius=30 outerAngle=20 innerAngle=40",
            "add.light kind=point name=Bulb");

    @TempDir
    Path folder;

    @Test
    void aThousandCopiesInAGroupShareOneMeshAndKeepTheirNames() {
        Document block = Scripts.document(Scripts.BLOCK);
        Gltf file = new Gltf(export(copies(block), "a.glb", USUAL));
        assertThat(file.all("meshes")).hasSize(1);
        JsonObject group = file.named("nodes", ODD_NAME);
        assertThat(group.getAsJsonArray("children")).hasSize(1000);
        JsonObject last =
                file.item("nodes", group.getAsJsonArray("children").get(999).getAsInt());
        assertThat(last.get("name").getAsString()).isEqualTo("Copy 999");
        assertThat(last.get("mesh").getAsInt()).isZero();
        assertThat(Vec3.ZERO.asPointIn(Gltf.matrixOf(group).mul(Gltf.matrixOf(last))))
                .isEqualTo(new Vec3(19_980, 5, 0));
    }

    @Test
    void materialsKeepTheirValues() {
        Gltf file = new Gltf(export(LIT, "a.gltf", OTHER));
        assertThat(file.all("materials")).hasSize(4);
        assertThat(file.named("materials", "Metal").toString())
                .contains("\"metallicFactor\":1.0,\"roughnessFactor\":0.25");
        assertThat(file.named("materials", "Glow").toString())
                .contains("\"emissiveFactor\":[1.0,0.0,0.0]", "\"emissiveStrength\":6.0");
        assertThat(file.named("materials", "Glass").toString())
                .contains("\"transmissionFactor\":0.75", "\"ior\":1.4")
                .doesNotContain("BLEND");
        assertThat(new Gltf(export(LIT, "b.glb", USUAL))
                        .named("materials", "Glass")
                        .toString())
                .contains("BLEND", "[1,1,1,0.25]")
                .doesNotContain("transmission");
    }

    @Test
    void glassPaintedOnASolidVoxelOpensNoHole() {
        Document painted =
                Scripts.document(Scripts.BLOCK, "set palette.2.transparency=1", "voxel.face at=0,9,0 side=+y entry=2");
        assertThat(new Gltf(export(painted, "a.glb", USUAL)).json.toString()).doesNotContain("BLEND");
    }

    @Test
    void lightsAndTheSunShineTheSameWay() {
        Gltf file = new Gltf(withView(LIT));
        assertThat(forward(file, "Sun").dot(Sun.direction(LIT.look()))).isCloseTo(-1, within(1e-6));
        assertThat(forward(file, "Torch").dot(new Vec3(1, -1, 0).unit())).isCloseTo(1, within(1e-6));
        JsonArray lights = file.json
                .getAsJsonObject("extensions")
                .getAsJsonObject("KHR_lights_punctual")
                .getAsJsonArray("lights");
        assertThat(lights)
                .extracting(light -> light.getAsJsonObject().get("type").getAsString())
                .containsExactly("spot", "point", "directional");
        assertThat(lights.get(0).toString())
                .contains("\"color\":[0.0,1.0,0.0]", "\"range\":30.0", "\"outerConeAngle\":0.349");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCameraSeesWhatTheViewDoes(boolean orthographic) {
        Document scene = Scripts.on(
                LIT, "set view.fit=false view.target=1,2,3 view.distance=25 view.orthographic=" + orthographic);
        Gltf file = new Gltf(withView(scene));
        JsonObject lens = file.item("cameras", 0).getAsJsonObject(orthographic ? "orthographic" : "perspective");
        ToDoubleFunction<String> of = key -> lens.get(key).getAsDouble();
        double near = of.applyAsDouble("znear");
        double far = of.applyAsDouble("zfar");
        Matrix4d toClip = orthographic
                ? new Matrix4d().orthoSymmetric(2 * of.applyAsDouble("xmag"), 2 * of.applyAsDouble("ymag"), near, far)
                : new Matrix4d().perspective(of.applyAsDouble("yfov"), of.applyAsDouble("aspectRatio"), near, far);
        Vec3 point = new Vec3(7, 1, 0);
        Vec3 clip = Vec3.of(
                toClip.mul(Gltf.matrixOf(file.named("nodes", "View")).invert()).transformProject(point.toJoml()));
        Vec3 wanted = Camera.of(scene.view(), PosedScene.of(scene).stage(), List::of, 16 / 9.0)
                .project(point);
        assertThat(new Vec3((clip.x() + 1) / 2, (1 - clip.y()) / 2, clip.z())
                        .minus(wanted)
                        .length())
                .isLessThan(1e-4);
    }

    @Test
    void aMeshOfMoreVerticesThanSixteenBitsCountIsWhole() {
        List<MeshFiles.Triangle> triangles = MeshFiles.read(export(dust(), "a.glb", USUAL));
        assertThat(MeshFiles.volume(triangles)).isCloseTo(3000, within(1e-6));
    }

    @Test
    void theKhronosValidatorFindsNoFault() throws IOException, InterruptedException {

        Document showcase = Formats.read(Project.ROOT.resolve("examples/showcase.facet"), Monitor.NONE);
        List<Path> files = List.of(
                export(showcase, "showcase.glb", USUAL),
                export(LIT, "text.gltf", USUAL),
                export(Scripts.on(LIT, "set view.orthographic=true sun.enabled=false"), "other.glb", OTHER),
                export(copies(LIT), "copies.glb", USUAL),
                export(dust(), "dust.glb", OTHER));
        MeshFiles.assertValidGltf(files);
    }

    /** 3,000 voxels that do not touch. */
    private static Document dust() {
        return Scripts.document("voxel.brush at="
                + IntStream.range(0, 3000)
                        .mapToObj(i -> i % 50 * 2 + ",0," + i / 50 * 2)
                        .collect(Collectors.joining(";")));
    }

    private static Document copies(Document document) {
        VoxelInstance voxels = document.nodes().get(0).voxels().orElseThrow();
        List<SceneNode> copies = IntStream.range(0, 1000)
                .mapToObj(i ->
                        SceneNode.named(i + 2, "Copy " + i, voxels).with(SceneNode.POSITION, new Vec3(20 * i, 0, 0)))
                .toList();
        return document.withNodes(List.of(SceneNode.named(1, ODD_NAME)
                .with(SceneNode.POSITION, new Vec3(0, 5, 0))
                .withChildren(copies)));
    }

    private static Vec3 forward(Gltf file, String node) {
        return new Vec3(0, 0, -1).asDirectionIn(Gltf.matrixOf(file.named("nodes", node)));
    }

    private Path export(Document document, String name, MeshOptions options) {
        Formats.write(document, folder.resolve(name), options, Monitor.NONE);
        return folder.resolve(name);
    }

    private Path withView(Document document) {
        Formats.write(Scripts.on(document, "set export.withView=true"), folder.resolve("a.glb"), Monitor.NONE);
        return folder.resolve("a.glb");
    }
}
