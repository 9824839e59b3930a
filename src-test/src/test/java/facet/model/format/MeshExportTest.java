package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.format.mesh.export.MeshFormat;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.shader.ShaderRole;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.testing.MeshFiles;
import facet.testing.MeshFiles.Triangle;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import facet.testing.Watertight;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every mesh format must get right, read back from the files. */
class MeshExportTest {
    /** It spans chunks on both sides of the origin, and has a cavity, two colours and a painted face. */
    private static final Document SHAPE = Scripts.document(
            "voxel.box from=-3,0,-2 to=40,4,3 color=#ff0000",
            "voxel.sphere from=28,2,-5 to=37,11,4 color=#030a80",
            "voxel.box from=0,2,0 to=2,2,1 mode=erase",
            "voxel.face at=5,4,1 side=+y color=#12ef34");

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @CsvSource({
        "a.glb,TEXTURE,false",
        "a.GLB,VERTEX,false",
        "a.gltf,TEXTURE,false",
        "a.obj,TEXTURE,false",
        "a.obj,VERTEX,false",
        "a.ply,VERTEX,false",
        "a.ply,VERTEX,true",
        "a.ply,TEXTURE,false",
        "a.ply,TEXTURE,true"
    })
    void everyExposedFaceIsCoveredOnceInItsOwnColour(String name, SurfaceOptions.Colors colors, boolean text) {
        List<Triangle> triangles = export(SHAPE, name, colors, text);
        Map<List<Object>, Double> wanted = new HashMap<>();
        VoxelModel model = SHAPE.activeModel();
        for (Cell cell : Scripts.cells(model)) {
            for (Side side : Side.ALL) {
                if (model.get(cell.plus(side.step())) == 0) {
                    Vec3 normal = side.step().corner();
                    Rgb color = SHAPE.palette().get(model.face(cell, side)).color();
                    wanted.merge(List.of(normal, cell.center().dot(normal) + 0.5, color), 1.0, Double::sum);
                }
            }
        }
        Map<List<Object>, Double> found = new HashMap<>();
        triangles.forEach(each -> found.merge(
                List.of(each.normal(), each.a().dot(each.normal()) + 0.0, each.color()),
                each.across().dot(each.normal()) / 2,
                Double::sum));
        Watertight.assertClosed(triangles);
        assertThat(found).as("area by direction, plane and colour").isEqualTo(wanted);
        assertThat(MeshFiles.volume(triangles)).isCloseTo(model.count(), within(1e-6));
        assertThat(Bounds.enclosing(triangles.stream()
                        .filter(each -> each.color().equals(new Rgb(0x12ef34)))
                        .flatMap(each -> each.corners().stream())))
                .isEqualTo(new Bounds(new Vec3(5, 5, 1), new Vec3(6, 5, 2)));
        assertThat(warnings.all).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.glb", "a.obj", "a.ply", "a.stl"})
    void aBlockOfManyChunksIsTwelveTriangles(String name) {
        assertThat(export(Scripts.document("voxel.box from=-5,-5,-5 to=70,33,40"), name))
                .hasSize(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.glb", "a.obj", "a.ply", "a.stl"})
    void aRealModelHasItsKnownAreaAndVolume(String name) {
        List<Triangle> triangles = export(Formats.read(Project.corpus("vox/chr_knight.vox"), Monitor.NONE), name);
        // A print parts the voxels that touch at an edge or a corner, by a thousandth of a cell.
        boolean print = name.endsWith("stl");
        assertThat(MeshFiles.area(triangles)).isCloseTo(730, within(print ? 0.5 : 1e-3));
        assertThat(MeshFiles.volume(triangles)).isCloseTo(398, within(print ? 0.2 : 1e-3));
        Watertight.assertClosed(triangles);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.glb", "a.obj", "a.ply", "a.stl"})
    void aMirroredTurnedAndScaledCopyStaysInPlaceAndWoundOutwards(String name) {
        Document scene = Scripts.document(
                "add.model name=A",
                "voxel.box from=0,0,0 to=1,2,3",
                "node.duplicate linked=true",
                "node.rename name=B",
                "set nodes.B.position=20,3,-7 nodes.B.rotation=30,20,50 nodes.B.scale=-2,1,3");
        List<Triangle> triangles = export(scene, name);
        assertThat(MeshFiles.volume(triangles)).isCloseTo(24 * 7, within(1e-2));
        assertThat(triangles).allMatch(each -> each.across().unit().dot(each.normal()) > 0.9999);
        Bounds box = Bounds.enclosing(triangles.stream()
                .flatMap(each -> each.corners().stream())
                .map(point -> name.endsWith("stl") ? new Vec3(point.x(), point.z(), -point.y()) : point));
        Bounds wanted = PosedScene.of(scene).stage();
        assertThat(box.min().minus(wanted.min()).length()
                        + box.max().minus(wanted.max()).length())
                .isLessThan(1e-4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anStlIsOneClosedSolidWithNoTJunctions(boolean text) {
        Document scene = Scripts.on(
                SHAPE, "add.model name=Post", "voxel.box from=10,3,0 to=11,20,0", "set palette.1.transparency=0.5");
        List<Triangle> triangles = export(scene, "a.stl", SurfaceOptions.Colors.TEXTURE, text);
        List<List<Vec3>> edges = triangles.stream()
                .flatMap(each -> Stream.of(
                        List.of(each.a(), each.b()), List.of(each.b(), each.c()), List.of(each.c(), each.a())))
                .toList();
        assertThat(edges.stream().map(edge -> List.of(edge.get(1), edge.get(0))).collect(Collectors.toSet()))
                .as("each edge is met by one that runs the other way")
                .isEqualTo(Set.copyOf(edges))
                .hasSize(edges.size());
        assertThat(triangles).allMatch(each -> each.across().length() > 0);
        assertThat(MeshFiles.volume(triangles)).isCloseTo(SHAPE.activeModel().count() + 32, within(1e-6));
        assertThat(MeshFiles.area(triangles)).isEqualTo(MeshFiles.area(export(SHAPE, "b.ply")) + 6 * 16);
        assertThat(triangles.stream().mapToDouble(each -> each.a().z()).max()).hasValue(21);
        assertThat(warnings.all).singleElement().asString().contains("a.stl: ", "colours");
    }

    @Test
    void facesBehindGlassAreKeptOnlyWhereGlassCanShow() {
        Document scene = Scripts.document(
                "voxel.brush at=0,0,0 entry=1", "voxel.brush at=1,0,0 entry=2", "set palette.2.transparency=0.6");
        assertThat(MeshFiles.area(export(scene, "a.ply"))).isEqualTo(10);
        assertThat(warnings.all).singleElement().asString().contains("no glass");
        List<Triangle> withGlass = export(scene, "a.obj");
        Watertight.assertClosed(withGlass);
        assertThat(withGlass.stream().filter(each -> each.corners().stream().allMatch(corner -> corner.x() == 1)))
                .as("only the solid has a face where the two touch")
                .hasSize(2);
        assertThat(MeshFiles.area(withGlass)).isCloseTo(12, within(0.01));
        assertThat(UserFiles.readText(folder.resolve("a.mtl"))).contains("newmtl Glass_2", "\nd 0.4\n");
    }

    @Test
    void aPaletteOfManyEntriesFitsItsTexture() {
        Document scene = Scripts.on(
                Document.EMPTY.withPalette(Palette.ofColors(
                        IntStream.rangeClosed(1, 5000).mapToObj(Rgb::new).toList())),
                "voxel.brush at=0,0,0 entry=4999");
        assertThat(export(scene, "a.glb"))
                .hasSize(12)
                .allMatch(each -> each.color().equals(new Rgb(4999)));
    }

    @Test
    void whatIsLeftOutIsListed() {
        Document scene = Scripts.document(
                Scripts.BLOCK,
                "add.model name=Hidden",
                "voxel.brush at=20,0,0",
                "set nodes.Hidden.visible=false",
                "add.light",
                "set post.bloom.strength=1");
        assertThat(MeshFiles.area(export(
                        Scripts.withShader(scene, ShaderRole.MATERIAL, "plain", Scripts.material("", "")), "a.obj")))
                .isEqualTo(600);
        assertThat(warnings.all).hasSize(4).allMatch(line -> line.startsWith(folder.resolve("a.obj") + ": "));
        assertThat(String.join("\n", warnings.all)).contains("hidden objects", "shaders", "effects", "no lights");
    }

    @Test
    void oddNamesAreReplacedInAnObjAndItsLibraryIsStillFound() {
        Document two = Scripts.document(Scripts.BLOCK, "node.duplicate");
        Document scene = two.withNodes(List.of(
                two.nodes().get(0).with(SceneNode.NAME, "騎士 #\nf 1\\"),
                two.nodes().get(1).with(SceneNode.NAME, "騎士___f_1_")));
        assertThat(export(scene, "-mój blok #1.obj"))
                .hasSize(24)
                .allMatch(each -> each.color().equals(new Rgb(0xff0000)));
        assertThat(UserFiles.readText(folder.resolve("-mój blok #1.obj"))
                        .lines()
                        .filter(line -> line.startsWith("o ")))
                .containsExactly("o 騎士___f_1_", "o 騎士___f_1__2");
        assertThat(warnings.all).anyMatch(line -> line.contains("2 objects got another"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.glb", "a.obj", "a.ply", "a.stl"})
    void anExportCancelledAtItsLastStepLeavesTheFolderAsItWas(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "old");
        Monitor cancelling = new Monitor() {
            @Override
            public void warn(String message) {
                warnings.warn(message);
            }

            @Override
            public void progress(double share) {
                if (share == 1) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> Formats.write(SHAPE, file, cancelling)).isInstanceOf(CancellationException.class);
        assertThat(folder.toFile().list()).containsExactly(name);
        assertThat(file).hasContent("old");
    }

    @Test
    void anObjIsNotWrittenIfItsLibraryCannotBe() throws IOException {
        Path blocked = Files.createDirectory(folder.resolve("a.mtl"));
        assertThatThrownBy(() -> export(SHAPE, "a.obj")).hasMessage(blocked + ": is a folder");
        assertThat(folder.toFile().list()).containsExactly("a.mtl");
    }

    @Test
    void aSceneWithNoVoxelsIsRefused() {
        assertThatThrownBy(() -> export(Scripts.document("add.model"), "a.glb"))
                .hasMessage(folder.resolve("a.glb") + ": there are no visible voxels or meshes to export");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"a.glb,a.glb", "a.glb,a.vox", "a.gltf,a.gltf", "a.obj,a.OBJ", "a.ply,a.dat", "a.stl,a.stl"})
    void anExportedMeshOpensWithItsSizeWhateverItIsCalled(String written, String name) throws IOException {
        int triangles = export(SHAPE, written).size();
        Summary read = Summary.of(Formats.read(Files.move(folder.resolve(written), folder.resolve(name)), warnings));
        assertThat(read.triangles()).isEqualTo(triangles);
        assertThat(read.size()).isEqualTo(Summary.of(SHAPE).size());
    }

    private List<Triangle> export(Document document, String name) {
        Formats.write(document, folder.resolve(name), warnings);
        return MeshFiles.read(folder.resolve(name));
    }

    private List<Triangle> export(Document document, String name, SurfaceOptions.Colors colors, boolean text) {
        Formats.write(
                document,
                folder.resolve(name),
                new MeshOptions(SurfaceOptions.of(colors), MeshOptions.Glass.BLEND, text),
                warnings);
        return MeshFiles.read(folder.resolve(name));
    }

    @Test
    void everyMeshFormatWritesToAStreamWhatItReads() throws IOException {
        assertThat(Formats.meshes())
                .extracting(MeshFormat::extension)
                .containsExactly("glb", "gltf", "fbx", "obj", "ply", "stl", "3mf");
        for (MeshFormat format : Formats.meshes()) {
            Warnings said = new Warnings();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            format.write(Scripts.document(Scripts.BLOCK), out, said);
            assertThat(Summary.of(format.read(out.toByteArray(), "a", Monitor.NONE))
                            .triangles())
                    .isEqualTo(12);
            assertThat(said.all.stream().anyMatch(each -> each.contains("beside the mesh")))
                    .isEqualTo(format.extension().equals("obj"));
        }
    }
}
