package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Blob;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.scene.ImportCommands;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.Light;
import facet.model.document.MeshInstance;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.format.mesh.export.MeshMaterial;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.Patterns;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.testing.MeshFiles;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mesh objects that are exported and read again. */
class MeshRoundTripTest {
    private static final MeshOptions REFRACTING =
            new MeshOptions(SurfaceOptions.of(SurfaceOptions.Colors.TEXTURE), MeshOptions.Glass.TRANSMISSION, false);
    private static final Geometry TRIANGLE = Geometry.of(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {0, 1, 2})
            .uvs(new float[] {0.25f, 0.25f, 0.25f, 0.25f, 0.25f, 0.25f})
            .build();

    /** Red and green above, blue and white below. */
    private static final Blob QUARTERS = new MeshMaterial.Texture(
                    "a", new Picture(2, 2, new int[] {0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffffff}))
            .file();

    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @Test
    void everyCorpusMeshComesBackAndIsValid() throws IOException, InterruptedException {
        List<Path> written = new ArrayList<>();
        for (String name : List.of(
                "BoxAnimated.glb",
                "BoxInterleaved.glb",
                "BoxVertexColors.glb",
                "CesiumMan.glb",
                "CesiumMilkTruck.glb",
                "RiggedSimple.glb",
                "TextureSettingsTest.glb",
                "ascii.ply",
                "cube.ply",
                "ascii.stl",
                "cube.stl",
                "cube.obj",
                "../webg/collada_loader/hand.dae")) {
            Document read = Formats.read(Project.corpus("mesh/" + name), warnings);
            written.add(export(read, written.size() + ".glb"));
            Document again = Formats.read(written.get(written.size() - 1), warnings);
            assertThat(Summary.of(again).describe())
                    .as(name)
                    .isEqualTo(Summary.of(read).describe());
            assertThat(again.allNodes().map(SceneNode::name))
                    .as(name)
                    .containsExactlyInAnyOrderElementsOf(
                            read.allNodes().map(SceneNode::name).toList());
            assertThat(pictures(again)).as(name).isEqualTo(pictures(read));
            if (name.endsWith(".glb")) {
                assertThat(clips(again)).as(name).isEqualTo(clips(read));
            }
        }
        MeshFiles.assertValidGltf(written);
    }

    @Test
    void aMaterialALampAndACameraKeepTheirValues() throws IOException, InterruptedException {
        Material material = Material.DEFAULT
                .with(Material.COLOR, new Rgb(0x804020))
                .with(Material.ROUGHNESS, 0.3)
                .with(Material.METALLIC, 0.7)
                .with(Material.GLOW, new Rgb(0xff8000))
                .with(Material.GLOW_STRENGTH, 4.0)
                .with(Material.ALPHA, Material.Alpha.CUTOUT)
                .with(Material.CUTOFF, 0.2)
                .with(Material.OPACITY, 0.9)
                .with(Material.TRANSPARENCY, 0.4)
                .with(Material.IOR, 1.3)
                .with(Material.TWO_SIDED, true)
                .with(Material.SMOOTH, false)
                .with(Material.WRAP_U, Material.Wrap.MIRROR)
                .with(Material.TILING, List.of(2.0, 3.0))
                .with(Material.OFFSET, List.of(0.25, 0.5))
                .with(Material.NORMAL_STRENGTH, 0.5);
        for (Param<String> map : List.of(
                Material.TEXTURE,
                Material.NORMAL_MAP,
                Material.SURFACE_MAP,
                Material.OCCLUSION_MAP,
                Material.GLOW_MAP)) {
            material = material.withPicture(map, "a.png", QUARTERS);
        }
        Geometry colored = TRIANGLE.toParts()
                .colors(new int[] {0x80102030, 0xffffffff, 0x00010203})
                .build();
        SceneNode wall = SceneNode.named(1, "\"壁\" <a>", MeshInstance.of(colored, material))
                .with(SceneNode.ROTATION, new Vec3(90, 30, 0))
                .with(SceneNode.SCALE, new Vec3(-2, 1, 1));
        SceneNode lamp =
                SceneNode.named(2, "Lamp", new Light(Light.SCHEMA.defaults().with(Light.KIND, Light.Kind.SPOT)));
        SceneNode camera = SceneNode.named(
                3, "View", new CameraLens(CameraLens.SCHEMA.defaults().with(CameraLens.VIEW_ANGLE, 40.0)));
        Document scene = Scripts.on(
                Document.EMPTY.withNodes(List.of(wall, lamp, camera)),
                "set sun.azimuth=70 sun.intensity=2 view.yaw=10");
        Path file = folder.resolve("a.glb");
        Formats.write(Scripts.on(scene, "set export.withView=true export.glass=transmission"), file, warnings);
        Document again = Formats.read(file, warnings);
        assertThat(again.nodes().stream().map(MeshRoundTripTest::withoutOriginals))
                .isEqualTo(scene.nodes());
        assertThat(again.look()).isEqualTo(scene.look());
        assertThat(again.view()).isEqualTo(scene.view());
        assertThat(new MeshFiles.Gltf(file).all("images")).hasSize(1);
        MeshFiles.assertValidGltf(List.of(file));
    }

    @Test
    void aSkinnedMeshThatIsMovedAndPartlyUnweightedStaysInPlace() throws IOException, InterruptedException {
        Skeleton skeleton = new Skeleton(
                List.of(new Skeleton.Joint("Arm", -1, new Matrix4d().translation(0, 5, 0), new Matrix4d())));
        Channel keys = new Channel(
                "Arm",
                Channel.Part.MATRIX,
                Channel.Blend.LINEAR,
                new double[] {1, 1},
                DoubleStream.concat(
                                Arrays.stream(new Matrix4d().get(new double[16])),
                                Arrays.stream(new Matrix4d().scale(2).get(new double[16])))
                        .toArray());
        Geometry skinned = TRIANGLE.toParts()
                .skin(new int[12], new float[] {0.5f, 0.5f, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0})
                .build();
        Document scene = Document.EMPTY.withNodes(List.of(SceneNode.named(
                        1, "Rig", new Rig(skeleton, List.of(new Clip("Grow", List.of(keys)))))
                .withChildren(List.of(SceneNode.named(2, "Skin", MeshInstance.of(skinned, Material.DEFAULT))
                        .with(SceneNode.POSITION, new Vec3(9, 0, 0))))));
        Path file = export(scene, "a.glb");
        Document again = Formats.read(file, warnings);
        assertThat(PosedScene.of(again).bounds()).contains(new Bounds(new Vec3(9, 0, 0), new Vec3(10, 6, 0)));
        assertThat(Summary.of(again).clips()).containsExactly("Grow");
        MeshFiles.assertValidGltf(List.of(file));
    }

    @Test
    void aThousandCopiesAreOneMeshInTheFileAndInMemory() {
        MeshInstance mesh = MeshInstance.of(
                TRIANGLE,
                Material.DEFAULT.withPattern(Patterns.SCHEMA.defaults().with(Patterns.KIND, Patterns.Kind.CHECKER)));
        Path file = export(
                Document.EMPTY.withNodes(IntStream.rangeClosed(1, 1000)
                        .mapToObj(id -> SceneNode.named(id, "Copy\n" + id, mesh))
                        .toList()),
                "a.glb");
        assertThat(new MeshFiles.Gltf(file).all("meshes")).hasSize(1);
        Document again = Formats.read(file, warnings);
        List<MeshPlacement> copies = PosedScene.of(again).meshes();
        assertThat(copies)
                .hasSize(1000)
                .allSatisfy(copy ->
                        assertThat(copy.geometry()).isSameAs(copies.get(0).geometry()));
        assertThat(Pictures.changed(
                        copies.get(0)
                                .surface()
                                .source(Material.TEXTURE)
                                .orElseThrow()
                                .picture(),
                        mesh.material().source(Material.TEXTURE).orElseThrow().picture(),
                        0))
                .isZero();
        assertThat(again.nodes().get(999).name()).isEqualTo("Copy 1000");
    }

    /** The UVs lie in the blue quarter, the offset moves them to the white one, and the flip to the green one. */
    @ParameterizedTest
    @ValueSource(strings = {"a.obj", "a.ply"})
    void formatsWithoutTransformsShowTheSameTexel(String name) {
        Material material = Material.DEFAULT
                .withPicture(Material.TEXTURE, "a.png", QUARTERS)
                .with(Material.COLOR, new Rgb(0x808080))
                .with(Material.OFFSET, List.of(0.5, 0.0))
                .with(Material.FLIP_V, true);
        Formats.write(
                Document.EMPTY.withNodes(List.of(SceneNode.named(1, "Wall", MeshInstance.of(TRIANGLE, material)))),
                folder.resolve(name),
                warnings);
        assertThat(MeshFiles.read(folder.resolve(name)))
                .singleElement()
                .extracting(MeshFiles.Triangle::color)
                .isEqualTo(new Rgb(0x008000));
    }

    @Test
    void exportedVoxelsJoinASceneWithTheirGlassAndWithoutASecondSun() {
        Document voxels = Scripts.document("voxel.brush at=0,0,0 entry=1", "set palette.1.transparency=0.75");
        Path file = folder.resolve("a.glb");
        Formats.write(voxels, file, warnings);
        Document joined = Scripts.on(
                voxels,
                ImportCommands.MODEL.line().with(ImportCommands.FILE, file).toString());
        assertThat(joined.allNodes())
                .hasSize(2)
                .allMatch(node -> node.light().isEmpty() && node.camera().isEmpty());
        assertThat(PosedScene.of(joined).meshes().get(0).surface().get(Material.TRANSPARENCY))
                .isEqualTo(0.75);
    }

    @Test
    void packedJsonIsWrittenAndReadAndColladaIsOnlyRead() {
        Document scene = Document.EMPTY.withNodes(
                List.of(SceneNode.named(1, "Wall", MeshInstance.of(TRIANGLE, Material.DEFAULT))));
        Path file = folder.resolve("a.JSON.gz");
        Formats.write(scene, file, warnings);
        assertThat(UserFiles.read(file)).startsWith(0x1f, 0x8b);
        assertThat(Summary.of(Formats.read(file, warnings)).triangles()).isEqualTo(1);
        assertThatThrownBy(() -> Formats.write(scene, folder.resolve("a.dae"), warnings))
                .hasMessageContaining("not a kind of file that Facet writes");
    }

    private static SceneNode withoutOriginals(SceneNode node) {
        return node.mesh()
                .map(mesh -> node.plus(mesh.withMaterial(new Material(
                        mesh.material().values(),
                        mesh.material().pictures(),
                        mesh.material().pattern()))))
                .orElse(node)
                .without(ForeignData.class);
    }

    private static Set<Blob> pictures(Document document) {
        return PosedScene.of(document).meshes().stream()
                .flatMap(mesh -> mesh.surface().pictures().values().stream())
                .collect(Collectors.toSet());
    }

    private static List<Clip> clips(Document document) {
        return document.allNodes()
                .flatMap(node -> node.rig().stream())
                .flatMap(rig -> rig.clips().stream())
                .toList();
    }

    private Path export(Document document, String name) {
        Formats.write(document, folder.resolve(name), REFRACTING, warnings);
        return folder.resolve(name);
    }
}
