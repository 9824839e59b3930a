package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.MeshPlacement;
import facet.model.document.ParamPaths;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.format.mesh.export.MeshOptions;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.testing.GltfText;
import facet.testing.MeshFiles;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.TestMeshes;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A mesh file that goes through a {@code .facet} file and back to its own format keeps all that nobody edited. */
class MeshWriteBackTest {
    private static final String MATERIAL = """
            {name:'Old oak',extras:{id:9007199254740993,none:null},
             pbrMetallicRoughness:{baseColorFactor:[0.123,0.5,0.5,1],baseColorTexture:{index:0,extras:{on:'use'}}},
             occlusionTexture:{index:1,texCoord:1,strength:0.5},
             extensions:{KHR_materials_clearcoat:{clearcoatFactor:1,clearcoatTexture:{index:2}}}}""";
    private static final String LIGHT = "{type:point,intensity:5000,name:Bulb,extras:{on:'light'}}";
    private static final String CAMERA =
            "{type:perspective,perspective:{yfov:1,znear:0.1,aspectRatio:0.5},extras:{on:'camera'}}";

    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @Test
    void gltfKeepsNamesExtrasAndWhatFacetDoesNotDraw() throws IOException, InterruptedException {
        Path source = gltf();
        Path file = writtenBack(source, "b.gltf");
        MeshFiles.Gltf before = new MeshFiles.Gltf(source);
        MeshFiles.Gltf after = new MeshFiles.Gltf(file);
        assertThat(extrasIn(after.json, "")).containsExactlyInAnyOrderElementsOf(extrasIn(before.json, ""));
        for (String list : List.of("materials", "samplers", "textures", "extensions")) {
            assertThat(sorted(after.json.get(list)))
                    .as(list)
                    .startsWith(sorted(before.json.get(list)).replaceFirst("[\\]}]+$", ""));
        }
        assertThat(after.item("cameras", 0)).isEqualTo(before.item("cameras", 0));
        assertThat(after.json.getAsJsonObject("asset").get("copyright").getAsString())
                .isEqualTo("Ann");
        assertThat(after.all("meshes")).singleElement().satisfies(mesh -> {
            assertThat(mesh.get("name").getAsString()).isEqualTo("Plank");
            assertThat(Json.objects(mesh, "primitives")).hasSize(2).allMatch(primitive -> primitive.has("targets"));
        });
        assertThat(after.json.toString()).contains("\"path\":\"weights\"", "_HEAT");
        assertThat(geometries(read(file))).isEqualTo(geometries(read(source)));
        assertThat(warnings.all).noneMatch(each -> each.contains("left out"));
        MeshFiles.assertValidGltf(List.of(file));
    }

    @Test
    void anEditChangesOnlyItsOwnFields() throws IOException {
        Document edited = ParamPaths.set(
                read(gltf()),
                Map.of(
                        "nodes.Old oak.material.roughness",
                        "0.25",
                        "nodes.Old oak.material.occlusionMap",
                        "",
                        "nodes.Lamp.light.color",
                        "#ff0000"),
                Monitor.NONE);
        Formats.write(edited, folder.resolve("b.glb"), warnings);
        MeshFiles.Gltf after = new MeshFiles.Gltf(folder.resolve("b.glb"));
        JsonObject wanted = Json.parse(MATERIAL.replace("index:2", "index:1"));
        wanted.remove("occlusionTexture");
        wanted.getAsJsonObject("pbrMetallicRoughness").addProperty("roughnessFactor", 0.25);
        assertThat(after.item("materials", 0)).isEqualTo(wanted);
        assertThat(after.json.get("extensions").toString()).contains("\"intensity\":5000,", "\"color\":[1.0,0.0,0.0]");
    }

    @Test
    void mapsOnTwoUvSetsAreBothShown() throws IOException {
        Path file = gltf();
        UserFiles.writeText(
                file,
                UserFiles.readText(file)
                        .replace("\"texCoord\":1", "\"texCoord\":0")
                        .replace("{\"index\":0,", "{\"index\":0,\"texCoord\":1,"));
        for (Path each : List.of(file, writtenBack(file, "b.glb"))) {
            MeshPlacement mesh = PosedScene.of(read(each)).meshes().get(0);
            assertThat(mesh.surface().usesSecondUvs(Material.OCCLUSION_MAP)).isTrue();
            assertThat(mesh.surface().source(Material.OCCLUSION_MAP)).isPresent();
            assertThat(List.of(
                            mesh.geometry().uvs().get(0),
                            mesh.geometry().secondUvs().get(0)))
                    .containsExactly(0.5f, 0.25f);
        }
    }

    @Test
    void whatGltfCannotKeepIsNamed() {
        read(new GltfText()
                .write(
                        folder.resolve("a.gltf"),
                        GltfText.TRIANGLE + ",materials:[{extras:1}],extensionsUsed:[MSFT_lod]"));
        assertThat(String.join("\n", warnings.all))
                .contains(
                        "MSFT_lod adds was left out", "materials that nothing uses", "extras of some of its materials");
    }

    @Test
    void theCorpusKeepsItsMaterialsAndMeshes() {
        for (String name : List.of(
                "BoxAnimated",
                "BoxInterleaved",
                "BoxVertexColors",
                "CesiumMilkTruck",
                "RiggedSimple",
                "TextureSettingsTest")) {
            Path source = Project.corpus("mesh/" + name + ".glb");
            MeshFiles.Gltf after = new MeshFiles.Gltf(writtenBack(source, "b.glb"));
            for (String list : List.of("materials", "meshes", "skins")) {
                assertThat(withoutNumbers(after.json, list))
                        .as(name)
                        .isEqualTo(withoutNumbers(new MeshFiles.Gltf(source).json, list));
            }
        }
    }

    @Test
    void objKeepsItsPolygonsGroupsAndStatements() throws IOException {
        Files.write(folder.resolve("shine.png"), TestMeshes.png(1, 0xff102030).toArray());
        String statements = "Ka 0.2 0.2 0.2\nKd 0.8 0.123 0.5\nillum 4\n";
        UserFiles.writeText(
                folder.resolve("a.mtl"),
                "newmtl Old oak\n" + statements + "map_Ks -s 2 2 1 shine.png\nmap_Ka gone.png\nnewmtl spare\nNs 7\n");
        String faces = "usemtl Old oak\nf 1 2 3 4\n";
        String body = "o Shed\ng left wall\nv 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n" + faces + "g back\n" + faces;
        UserFiles.writeText(folder.resolve("a.obj"), "# By Ann\nmtllib a.mtl\n" + body);
        Path file = writtenBack(writtenBack(folder.resolve("a.obj"), "b.obj"), "c.obj");
        assertThat(UserFiles.readText(file)).endsWith("# By Ann\nmtllib c.mtl\n" + body);
        assertThat(UserFiles.readText(folder.resolve("c.mtl")))
                .contains(statements, "map_Ks -s 2 2 1 c-b-shine.png\nmap_Ka gone.png", "newmtl spare", "Ns 7");
        assertThat(folder.resolve("c-b-shine.png")).hasSameBinaryContentAs(folder.resolve("shine.png"));

        Formats.write(
                ParamPaths.set(read(file), Map.of("nodes.left wall.material.color", "#336699"), Monitor.NONE),
                file,
                warnings);
        assertThat(UserFiles.readText(folder.resolve("c.mtl"))).contains("Kd 0.2 0.4 0.6\nillum 4");
        assertThat(PosedScene.of(read(file)).meshes().get(0).surface().get(Material.COLOR))
                .isEqualTo(new Rgb(0x336699));
    }

    @Test
    void plyKeepsItsVerticesPolygonsPropertiesAndTexture() throws IOException {
        Files.write(folder.resolve("a.png"), TestMeshes.png(1, 0xff102030).toArray());
        String rest = """
                element vertex 4
                property float x
                property float y
                property float z
                property float s
                property float t
                property uchar red
                property uchar green
                property uchar blue
                property uchar alpha
                property float quality
                element face 1
                property list uchar int vertex_indices
                end_header
                0 0 0 0 0 1 2 3 128 0.25
                1 1 0 1 1 4 5 6 255 7
                1 0 0 1 0 7 8 9 255 8
                0 1 0 0 1 1 1 1 255 9
                4 0 2 1 3
                """;
        UserFiles.writeText(
                folder.resolve("a.ply"), "ply\nformat ascii 1.0\ncomment By Ann\ncomment TextureFile a.png\n" + rest);
        Document read = read(writtenBack(folder.resolve("a.ply"), "b.ply"));
        Formats.write(
                read,
                folder.resolve("c.ply"),
                new MeshOptions(SurfaceOptions.of(SurfaceOptions.Colors.TEXTURE), MeshOptions.Glass.BLEND, true),
                warnings);
        assertThat(UserFiles.readText(folder.resolve("c.ply")))
                .endsWith("comment By Ann\ncomment TextureFile c-b-a.png\n" + rest);
    }

    /** Its two materials and its lamp each take one more level in glTF. */
    @ParameterizedTest
    @ValueSource(strings = {"glb", "gltf", "obj", "ply", "stl"})
    void aBlockInNinetyNineGroupsOpensAgainOrIsRefused(String format) {
        Document block = Scripts.document(
                "voxel.brush at=0,0,0 entry=1", "voxel.brush at=1,0,0 entry=2", "set palette.2.metallic=1");
        SceneNode node = block.nodes().get(0).plus(new Light(Light.SCHEMA.defaults()));
        SceneNode huge = node;
        for (int depth = 1; depth < SceneNode.MAX_DEPTH; depth++) {
            SceneNode group =
                    SceneNode.named(100 + depth, "Group " + depth).with(SceneNode.POSITION, new Vec3(1, 0, 0));
            node = group.withChildren(List.of(node));
            huge = group.with(SceneNode.SCALE, new Vec3(9, 9, 9)).withChildren(List.of(huge));
        }
        Path file = folder.resolve("a." + format);
        Formats.write(block.withNodes(List.of(node)), file, warnings);
        Document overflowing = block.withNodes(List.of(huge));
        assertThatThrownBy(() -> Formats.write(overflowing, file, warnings)).hasMessageContaining("largest number");
        assertThat(PosedScene.of(read(writtenBack(file, "b." + format))).bounds())
                .contains(new Bounds(new Vec3(99, 0, 0), new Vec3(101, 1, 1)));
    }

    private Path gltf() throws IOException {
        for (int number = 0; number < 3; number++) {
            Files.write(
                    folder.resolve(number + ".png"),
                    TestMeshes.png(1, 0xff000000 + number).toArray());
        }
        String shape =
                "attributes:{POSITION:0,TEXCOORD_0:1,TEXCOORD_1:2,JOINTS_0:3,WEIGHTS_0:4,_HEAT:5},targets:[{POSITION:0}]";
        Path file = new GltfText()
                .floats("VEC2", 0.25, 0, 1, 0, 0, 1)
                .floats("VEC2", 0.5, 0, 1, 0, 0, 1)
                .shorts("VEC4", false, new int[12])
                .floats("VEC4", 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0)
                .floats("SCALAR", 0, 1, 2)
                .write(folder.resolve("a.gltf"), """
                        asset:{version:'2.0',copyright:Ann,extras:{on:'asset'}},extras:{on:'file'},
                        extensionsUsed:[KHR_materials_clearcoat,KHR_lights_punctual],extensions:{KHR_lights_punctual:{lights:[%s]}},
                        scenes:[{nodes:[0],name:Yard,extras:{on:'scene'}}],cameras:[%s],materials:[%s],
                        nodes:[{children:[1,2,3,4],extras:[1,2]},{name:Board,mesh:0,skin:0,extras:{on:'node'}},{name:Hinge,extras:{on:'joint'}},
                          {name:Lamp,extensions:{KHR_lights_punctual:{light:0}}},{camera:0}],
                        skins:[{joints:[2],extras:{on:'skin'}}],
                        meshes:[{name:Plank,weights:[0.5],extras:{targetNames:[Bent]},primitives:[{%s,material:0,extras:{on:'primitive'}},{%s}]}],
                        samplers:[{minFilter:9986,extras:{on:'sampler'}},{wrapS:33071}],
                        textures:[{source:0,sampler:0,name:Grain,extras:{on:'texture'}},{source:1,sampler:1},{source:2}],
                        images:[{uri:'0.png',extras:{on:'image'}},{uri:'1.png'},{uri:'2.png'}],
                        animations:[{extras:{on:'animation'},samplers:[{input:5,output:0,extras:{on:'keys'}},{input:5,output:5}],
                          channels:[{sampler:0,target:{node:2,path:translation,extras:{on:'target'}},extras:{on:'channel'}},{sampler:1,target:{node:1,path:weights}}]}]
                        """.formatted(LIGHT, CAMERA, MATERIAL, shape, shape));
        JsonObject json = Json.parse(UserFiles.readText(file));
        for (String list : List.of("accessors", "bufferViews", "buffers")) {
            Json.objects(json, list).get(list.equals("buffers") ? 0 : 4).addProperty("extras", list);
        }
        UserFiles.writeText(file, json.toString());
        return file;
    }

    /** Each with the fields that lead to it. */
    private static Set<String> extrasIn(JsonElement json, String path) {
        Set<String> found = new HashSet<>();
        if (path.endsWith(".extras")) {
            found.add(path + "=" + json);
        } else if (json instanceof JsonObject owner) {
            owner.asMap().forEach((field, value) -> found.addAll(extrasIn(value, path + "." + field)));
        } else if (json instanceof JsonArray items) {
            items.forEach(item -> found.addAll(extrasIn(item, path)));
        }
        return found;
    }

    /** With the fields of objects in the order of their names. */
    private static String sorted(JsonElement json) {
        if (json instanceof JsonObject owner) {
            return new TreeMap<>(owner.asMap())
                    .entrySet().stream()
                            .map(field -> field.getKey() + ":" + sorted(field.getValue()))
                            .collect(Collectors.joining(",", "{", "}"));
        }
        return json instanceof JsonArray items
                ? items.asList().stream()
                        .map(MeshWriteBackTest::sorted)
                        .toList()
                        .toString()
                : json.toString();
    }

    /** Without the numbers of other objects, and without what a writer may spell out or not. */
    private static Set<String> withoutNumbers(JsonObject file, String list) {
        return Json.items(file, list).stream()
                .map(item -> sorted(item)
                        .replaceAll(",(mode|skeleton):\\d+", "")
                        .replaceAll("(?<![\\d.])\\d+(?![\\d.])", "#"))
                .collect(Collectors.toSet());
    }

    private static List<Geometry> geometries(Document document) {
        return PosedScene.of(document).meshes().stream()
                .map(MeshPlacement::geometry)
                .toList();
    }

    private Path writtenBack(Path source, String name) {
        Path saved = folder.resolve("saved.facet");
        Formats.write(read(source), saved, warnings);
        Formats.write(read(saved), folder.resolve(name), warnings);
        return folder.resolve(name);
    }

    private Document read(Path file) {
        return Formats.read(file, warnings);
    }
}
