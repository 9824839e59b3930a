package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.scene.ImportCommands;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.Summary;
import facet.model.format.mesh.source.ImportPlacement;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.Rgb;
import facet.testing.GltfText;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real files, and what each format's rules say. */
class MeshImportTest {
    private static final String SKINNED = "meshes:[{primitives:[{attributes:{POSITION:0,JOINTS_0:1,WEIGHTS_0:2}}]}],";

    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @Test
    void theHandInGlb() {
        Document hand = read(Project.corpus("webg/gltf_loader/hand.glb"));
        assertThat(mesh(hand).geometry().vertexCount()).isEqualTo(1961);
        assertHand(hand, 14, 20, 5.833333);
    }

    @Test
    void theHandInCollada() {
        Document hand = read(Project.corpus("webg/collada_loader/hand.dae"));
        assertHand(hand, 15, 19, 6.25);
        assertThat(mesh(hand).surface().get(Material.COLOR).encoded()).isEqualTo(new Vec3(0.8, 0.8, 0.8));
        assertThat(Summary.of(hand).size().y())
                .isCloseTo(1.613, within(1e-3))
                .isEqualTo(ImportPlacement.longestSide(hand));
        assertThat(rig(hand).skeleton().joints())
                .extracting(Skeleton.Joint::name)
                .contains("ボーン", "ボーン.013");
        assertThat(NodeNames.find(hand, "Camera").camera().orElseThrow().get(CameraLens.VIEW_ANGLE))
                .isCloseTo(22.9, within(0.1));
        assertThat(NodeNames.find(hand, "Light").light()).isPresent();
    }

    @Test
    void keysAreKeptAsTheyAreAndTheirTimesUnite() {
        Rig rig = rig(
                read(
                        new GltfText()
                                .floats("SCALAR", 0, 1)
                                .floats("VEC3", 0, 0, 0, 2, 0, 0)
                                .floats("SCALAR", 0, 0.5, 2)
                                .floats(
                                        "VEC3",
                                        IntStream.range(0, 27)
                                                .mapToDouble(at -> Math.floorDiv(at, 3))
                                                .toArray())
                                .write(
                                        file(),
                                        GltfText.TRIANGLE
                                                + ",animations:[{samplers:[{input:1,output:2,interpolation:STEP},{input:3,output:4,interpolation:CUBICSPLINE}],"
                                                + "channels:[{sampler:0,target:{node:0,path:translation}},{sampler:1,target:{node:0,path:scale}},{sampler:0,target:{path:scale}}]}]")));
        Clip clip = rig.clips().get(0);
        assertThat(clip.name()).isEqualTo("anim_0");
        assertThat(clip.keyTimes()).containsExactly(0, 0.5, 1, 2);
        assertThat(clip.channels().get(0).at(0.9)).containsExactly(0, 0, 0);
        assertThat(DoubleStream.of(0, 0.5, 2)
                        .map(time -> clip.channels().get(1).at(time)[0])
                        .toArray())
                .containsExactly(1, 4, 7);
        assertThat(clip.channels().get(1).values()).hasSize(27);
        assertThat(warnings.all).singleElement().asString().contains("keys for anything but");
    }

    @Test
    void anArmaturesScaleCountsOnceAndHelpersAreFolded() {
        Document read = read(
                following(2)
                        .floats("SCALAR", 0, 1)
                        .floats("VEC3", 0, 100, 0, 0, 300, 0)
                        .write(
                                file(),
                                SKINNED
                                        + "nodes:[{name:Armature,scale:[0.01,0.01,0.01],children:[1,5]},{name:Bone,children:[2,4]},{name:'MCH-arm',translation:[0,100,0],children:[3]},"
                                        + "{name:Bone,translation:[100,0,0],children:[6,7]},{name:Idle},{mesh:0,skin:0,scale:[7,7,7]},{name:Lamp,camera:0},{name:Socket}],skins:[{joints:[1,2,3,4]}],"
                                        + "cameras:[{type:perspective,perspective:{yfov:1,znear:0.1}}],"
                                        + "animations:[{samplers:[{input:3,output:4}],channels:[{sampler:0,target:{node:2,path:translation}}]}]"));
        Rig rig = rig(read);
        assertThat(rig.skeleton().joints()).extracting(Skeleton.Joint::name).containsExactly("Bone", "Bone 2");
        assertThat(mesh(read)
                        .geometry()
                        .position(1)
                        .asPointIn(mesh(read).world())
                        .minus(new Vec3(1.01, 1, 0))
                        .length())
                .isLessThan(1e-6);
        assertThat(Vec3.ZERO.asPointIn(
                        new Matrix4d().set(rig.clips().get(0).channels().get(0).at(1))))
                .isEqualTo(new Vec3(100, 300, 0));
        assertThat(NodeNames.find(read, "MCH-arm").rig())
                .as("what a joint carries still moves with it")
                .isPresent();
        assertThat(NodeNames.of(read)).containsKeys("Lamp", "Socket").doesNotContainKey("Idle");
    }

    @Test
    void theLimitOfJointsCountsAfterPruning() {
        String joints =
                IntStream.rangeClosed(1, 400).mapToObj(Integer::toString).collect(Collectors.joining(","));
        String skin = ",{}],skins:[{joints:[" + joints + "]}]";
        assertThat(Summary.of(read(following(399)
                                .write(file(), SKINNED + "nodes:[{mesh:0,skin:0}" + ",{}".repeat(399) + skin)))
                        .joints())
                .isEqualTo(1);
        String chain = IntStream.rangeClosed(2, 400)
                .mapToObj(next -> ",{translation:[1,0,0],children:[" + next + "]}")
                .collect(Collectors.joining());
        Document rested = read(following(399).write(file(), SKINNED + "nodes:[{mesh:0,skin:0}" + chain + skin));
        assertThat(mesh(rested).bounds().orElseThrow().min().x()).isEqualTo(399);
        assertThat(warnings.all).anyMatch(each -> each.contains("400 joints and the limit is 320"));
    }

    @Test
    void uvsAreNormalisedTurnedUpAndChosen() {
        Path file = new GltfText()
                .shorts("VEC2", true, 0, 0, 65_535, 0, 0, 65_535)
                .floats("VEC2", 5, 0, 5, 0, 5, 0)
                .write(
                        file(),
                        "nodes:[{mesh:0},{mesh:0,translation:[3,0,0]}],meshes:[{primitives:[{attributes:{POSITION:0,TEXCOORD_0:1,TEXCOORD_1:2}}]}]");
        List<MeshPlacement> meshes = PosedScene.of(read(file)).meshes();
        assertThat(meshes.get(0).geometry().uvs()).isEqualTo(FloatBuffer.wrap(new float[] {0, 1, 1, 1, 0, 0}));
        assertThat(meshes.get(1).geometry()).isSameAs(meshes.get(0).geometry());
        assertThat(mesh(imported(file, "uvSet=1")).geometry().uvs().get(0)).isEqualTo(5);
    }

    @Test
    void stripsFaceOneWayAndLinesAreListed() {
        Geometry strip = mesh(read(
                        new GltfText()
                                .floats("VEC3", 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0)
                                .write(
                                        file(),
                                        "nodes:[{mesh:0}],meshes:[{primitives:[{mode:5,attributes:{POSITION:1}},{mode:1,attributes:{POSITION:1}}]}]")))
                .geometry();
        assertThat(IntStream.range(0, 4).mapToObj(strip::normal)).containsOnly(new Vec3(0, 0, 1));
        assertThat(warnings.all).singleElement().asString().endsWith("points and lines were left out");
    }

    @Test
    void anImportIsShiftedSizedAndMayLeaveItsSkins() {
        Path man = Project.corpus("mesh/CesiumMan.glb");
        Document first = imported(man, "");
        assertThat(Summary.of(first).joints()).isEqualTo(19);
        assertThat(ImportPlacement.anchorOf(first).length()).isLessThan(1e-6);
        Document statue = imported(man, "size=30 origin=ground skins=false");
        Bounds box = mesh(statue).bounds().orElseThrow();
        assertThat(box.size().y()).isCloseTo(30, within(1e-3));
        assertThat(box.center().with(1, box.min().y()).length()).isLessThan(1e-3);
        assertThat(statue.allNodes()).allMatch(node -> node.rig().isEmpty());
        Formats.write(first, folder.resolve("a.facet"), warnings);
        assertThat(read(folder.resolve("a.facet")).nodes()).isEqualTo(first.nodes());
    }

    @Test
    void anObjKeepsItsPolygonsAndFindsItsFiles() throws IOException {
        Pictures.save(
                new Picture(1, 1, new int[] {0xff00ff00}),
                Files.createDirectory(folder.resolve("textures")).resolve("wall 1.png"));
        UserFiles.writeText(
                folder.resolve("my walls.mtl"),
                "newmtl wall\nKd 0 0 0\nmap_Kd C:\\Users\\ann\\Wall 1.PNG\nmap_Bump gone.png\n");
        Path file = folder.resolve("a.OBJ");
        UserFiles.writeText(
                file,
                "\uFEFFmtllib my walls.mtl other.mtl\r\no 壁 \"one\"\r\nv 0 0 0\r\nv 2 0 0\r\nv 1 1 0\r\nv 2 2 0\r\nv 0 2 0\r\nvt 0 0\r\nusemtl wall\r\nf 2/1 3/1 4/1 5/1 1/1");
        Document read = read(file);
        Geometry notched = mesh(read).geometry();
        assertThat(notched.polygons())
                .singleElement()
                .satisfies(loop -> assertThat(loop).hasSize(5));
        assertThat(IntStream.range(0, 5).mapToObj(notched::normal))
                .as("no triangle covers the notch")
                .containsOnly(new Vec3(0, 0, 1));
        assertThat(read.nodes().get(0).name()).startsWith("壁");
        assertThat(mesh(read)
                        .surface()
                        .source(Material.TEXTURE)
                        .orElseThrow()
                        .picture()
                        .argb(0, 0))
                .isEqualTo(0xff00ff00);
        assertThat(mesh(read).surface().get(Material.COLOR)).isEqualTo(new Rgb(0xffffff));
        assertThat(warnings.all)
                .containsExactly(
                        file + ": materials were left out: 'other.mtl' is missing",
                        file + ": a texture was left out: 'gone.png' is missing");
    }

    @Test
    void anStlIsZUpAndNotMirrored() {
        Path file = folder.resolve("a.stl");
        UserFiles.writeText(
                file,
                "SOLID a\nFACET NORMAL 0 0 0\nOUTER LOOP\nVERTEX 0 0 3\nVERTEX 1 0 3\nVERTEX 0 2 3\nENDLOOP\nENDFACET\nENDSOLID");
        Geometry facet = mesh(read(file)).geometry();
        assertThat(facet.position(2)).isEqualTo(new Vec3(0, 3, -2));
        assertThat(facet.normal(0)).isEqualTo(new Vec3(0, 1, 0));
    }

    private static void assertHand(Document hand, int keys, int tracks, double seconds) {
        assertThat(Summary.of(hand).triangles()).isEqualTo(3918);
        assertThat(Summary.of(hand).joints()).isEqualTo(20);
        assertThat(rig(hand).clips()).singleElement().satisfies(clip -> {
            assertThat(clip.keyTimes()).hasSize(keys);
            assertThat(clip.trackCount()).isEqualTo(tracks);
            assertThat(clip.seconds()).isCloseTo(seconds, within(1e-5));
        });
    }

    /** The triangle, with all its weight on one joint. */
    private static GltfText following(int joint) {
        return new GltfText()
                .shorts("VEC4", false, joint, 0, 0, 0, joint, 0, 0, 0, joint, 0, 0, 0)
                .floats("VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
    }

    private static Document imported(Path file, String options) {
        return Scripts.document(ImportCommands.MODEL.line().with(ImportCommands.FILE, file) + " " + options);
    }

    private static MeshPlacement mesh(Document document) {
        return PosedScene.of(document).meshes().get(0);
    }

    private static Rig rig(Document document) {
        return document.allNodes()
                .flatMap(node -> node.rig().stream())
                .findFirst()
                .orElseThrow();
    }

    private Path file() {
        return folder.resolve("a.gltf");
    }

    private Document read(Path file) {
        return Formats.read(file, warnings);
    }
}
