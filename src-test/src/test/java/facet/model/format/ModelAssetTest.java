package facet.model.format;

import static facet.testing.JsonFiles.IDENTITY;
import static facet.testing.JsonFiles.TRIANGLE;
import static facet.testing.JsonFiles.assertHolds;
import static facet.testing.JsonFiles.paths;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.MeshInstance;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.Rgb;
import facet.model.play.webg.Validation;
import facet.model.play.webg.WebgFormats;
import facet.testing.JsonFiles;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.TestMeshes;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelAssetTest {
    private static final String UP = "[1,0,0,0,0,1,0,0,0,0,1,0,0,2,0,1]";

    /** Its joints are listed child first, and everything has a key that Facet does not know. */
    private static final String RIGGED = """
      {'type':'webg-model-asset','version':'1.0','meta':{'name':'Arm','deep':{'a':[1]}},'extra':1,
       'materials':[{'id':'red','extra':2,'shaderParams':{'color':[0.9,0.1,0.1,1],'power':56,'extra':3}},{'id':'spare'}],
       'meshes':[{'id':'m','material':'red','extra':4,
         'geometry':{'vertexCount':3,'polygonCount':1,'positions':[-1,-1,0,1,-1,0,0,1,0],'indices':[0,1,2],'polygonLoops':[[0,1,2]],'extra':5},
         'skin':{'influencesPerVertex':5,'jointIndices':[0,9,9,9,9,1,0,0,0,0,0,1,0,1,0],'jointWeights':[2,0,0,0,0,1,3,0,0,0,1,2,2,2,2],'extra':6}}],
       'skeletons':[{'id':'s','extra':7,'jointOrder':['base','tip'],'bindShapeMatrix':UP,
         'joints':[{'name':'tip','parent':1,'localMatrix':UP,'extra':8},{'name':'base','parent':null,'localMatrix':ONE}]}],
       'animations':[{'id':'idle','targetSkeleton':'s','times':[0],'tracks':[{'joint':'tip','poses':[UP]}]},
         {'id':'wave','targetSkeleton':'s','interpolation':'step','times':[1,3],'tracks':[{'joint':'base','poses':[ONE,UP],'extra':9}]}],
       'nodes':[{'id':'n','parent':'top','mesh':'m','skeleton':'s','animationBindings':['wave'],'extra':10,'transform':{'rotation':[0,0.7071,0,0.7071],'extra':11}},
         {'id':'top','name':'Top','matrix':UP,'transform':{'translation':[9,9,9]}}]}
      """.replace("UP", UP).replace("ONE", IDENTITY);

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @Test
    void aBareTriangleLoadsWithTwoWarnings() {
        Geometry triangle = mesh(read(TRIANGLE)).geometry();
        assertThat(warnings.all).hasSize(2).allMatch(warning -> warning.contains("a.json: meshes[0].geometry."));
        assertThat(IntStream.range(0, 3).mapToObj(triangle::position))
                .containsExactly(new Vec3(-1, -1, 0), new Vec3(1, -1, 0), new Vec3(0, 1, 0));
        assertThat(IntStream.range(0, 3).mapToObj(triangle::normal)).containsOnly(new Vec3(0, 0, 1));
        assertThat(paths(validate(TRIANGLE.replace("[0,1,2]", "[0,1,3]")).errors()))
                .containsExactly("meshes[0].geometry.indices[2]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      webg-model-asset      | other                   | type
      'version':'1.0'       | 'version':''            | version
      {'id':'spare'}        | {'id':'red'}            | materials[1].id
      'power':56            | 'power':1e999           | materials[0].shaderParams.power
      'material':'red'      | 'material':'blue'       | meshes[0].material
      [-1,-1,0,1            | [-1,'x',0,1             | meshes[0].geometry.positions[1]
      [-1,-1,0,1            | [-1,0,1                 | meshes[0].geometry.positions
      'indices':[0,1,2]     | 'indices':[0,1.5,2]     | meshes[0].geometry.indices[1]
      'indices':[0,1,2]     | 'other':0               | meshes[0].geometry.indices
      'vertexCount':3       | 'vertexCount':4         | meshes[0].geometry.vertexCount
      'extra':5             | 'normals':[0,0,1]       | meshes[0].geometry.normals
      'extra':5             | 'uvs':{}                | meshes[0].geometry.uvs
      'extra':5             | 'altVertices':[0,3]     | meshes[0].geometry.altVertices[1]
      [[0,1,2]]             | [[0,1]]                 | meshes[0].geometry.polygonLoops[0]
      PerVertex':5          | PerVertex':0            | meshes[0].skin.influencesPerVertex
      [2,0,0,0,0,           | [2,0,0,0,0,0,0,0,0,0,0,0,0,0,0, | meshes[0].skin.jointWeights
      [2,0,0,0,0,           | [2,1,0,0,0,             | meshes[0].skin.jointIndices[1]
      ['base','tip']        | ['base','toe']          | skeletons[0].jointOrder[1]
      'parent':1            | 'parent':0              | skeletons[0].joints[0].parent
      'parent':1            | 'parent':2              | skeletons[0].joints[0].parent
      'parent':null         | 'parent':0              | skeletons[0].joints[0].parent skeletons[0].joints[1].parent
      'extra':8             | 'inverseBindMatrix':[1] | skeletons[0].joints[0].inverseBindMatrix
      'times':[1,3]         | 'times':[3,1]           | animations[1].times[1]
      'times':[1,3]         | 'times':[1]             | animations[1].tracks[0].poses
      'joint':'base'        | 'joint':'toe'           | animations[1].tracks[0].joint
      ['wave']              | ['run']                 | nodes[0].animationBindings[0]
      'skeleton':'s'        | 'skeleton':'t'          | nodes[0].skeleton
      'name':'Top'          | 'parent':'n'            | nodes[0].parent nodes[1].parent
      [9,9,9]               | [9,9]                   | nodes[1].transform.translation
      {'id':'n',            | {                       | nodes[0].id
      """)
    void eachFaultIsFoundAtItsPath(String sound, String broken, String expected) {
        assertThat(String.join(
                        " ", paths(validate(RIGGED.replace(sound, broken)).errors())))
                .isEqualTo(expected);
    }

    @Test
    void warningsDoNotBlockAndEveryErrorReachesTheUser() {
        String odd = RIGGED.replace("'parent':'top'", "'parent':'gone'")
                .replace("'skeleton':'s',", "")
                .replace("'extra':11", "'scale':[1,2,1]");
        assertThat(paths(validate(odd).warnings()))
                .contains("nodes[0].parent", "nodes[0].skeleton", "nodes[0].transform.scale");
        assertHolds(
                JsonFiles.save(read(odd), folder.resolve("b.json"), "asset", warnings), "animations.1.times", "[1,3]");
        assertThatThrownBy(() -> read(TRIANGLE.replace("[0,1,2]", "[0,4,5]")))
                .hasMessageContaining("a.json: meshes[0].geometry.indices[1]")
                .hasMessageContaining("1 more error");
        assertThat(warnings.all).anyMatch(warning -> warning.contains("indices[2]"));
        assertThatThrownBy(() -> read(TRIANGLE.substring(0, 60))).hasMessageContaining("a.json: not valid JSON");
    }

    /** Whatever stands in for any one value, the answer is a report, and what passes can be saved. */
    @Test
    void noWrongValueCausesAnInternalError() {
        Matcher values =
                Pattern.compile("(?<=':)('[^']*'|\\[[^\\[\\]{}]*]|\\d+)").matcher(RIGGED);
        List<String> wrong = List.of("null", "[]", "{}", "-1", "''", "[null]", "true");
        for (int round = 0; values.find(); round++) {
            for (String value : List.of(wrong.get(round % 7), wrong.get((round + 3) % 7))) {
                String changed = RIGGED.substring(0, values.start()) + value + RIGGED.substring(values.end());
                Validation report = validate(changed);
                if (report.ok()) {
                    JsonObject saved = JsonFiles.save(read(changed), folder.resolve("b.json"), "asset", Monitor.NONE);
                    assertHolds(saved, "meshes.0.geometry.positions", "[-1,-1,0,1,-1,0,0,1,0]");
                } else {
                    assertThat(paths(report.errors()))
                            .as("the places of the faults in %s", changed)
                            .doesNotContain("");
                }
            }
        }
    }

    @Test
    void skinsFollowTheJointOrderAndClipsTheBindShape() {
        SceneNode top = read(RIGGED).nodes().get(0);
        SceneNode arm = top.children().get(0);
        assertThat(List.of(top.get(SceneNode.POSITION), arm.get(SceneNode.ROTATION)))
                .containsExactly(new Vec3(0, 2, 0), new Vec3(90, 0, 0));
        Rig rig = arm.rig().orElseThrow();
        assertThat(rig.skeleton().joints()).extracting(Skeleton.Joint::name).containsExactly("base", "tip");
        assertThat(rig.skeleton().joints().get(1).inverseBind().m31()).isEqualTo(-2);
        Geometry skin = arm.mesh().orElseThrow().geometry();
        assertThat(skin.weights())
                .isEqualTo(FloatBuffer.wrap(new float[] {1, 0, 0, 0, 0.25f, 0.75f, 0, 0, 0.25f, 0.25f, 0.25f, 0.25f}));
        assertThat(skin.joints()).isEqualTo(IntBuffer.wrap(new int[] {0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0}));
        assertThat(rig.clips()).extracting(Clip::name).containsExactly("wave", "idle");
        assertThat(rig.clips().get(0).channels().get(0).at(2)[13])
                .as("half way, though it says step")
                .isEqualTo(3);
    }

    @Test
    void linkedVerticesShareANormal() {
        Geometry roof = mesh(read(
                        TRIANGLE.replace("[-1,-1,0,1,-1,0,0,1,0]", "[0,0,0,1,0,0,0,1,0,0,0,0,0,1,0,0,0,1,0,0,0]")
                                .replace("[0,1,2]", "[0,1,2,3,4,5],'altVertices':[0,6,6,3]")))
                .geometry();
        assertThat(roof.normal(0)).isEqualTo(roof.normal(3));
        assertThat(List.of(roof.normal(1), roof.normal(5)))
                .as("the others keep their faces' normals")
                .containsExactly(new Vec3(0, 0, 1), new Vec3(1, 0, 0));
        assertThat(roof.normal(0).x()).isCloseTo(Math.sqrt(0.5), within(1e-6));
    }

    @Test
    void unknownKeysSurviveThroughAFacetFile() {
        Document first = read(RIGGED);
        JsonObject saved =
                JsonFiles.save(JsonFiles.throughFacet(first, folder), folder.resolve("b.json"), "auto", warnings);
        List<String> owners = List.of(
                "",
                "materials.0.",
                "materials.0.shaderParams.",
                "meshes.0.",
                "meshes.0.geometry.",
                "meshes.0.skin.",
                "skeletons.0.",
                "skeletons.0.joints.1.",
                "animations.1.tracks.0.",
                "nodes.0.",
                "nodes.0.transform.");
        IntStream.range(0, owners.size())
                .forEach(at -> assertHolds(saved, owners.get(at) + "extra", Integer.toString(at + 1)));
        assertHolds(saved, "meta", "{'name':'Arm','deep':{'a':[1]}}");
        assertHolds(saved, "materials.1", "{'id':'spare'}");
        assertHolds(saved, "materials.0.shaderParams", "{'color':[0.9,0.1,0.1,1],'power':56,'extra':3}");
        assertHolds(saved, "meshes.0.geometry.polygonLoops", "[[0,1,2]]");
        assertHolds(saved, "nodes.0.animationBindings", "['wave']");
        assertThat(Formats.read(folder.resolve("b.json"), warnings).allNodes().flatMap(node -> node.rig().stream()))
                .containsExactly(first.nodes().get(0).children().get(0).rig().orElseThrow());
    }

    @Test
    void theStandardKeysMapOntoTheMaterial() {
        assertThat(material("'color':[0.8,0.8,1,1],'specular':0.6,'power':40,'ambient':0.3,'emissive':false"))
                .isEqualTo(Material.DEFAULT);
        assertThat(material("'specular':1.1")).isEqualTo(material("'specular':1"));
        assertThat(warnings.all)
                .filteredOn(warning -> warning.contains("specular"))
                .singleElement()
                .asString()
                .contains("1.1 acts as 1");
        assertThat(material("'power':96").get(Material.ROUGHNESS))
                .isLessThan(material("'power':16").get(Material.ROUGHNESS));
        assertThat(material("'specular':0.5,'power':7.5").get(Material.ROUGHNESS))
                .as("1 - 0.5 * (1 - 16^-0.25)")
                .isCloseTo(0.75, within(1e-6));
        assertThat(material("'emissive':true,'flat_shading':1,'use_fog':0,'color':[1,0,0,0.5],'addColor':[0,1,0,0]"))
                .isEqualTo(Material.DEFAULT
                        .with(Material.UNLIT, 1.0)
                        .with(Material.FLAT, true)
                        .with(Material.FOG, false)
                        .with(Material.COLOR, new Rgb(0xff0000))
                        .with(Material.TEXTURE_WEIGHT, 0.5)
                        .with(Material.HIGHLIGHT, new Rgb(0x00ff00)));
        assertThat(material("'use_texture':1,'light':[0,1,0,0]")).isEqualTo(Material.DEFAULT);
        assertThat(String.join("\n", warnings.all))
                .contains("use_texture: is on, but", "light: is kept, but has no effect");
    }

    @Test
    void aPictureComesFromTheDiskAndNeverFromAnAddress() throws IOException {
        Files.write(folder.resolve("wood.png"), TestMeshes.png(1, 0xff804000).toArray());
        assertThat(material("'texture':'wood.png'").pictures()).containsOnlyKeys("wood.png");
        assertThat(material("'texture':'wood.png','use_texture':0").pictures()).isEmpty();
        assertThat(material("'texture':'https://example.invalid/wood.png'").pictures())
                .isEmpty();
        assertThat(warnings.all).anyMatch(warning -> warning.contains("fetches nothing"));
    }

    @Test
    void aPictureThatWasRemovedStaysRemovedAndOneThatWasMissingIsStillNamed() throws IOException {
        Files.write(folder.resolve("wood.png"), TestMeshes.png(1, 0xff804000).toArray());
        Document opened = read(RIGGED.replace("'color':", "'texture':'wood.png','normal_texture':'gone.png','color':"));
        assertThat(mesh(opened).material().pictures()).containsOnlyKeys("wood.png");
        JsonObject saved = JsonFiles.save(
                Scripts.on(opened, "set nodes.n.material.texture=\"\""), folder.resolve("b.json"), "asset", warnings);
        assertThat(mesh(Formats.read(folder.resolve("b.json"), warnings))
                        .material()
                        .pictures())
                .isEmpty();
        assertThat(saved.toString()).contains("gone.png").doesNotContain("use_normal_map", "shown");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.35, 0.9, 1})
    void aChangedMaterialComesBackTheSame(double roughness) {
        Document edited = Scripts.on(
                read(RIGGED),
                "set nodes.n.material.roughness=" + roughness
                        + " nodes.n.material.metallic=0.5 nodes.n.material.unlit=0.25 nodes.n.material.twoSided=true");
        JsonObject saved = JsonFiles.save(edited, folder.resolve("b.json"), "asset", warnings);
        assertHolds(saved, "materials.0.shaderParams.color", "[0.9,0.1,0.1,1]");
        assertHolds(saved, "materials.0.shaderParams.emissive", "0.25");
        assertThat(mesh(Formats.read(folder.resolve("b.json"), warnings)).material())
                .isEqualTo(mesh(edited).material());
        assertThat(warnings.all).anyMatch(warning -> warning.contains("only Facet") && warning.contains("metallic"));
    }

    @Test
    void voxelsAreWrittenOnceForAllCopiesAndFaceOutwards() {
        Document voxels = Scripts.document(Scripts.BLOCK, "voxel.face at=9,9,9 side=+y color=#00ff00");
        JsonObject saved =
                JsonFiles.save(TestMeshes.copies(voxels, 50, 12), folder.resolve("b.json"), "asset", warnings);
        assertThat(saved.getAsJsonArray("meshes")).hasSize(2);
        List<MeshPlacement> meshes =
                PosedScene.of(Formats.read(folder.resolve("b.json"), warnings)).meshes();
        assertThat(warnings.all).isEmpty();
        assertThat(meshes).hasSize(100);
        assertThat(meshes.get(2).geometry()).isSameAs(meshes.get(0).geometry());
        assertThat(meshes.subList(0, 2))
                .extracting(mesh -> mesh.surface().get(Material.COLOR).toString())
                .containsExactlyInAnyOrder("#ff0000", "#00ff00");
        Geometry walls = meshes.get(0).geometry();
        assertThat(IntStream.range(0, walls.vertexCount()))
                .allMatch(at -> walls.normal(at).dot(walls.position(at).minus(new Vec3(5, 5, 5))) > 0);
        assertThat(Summary.of(WebgFormats.baked(voxels, 0.1, warnings)).size()).isEqualTo(Vec3.ONE);
    }

    @Test
    void theSampleLoadsBakesAndReopensEqual() {
        Document sample = Formats.read(Project.corpus("webg/json_loader/modelasset.json"), warnings);
        assertThat(warnings.all).isEmpty();
        Rig rig = sample.allNodes()
                .flatMap(node -> node.rig().stream())
                .findFirst()
                .orElseThrow();
        Clip clip = rig.clips().get(0);
        assertThat(List.of(
                        (int) sample.allNodes().count(),
                        mesh(sample).geometry().vertexCount(),
                        mesh(sample).geometry().triangleCount(),
                        rig.skeleton().joints().size(),
                        clip.keyTimes().length,
                        clip.trackCount(),
                        (int) Math.round(1000 * clip.seconds())))
                .containsExactly(7, 1970, 968, 4, 82, 4, 3375);
        assertThat(clip.name()).isEqualTo("ArmatureAction_skeleton_0");
        assertThat(clip.keyTimes()[0]).isCloseTo(0.0417, within(1e-4));

        Document baked = WebgFormats.baked(sample, 0.7, warnings);
        assertThat(PosedScene.of(sample).stage().max().x()).isCloseTo(1.367, within(1e-3));
        assertThat(PosedScene.of(baked).stage().max().x()).isCloseTo(0.957, within(1e-3));
        Clip smaller = baked.allNodes()
                .flatMap(node -> node.rig().stream())
                .findFirst()
                .orElseThrow()
                .clips()
                .get(0);
        assertThat(smaller.seconds()).isEqualTo(clip.seconds());
        assertThat(smaller.channels().get(1).at(1)[13])
                .isCloseTo(0.7 * clip.channels().get(1).at(1)[13], within(1e-9));
        Formats.write(baked, folder.resolve("b.json.gz"), warnings);
        // What is kept of a file holds its transforms, which baking changed.
        Function<Document, List<?>> editable = document -> document.allNodes()
                .map(node -> List.of(
                        node.values(), node.mesh(), node.rig(), node.children().size()))
                .toList();
        assertThat(editable.apply(Formats.read(folder.resolve("b.json.gz"), warnings)))
                .isEqualTo(editable.apply(baked));
        assertThat(JsonFiles.validate(folder.resolve("b.json.gz")).clips())
                .singleElement()
                .isEqualTo(new Validation.ClipFacts(clip.name(), "skeleton_0", 82, 4, 3375));
    }

    private Material material(String params) {
        return mesh(read(TRIANGLE.replace(
                        "'meshes':[{",
                        "'materials':[{'id':'a','shaderParams':{" + params + "}}],'meshes':[{'material':'a',")))
                .material();
    }

    private Document read(String json) {
        return Formats.read(JsonFiles.write(folder.resolve("a.json"), json), warnings);
    }

    private Validation validate(String json) {
        return JsonFiles.validate(JsonFiles.write(folder.resolve("a.json"), json));
    }

    private static MeshInstance mesh(Document document) {
        return document.allNodes()
                .flatMap(node -> node.mesh().stream())
                .findFirst()
                .orElseThrow();
    }
}
