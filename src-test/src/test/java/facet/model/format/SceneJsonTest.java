package facet.model.format;

import static facet.testing.JsonFiles.TRIANGLE;
import static facet.testing.JsonFiles.assertHolds;
import static facet.testing.JsonFiles.at;
import static facet.testing.JsonFiles.paths;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.MeshInstance;
import facet.model.document.MeshPlacement;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.document.VisibleScene;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.mesh.primitive.Primitives;
import facet.model.param.Rgb;
import facet.model.play.game.WorldSettings;
import facet.model.play.physics.Body;
import facet.model.play.section.Games;
import facet.model.play.webg.Validation;
import facet.testing.Archives;
import facet.testing.JsonFiles;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SceneJsonTest {
    private static final String SCENE = """
      {'type':'webg-scene','extra':1,'tileMap':{'w':2},
       'camera':{'target':[0,4.5,0],'distance':38,'yaw':24,'pitch':-14,'extra':2},
       'hud':{'guideLines':['one',{'text':'two','y':4,'color':[1,0,0]},'three']},
       'input':{'bindings':[{'key':'R','action':'reset-camera'}]},
       'physicsSpace':{'gravity':[0,-9.8,0],'broadphaseMode':'bruteForce'},
       'primitives':[{'id':'floor','type':'cube','args':[16],'extra':3,'transform':{'translation':[0,-10,0],'scale':[1,0.08,1]},
           'physics':{'mass':2,'collider':{'type':'box','size':[16,1,16]}}},
         {'id':'tip','name':'Tip','type':'cone','args':[2,1,8,{'flipV':true,'extra':4}],'wireframe':true}],
       'models':[{'id':'left','source':'part.json','startAnimations':false,'material':{'shaderParams':{'color':[1,0,0,1],'ambient':0.2}}},
         {'id':'right','source':'part.json','transform':{'translation':[5,0,0]}}]}
      """;

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @BeforeEach
    void writePart() {
        JsonFiles.write(
                folder.resolve("part.json"),
                TRIANGLE.replace(
                        "'meshes':[{",
                        "'materials':[{'id':'a','shaderParams':{'color':[0,0,1,1],'emissive':1}}],'meshes':[{'material':'a',"));
    }

    @Test
    void entriesArePlacedAndStyledAndTheCameraIsTheView() {
        Document scene = read(SCENE);
        assertThat(scene.nodes())
                .extracting(SceneNode::name)
                .containsExactly("floor", "Tip", "left", "right", "Camera", "HUD");
        List<MeshPlacement> meshes = PosedScene.of(scene).meshes();
        assertThat(meshes.get(0).bounds()).contains(new Bounds(new Vec3(-8, -10.64, -8), new Vec3(8, -9.36, 8)));
        assertThat(meshes.get(1).geometry().vertexCount()).isEqualTo(27);
        assertThat(meshes.get(1).surface())
                .isEqualTo(Material.DEFAULT.with(Material.WIREFRAME, true).with(Material.COLOR, new Rgb(0x33f233)));
        assertThat(meshes.get(3).geometry()).isSameAs(meshes.get(2).geometry());
        assertThat(meshes.subList(2, 4))
                .extracting(mesh -> mesh.surface().get(Material.COLOR) + " "
                        + mesh.surface().get(Material.UNLIT))
                .containsExactly("#ff0000 1.0", "#0000ff 1.0");
        Vec3 eye = new Vec3(14.997, 13.693, 33.684);
        assertThat(VisibleScene.forExport(scene)
                        .camera(scene.view(), 1)
                        .eye()
                        .minus(eye)
                        .length())
                .isLessThan(1e-3);
        assertThat(scene.nodes().get(4).get(SceneNode.POSITION).minus(eye).length())
                .isLessThan(1e-3);
        assertThat(warnings.all).anyMatch(warning -> warning.contains("scene.tileMap"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      'id':'left'          | 'id':'floor'          | scene.models
      'id':'tip'           | 'id':'floor'          | scene.primitives[1].id
      'collider':          | 'other':              | scene.primitives[0].physics.collider
      'type':'box'         | 'type':'sphere'       | scene.primitives[0].physics.collider.radius
      'mass':2             | 'collisionMask':-1    | scene.primitives[0].physics.collisionMask
      'mass':2             | 'bodyType':'soft'     | scene.primitives[0].physics.bodyType
      'type':'cube'        | 'type':'teapot'       | scene.primitives[0].type
      [16],                | [0],                  | scene.primitives[0].args[0]
      [16],                | [],                   | scene.primitives[0].args
      [16],                | [16,3],               | scene.primitives[0].args[1]
      [2,1,8,              | [2,1,2,               | scene.primitives[1].args[2]
      'wireframe':true     | 'wireframe':1         | scene.primitives[1].wireframe
      'distance':38        | 'viewAngle':180       | scene.camera.viewAngle
      'distance':38        | 'near':5,'far':4      | scene.camera.far
      'color':[1,0,0]      | 'color':[1,0,0,1]     | scene.hud.guideLines[1].color
      'key':'R'            | 'key':''              | scene.input.bindings[0].key
      bruteForce           | grid                  | scene.physicsSpace.broadphaseMode
      'right','source'     | 'right','other'       | scene.models[1]
      'right',             | 'right','asset':{'type':'webg-model-asset','version':'1','nodes':[]}, | scene.models[1].asset.meshes
      webg-scene           | webg-stage            | scene.type
      """)
    void eachFaultIsFoundAtItsPath(String sound, String broken, String path) {
        assertThat(paths(validate(SCENE.replace(sound, broken)).errors())).containsExactly(path);
    }

    @Test
    void anEmptySceneHasOneWarningAndAListIsNone() {
        assertThat(validate("{}").toJson())
                .isEqualTo(
                        JsonFiles.parse(
                                "{'ok':true,'errors':[],'warnings':[{'path':'scene','message':'has no primitives and no models'}],'clips':[]}"));
        assertThat(paths(validate("[]").errors())).containsExactly("scene");
    }

    @Test
    void whatFacetDoesNotUseSurvivesThroughAFacetFile() {
        JsonObject saved =
                JsonFiles.save(JsonFiles.throughFacet(read(SCENE), folder), folder.resolve("b.json"), "auto", warnings);
        for (String path : List.of(
                "extra",
                "tileMap",
                "input",
                "physicsSpace",
                "camera.extra",
                "camera.target",
                "camera.yaw",
                "primitives.0.extra",
                "primitives.0.physics",
                "primitives.1.args",
                "primitives.1.name",
                "models.0.source",
                "models.0.asset",
                "models.0.startAnimations",
                "models.0.material.shaderParams")) {
            assertThat(at(saved, path)).as(path).isEqualTo(at(JsonFiles.parse(SCENE), path));
        }
        assertHolds(saved, "hud.guideLines.2", "{'x':0,'y':5,'text':'three','color':[1,1,1]}");
        assertHolds(saved, "models.0.material.id", "'smooth-shader'");
        assertHolds(saved, "models.0.transform", "{'translation':[0,0,0],'rotation':[0,0,0,1],'scale':[1,1,1]}");
        assertHolds(saved, "camera.viewAngle", "55");
    }

    @Test
    void physicsTakesEffectAndEditsAreWrittenBack() {
        Document document = read(SCENE.replace("[0,-9.8,0]", "[0,-2,0],'fixedTimeStepMs':10,'solverIterations':500"));
        Body floor = Body.of(NodeNames.find(document, "floor")).orElseThrow();
        assertThat(List.of(floor.get(Body.KIND), floor.get(Body.MASS), floor.get(Body.SIZE)))
                .containsExactly(Body.Kind.STATIC, 2.0, new Vec3(16, 1, 16));
        assertThat(Games.of(document).get(WorldSettings.GRAVITY).y()).isEqualTo(-2);
        assertThat(Games.of(document).get(WorldSettings.STEP)).isEqualTo(0.01);
        assertThat(warnings.all).anyMatch(warning -> warning.contains("solverIterations: 500 acts as 64"));
        Document edited = Scripts.on(
                document,
                "body.remove node=floor",
                "set physics.friction=1 physics.scenery=all",
                "add.primitive shape=sphere name=ball radius=2",
                "add.body restitution=0.7 mask=6");
        warnings.all.clear();
        JsonObject saved = JsonFiles.save(edited, folder.resolve("b.json"), "auto", warnings);
        assertThat(warnings.all).noneMatch(warning -> warning.contains("a .facet file keeps"));
        assertThat(at(saved, "primitives.0").getAsJsonObject().has("physics")).isFalse();
        assertHolds(saved, "physicsSpace.defaultFriction", "1");
        assertHolds(saved, "primitives.2.physics.collider", "{'type':'sphere','radius':2}");
        assertHolds(saved, "primitives.2.physics.material", "{'restitution':0.7,'friction':0.4}");
        Document again = Formats.read(folder.resolve("b.json"), warnings);
        assertThat(Games.of(again).settings()).isEqualTo(Games.of(edited).settings());
        assertThat(Body.of(NodeNames.find(again, "ball"))).isEqualTo(Body.of(NodeNames.find(edited, "ball")));
    }

    @Test
    void physicsThatAnOlderDocumentOnlyKeptTakesEffect() throws IOException {
        ForeignData entry = new ForeignData(
                Map.of(
                        "webg.entry",
                        "{\"id\":\"a\",\"physics\":{\"bodyType\":\"dynamic\",\"collider\":{\"type\":\"sphere\",\"radius\":3}}}"));
        Document old = Document.EMPTY
                .withNodes(List.of(SceneNode.named(1, "a", entry)))
                .withForeignData(new ForeignData(
                        Map.of("webg.scene", "{\"type\":\"webg-scene\",\"physicsSpace\":{\"gravity\":[1,0,0]}}")));
        Path file = folder.resolve("old.facet");
        Formats.write(old, file, warnings);
        Archives.editScene(file, scene -> scene.addProperty("version", 3));
        Document opened = Formats.read(file, warnings);
        assertThat(Body.of(opened.nodes().get(0)).orElseThrow().get(Body.RADIUS))
                .isEqualTo(3);
        assertThat(Games.of(opened).get(WorldSettings.GRAVITY).x()).isEqualTo(1);
        assertThat(Body.of(JsonFiles.throughFacet(Scripts.on(opened, "body.remove node=a"), folder)
                        .nodes()
                        .get(0)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "obj", "json"})
    void aFormatWithoutPlayWarnsOnceOfEachLoss(String extension) {
        Formats.write(
                Scripts.document(
                        "add.primitive shape=cube", "add.body", "set physics.friction=1", "add.variable name=score"),
                folder.resolve("a." + extension),
                warnings);
        assertThat(warnings.all)
                .filteredOn(warning -> warning.endsWith("keeps them: body"))
                .hasSize(1);
        assertThat(warnings.all)
                .filteredOn(warning -> warning.endsWith("keeps them: variables, physics"))
                .hasSize(1);
    }

    @Test
    void editsWinOverWhatTheFileSaid() {
        Document edited = Scripts.on(
                read(SCENE),
                "set nodes.floor.shape.size=4,5,6 nodes.Tip.shape.height=3 nodes.Tip.material.wireframe=false nodes.n.material.color=#00ff00");
        JsonObject saved = JsonFiles.save(edited, folder.resolve("b.json"), "auto", warnings);
        assertHolds(saved, "primitives.0.type", "'cuboid'");
        assertHolds(saved, "primitives.1.args", "[3,1,8,{'flipV':true,'extra':4}]");
        assertHolds(saved, "models.0.material.shaderParams", "{'ambient':0.2}");
        assertHolds(saved, "models.1.asset", "null");
        assertThat(meshesOf(Formats.read(folder.resolve("b.json"), warnings))).isEqualTo(meshesOf(edited));
    }

    @Test
    void aSceneSavedElsewhereTakesItsModelsAlong(@TempDir Path elsewhere) {
        JsonFiles.save(read(SCENE), elsewhere.resolve("b.json"), "auto", warnings);
        assertThat(meshesOf(Formats.read(elsewhere.resolve("b.json"), warnings)))
                .isEqualTo(meshesOf(read(SCENE)));
    }

    @ParameterizedTest
    @CsvSource({"gone.json,is missing", "a.json,type: must be", "https://example.invalid/a.json,fetches nothing"})
    void aModelThatCannotBeLoadedIsNamedAndTheRestLoads(String source, String cause) {
        Document scene = read(SCENE.replaceFirst("part.json", source));
        assertThat(meshesOf(scene)).hasSize(3);
        assertThat(warnings.all)
                .filteredOn(warning -> warning.contains("was not loaded"))
                .singleElement()
                .asString()
                .contains("scene.models[0].source", "'left'", source, cause);
        assertHolds(JsonFiles.save(scene, folder.resolve("b.json"), "auto", warnings), "models.0.asset", "null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"box.glb", "box.json.gz"})
    void aSourceMayBeGltfOrGzipped(String name) {
        Formats.write(Scripts.document("add.primitive size=2,4,6"), folder.resolve(name), Monitor.NONE);
        assertThat(Summary.of(read("{'models':[{'id':'a','source':'" + name + "'}]}"))
                        .size())
                .isEqualTo(new Vec3(2, 4, 6));
    }

    @Test
    void anyDocumentBecomesASceneWithItsShapesAndNames() {
        Document made = Scripts.on(
                Scripts.document(Primitives.ALL.stream()
                        .map(shape -> "add.primitive size=3 rotation=10,20,30 color=#123456 shape=" + shape.name())
                        .toArray(String[]::new)),
                "add.primitive mapping=planar mapAxis=-x mapSize=2,3",
                "add.light");
        made = made.withNode(made.nodes().get(0).with(SceneNode.NAME, "\"騎士\"\n</b>"));
        JsonObject saved = JsonFiles.save(made, folder.resolve("b.json"), "scene", warnings);
        assertHolds(
                saved,
                "primitives.10.args",
                "[1,{'txMode':1,'txAxis':-2,'txScaleU':2,'txOffU':0,'txScaleV':3,'txOffV':0}]");
        Document back = Formats.read(folder.resolve("b.json"), warnings);
        assertThat(meshesOf(back)).containsExactlyInAnyOrderElementsOf(meshesOf(made));
        assertThat(back.nodes().get(0).values()).isEqualTo(made.nodes().get(0).values());
        assertThat(back.nodes().get(0).mesh()).isEqualTo(made.nodes().get(0).mesh());
        assertThat(warnings.all).anyMatch(warning -> warning.contains("no lights"));
    }

    @Test
    void theSampleLoadsWithoutAFinding() {
        Document sample = Formats.read(Project.corpus("webg/scene/scene.json"), warnings);
        assertThat(warnings.all).isEmpty();
        assertThat(sample.nodes())
                .extracting(SceneNode::name)
                .containsExactly("floor", "marker", "hero", "Camera", "HUD");
        assertThat(sample.nodes().get(2).get(SceneNode.SCALE)).isEqualTo(Vec3.ONE.times(1.5));
        assertThat(Summary.of(sample).triangles()).isEqualTo(12 + 512 + 968);
        JsonObject saved = JsonFiles.save(sample, folder.resolve("b.json"), "auto", warnings);
        assertThat(Stream.of("hud.guideLines", "hud.statusLines", "input.bindings")
                        .map(path -> at(saved, path).getAsJsonArray().size()))
                .containsExactly(5, 1, 5);
    }

    private static List<MeshInstance> meshesOf(Document document) {
        return PosedScene.of(document).meshes().stream()
                .map(mesh -> MeshInstance.of(mesh.geometry(), mesh.surface()))
                .toList();
    }

    private Document read(String json) {
        return Formats.read(JsonFiles.write(folder.resolve("a.json"), json), warnings);
    }

    private Validation validate(String json) {
        return JsonFiles.validate(JsonFiles.write(folder.resolve("a.json"), json));
    }
}
