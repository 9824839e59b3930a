package facet.model.format;

import static facet.testing.JsonFiles.IDENTITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.math.Vec3;
import facet.testing.JsonFiles;
import facet.testing.Project;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A JSON file that Facet writes opens again, and holds all that nobody edited. */
class JsonWriteBackTest {
    private static final String SHEARED = "[1,0,0,0, 0.5,1,0,0, 0,0,1,0, 1,2,3,1]";
    private static final String ASSET =
            "{'type':'webg-model-asset','version':'1.3','materials':[{'id':'spare'},{'id':'red'}],"
                    + "'meshes':[{'id':'none','geometry':{'positions':[],'indices':[]}},"
                    + "{'id':'m','material':'red','geometry':{'positions':[0,0,0,1,0,0,0,1,0],'indices':[0,1,2]},'skin':{'influencesPerVertex':5,"
                    + "'jointIndices':[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],'jointWeights':[0.2,0.2,0.2,0.2,0.2,1,0,0,0,0,1,0,0,0,0]}}],"
                    + "'skeletons':[{'id':'s','joints':[{'name':'j','localMatrix':" + IDENTITY + "}]}],"
                    + "'animations':[{'id':'jump','targetSkeleton':'s','times':[0,1,1],'tracks':[{'joint':'j','poses':["
                    + IDENTITY + "," + IDENTITY + "," + SHEARED + "]}]}],"
                    + "'nodes':[{'id':'child','parent':'root','mesh':'m','skeleton':'s','matrix':" + SHEARED + "},"
                    + "{'id':'root','transform':{'rotation':[0.1,0.2,0.3,0.9]}},{'id':'bare','mesh':'none'}]}";

    @TempDir
    Path folder;

    @Test
    void aBlockAtTheDeepestLevelOpensInItsPlace() {
        Document block = Scripts.document(Scripts.BLOCK);
        SceneNode node = block.nodes().get(0).with(SceneNode.POSITION, new Vec3(7, 0, 0));
        for (int level = 1; level < SceneNode.MAX_DEPTH; level++) {
            node = SceneNode.named(level + 9, "Group " + level).withChildren(List.of(node));
        }
        Document deep = block.withSelection(Selection.NONE).withNodes(List.of(node));
        for (String variant : List.of("asset", "scene")) {
            JsonFiles.save(deep, folder.resolve("deep.json"), variant, Monitor.NONE);
            Document read = JsonFiles.throughFacet(Formats.read(folder.resolve("deep.json"), Monitor.NONE), folder);
            assertThat(PosedScene.of(read).stage())
                    .isEqualTo(PosedScene.of(deep).stage());
        }
    }

    @Test
    void whatWouldNotOpenIsRefusedAndTheOldFileStays() {
        Path file = JsonFiles.write(folder.resolve("a.json"), "old");
        // A Scene holds an asset three levels down, which takes this one past the parser's limit.
        String deep =
                JsonFiles.TRIANGLE.replace("'version'", "'notes':" + "[".repeat(254) + "]".repeat(254) + ",'version'");
        Document read = Formats.read(JsonFiles.write(folder.resolve("deep.json"), deep), Monitor.NONE);
        assertThatThrownBy(() -> JsonFiles.save(read, file, "scene", Monitor.NONE))
                .hasMessageContainingAll("a.json", "would not open again", "nested past the limit");
        assertThat(file).hasContent("old");
    }

    @Test
    void allThatAnAssetOrASceneSaidIsWrittenBack() {
        assertWrittenBack(JsonFiles.write(folder.resolve("asset.json"), ASSET));
        assertWrittenBack(JsonFiles.write(
                folder.resolve("scene.json"),
                "{'type':'webg-scene','version':'2','camera':{'yaw':400,'target':[0.12345678,0,0]},"
                        + "'primitives':[{'id':'a','name':'a','type':'cube','args':[1],'wireframe':false}],"
                        + "'models':[{'id':'b','type':'enemy','asset':" + ASSET
                        + "},{'id':'c','source':'gone.json','wireframe':true}]}"));
    }

    @Test
    void soIsAllOfARealAsset() {
        assertWrittenBack(Project.corpus("webg/json_loader/modelasset.json"));
    }

    @Test
    void anEditWinsOverWhatWasKept() {
        Document read = Formats.read(JsonFiles.write(folder.resolve("asset.json"), ASSET), Monitor.NONE);
        Document moved = Scripts.on(read, "set nodes.child.position=9,0,0");
        JsonObject json = JsonFiles.save(
                moved.withNodes(List.of(moved.nodes().get(1), moved.nodes().get(0))),
                folder.resolve("b.json"),
                "auto",
                Monitor.NONE);
        JsonFiles.assertHolds(json, "nodes.0.id", "'bare'");
        JsonFiles.assertHolds(json, "nodes.2.matrix", "null");
        JsonFiles.assertHolds(json, "nodes.2.transform.translation", "[9,0,0]");
    }

    private void assertWrittenBack(Path file) {
        Document read = JsonFiles.throughFacet(Formats.read(file, Monitor.NONE), folder);
        assertWithin(
                Json.parse(UserFiles.readText(file)),
                JsonFiles.save(read, folder.resolve("out.json"), "auto", Monitor.NONE),
                "");
    }

    /** Objects may gain keys, and numbers may be rounded to floats. */
    private static void assertWithin(JsonElement before, JsonElement after, String path) {
        if (before instanceof JsonObject object && after instanceof JsonObject written) {
            assertThat(written.keySet()).as(path).containsAll(object.keySet());
            object.keySet().forEach(key -> assertWithin(object.get(key), written.get(key), path + "." + key));
        } else if (before instanceof JsonArray array
                && after instanceof JsonArray written
                && array.size() == written.size()) {
            for (int at = 0; at < array.size(); at++) {
                assertWithin(array.get(at), written.get(at), path + "." + at);
            }
        } else if (!(before instanceof JsonPrimitive value
                && value.isNumber()
                && value.getAsFloat() == after.getAsFloat())) {
            assertThat(after).as(path).isEqualTo(before);
        }
    }
}
