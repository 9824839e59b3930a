package facet.model.command.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.history.History;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.shader.ShaderRole;
import facet.testing.Scripts;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arrays, the clipboard, unique copies and repeating. */
class CopyingTest {
    @Test
    void anArraysCopiesTouchUnlessGivenAGap() {
        Document grid = Scripts.document(Scripts.BLOCK, "node.array count=3,1,2");
        assertThat(stage(grid)).isEqualTo(new Bounds(Vec3.ZERO, new Vec3(30, 10, 20)));
        assertThat(grid.models()).hasSize(1);
        assertThat(Scripts.selected(grid)).hasSize(6);
        Document row = Scripts.document(Scripts.BLOCK, "node.array count=1,-3,1 gap=0,2,0 linked=false");
        assertThat(stage(row)).isEqualTo(new Bounds(new Vec3(0, -24, 0), new Vec3(10, 10, 10)));
        assertThat(row.models()).hasSize(3);
    }

    @Test
    void anArrayFollowsTheObjectsOwnAxesWithinATurnedGroup() {
        Document row = Scripts.document(
                Scripts.BLOCK,
                "node.group",
                "set nodes.Group.rotation=30,0,0",
                "node.array node=Model count=2,1,1 space=local");
        List<SceneNode> both = row.nodes().get(0).children();
        assertThat(both.get(1).get(SceneNode.POSITION).minus(both.get(0).get(SceneNode.POSITION)))
                .isEqualTo(new Vec3(10, 0, 0));
    }

    @Test
    void copiesGetImagesInTheMirrorsAndRepeatingGoesOnFromTheCopy() {
        Document post = Scripts.document("voxel.box from=10,0,0 to=11,5,1", "voxel.mirror axes=x");

        Document rows = Scripts.on(post, "node.array count=1,1,3 mirrored=true");
        Document dragged = Scripts.on(post, "node.duplicate by=4,0,0 linked=true mirrored=true", "repeat");
        Document across = Scripts.on(post, "node.array count=-2,1,1 gap=20,0,0 mirrored=true");

        assertThat(basesOf(rows)).containsExactlyInAnyOrder("11,0,1", "11,0,3", "11,0,5", "-11,0,3", "-11,0,5");
        assertThat(basesOf(dragged)).containsExactlyInAnyOrder("11,0,1", "15,0,1", "-15,0,1", "19,0,1", "-19,0,1");
        assertThat(basesOf(across)).as("the image would lie in the original").hasSize(2);
    }

    @Test
    void aRingOfFourTouchesAtItsInnerCorners() {
        Document ring = Scripts.document(Scripts.BLOCK, "node.array layout=ring pieces=4");
        assertThat(stage(ring)).isEqualTo(new Bounds(new Vec3(-10, 0, -20), new Vec3(20, 10, 10)));
        assertThat(ring.nodes().get(1).get(SceneNode.ROTATION)).isEqualTo(new Vec3(90, 0, 0));
        assertThat(stage(Scripts.document(
                        Scripts.BLOCK, "node.array layout=ring pieces=2 arc=90 radius=50 axis=z turned=false")))
                .isEqualTo(new Bounds(new Vec3(-50, -50, 0), new Vec3(10, 10, 10)));
    }

    @ParameterizedTest
    @CsvSource({
        "'count=1000,1000,1000', limit of 200",
        "'count=2,0,1', none can be 0",
        "'gap=-10,0,0', one place",
        "pieces=5, add layout=ring"
    })
    void aBadArrayIsRefused(String arguments, String message) {
        assertThatThrownBy(() -> Scripts.document(Scripts.BLOCK, "node.array " + arguments))
                .hasMessageContaining(message);
    }

    @Test
    void aUniqueCopyIsEditedAlone() {
        Document row = Scripts.document(
                Scripts.BLOCK,
                "node.array",
                "node.select nodes=\"Model 2\"",
                "node.unique",
                "voxel.brush mode=erase at=0,0,0");
        assertThat(PosedScene.of(row).placements())
                .extracting(each -> each.model().count())
                .containsExactly(1000L, 999L, 1000L);
        assertThat(Scripts.on(row, "node.selectAll", "node.unique").models()).hasSize(3);
    }

    @Test
    void aRepeatLaysTheNextCopyAndItsHistoryReplays() {
        History history = Scripts.history(
                Scripts.EMPTY,
                Scripts.BLOCK,
                "node.duplicate linked=true by=10,0,0",
                "repeat",
                "set post.bloom.strength=0.3",
                "repeat");
        assertThat(stage(history.document()).size()).isEqualTo(new Vec3(40, 10, 10));
        assertThat(history.position()).isEqualTo(5);
        assertThat(Scripts.on(Scripts.EMPTY, Script.of(history, "nothing"))).isEqualTo(history.document());
        assertThatThrownBy(() -> Scripts.document("repeat")).hasMessageContaining("nothing has been done");
    }

    @Test
    void aRepeatWorksOnWhatIsSelectedNowAndPlacesAtANewPoint() {
        Document moved = Scripts.document(
                Scripts.BLOCK,
                "add.primitive name=Crate",
                "node.translate by=0,4,0",
                "node.select nodes=Model",
                "repeat");
        assertThat(moved.nodes())
                .extracting(node -> node.get(SceneNode.POSITION).y())
                .containsExactly(4.0, 4.0);
        Document placed = Scripts.document(Scripts.BLOCK, "node.place copy=true at=30,0,5", "repeat at=60,0,5");
        assertThat(stage(placed).max()).isEqualTo(new Vec3(65, 10, 10));
    }

    @Test
    void objectsArePastedWholeIntoAnotherDocument() throws IOException {
        Document shaded = Scripts.withShader(
                Scripts.document(
                        "voxel.box from=0,0,0 to=3,3,3 color=#123456",
                        "node.duplicate linked=true by=4,0,0",
                        "add.primitive name=Ball shape=sphere size=4 position=2,6,2 color=#ff0000",
                        "node.selectAll",
                        "node.group name=Cart"),
                ShaderRole.MATERIAL,
                "paint",
                Scripts.material("uniform float gloss = 1.0;", ""));
        int entry = shaded.palette().size();
        Document source = Scripts.on(
                shaded,
                "key.set path=nodes.Cart.position time=0 value=3,0,2",
                "key.set path=nodes.Cart.position time=1 value=3,9,2",
                "key.set path=shaders.paint.gloss time=1 value=0.5",
                "key.set path=palette." + entry + ".roughness time=1 value=0.5");
        String clip = Scripts.history(source, "node.copy").clipboard();

        Document other = Scripts.withShader(
                Scripts.document("voxel.box from=-9,0,0 to=-9,0,0 color=#654321"),
                ShaderRole.MATERIAL,
                "paint",
                Scripts.material("", ""));
        Document pasted = Scripts.on(other, "node.paste at=104,0,2 clip=" + clip);
        SceneNode cart = pasted.nodes().get(1);
        assertThat(cart.children()).extracting(SceneNode::name).containsExactly("Model", "Model 2", "Ball");
        assertThat(pasted.models()).as("the twins are still linked").hasSize(2);
        assertThat(Scripts.worldVoxels(pasted)).hasSize(129).contains("100,0,0 #123456", "-9,0,0 #654321");
        assertThat(cart.get(SceneNode.SHADER)).isEqualTo("paint 2");
        assertThat(pasted.timeline().keys().tracks())
                .containsOnlyKeys("shaders.paint 2.gloss", "palette." + (entry + 1) + ".roughness");
        assertThat(Keyframes.at(pasted, 1).nodes().get(1).get(SceneNode.POSITION))
                .isEqualTo(new Vec3(103, 9, 2));
        assertThat(Scripts.throughFacetFile(pasted)).isEqualTo(pasted);

        Document twice = Scripts.on(pasted, "node.paste clip=" + clip);
        assertThat(twice.palette()).isEqualTo(pasted.palette());
        assertThat(twice.shaders()).isEqualTo(pasted.shaders());
    }

    @Test
    void aCutChildIsPastedWhereItStoodAndTheHistoryReplays() {
        Document grouped =
                Scripts.document(Scripts.BLOCK, "node.group", "node.rotate angle=90", "node.translate by=7,0,0");
        History history = Scripts.history(grouped, "node.cut node=Model", "node.paste");
        assertThat(history.steps().get(1).document().models()).isEmpty();
        assertThat(Scripts.worldVoxels(history.document())).isEqualTo(Scripts.worldVoxels(grouped));
        assertThat(Scripts.on(grouped, Script.of(history, "a group"))).isEqualTo(history.document());
        assertThatThrownBy(() -> Scripts.document("node.paste")).hasMessageContaining("no objects have been copied");
        assertThatThrownBy(() -> Scripts.document("node.paste clip=facet-objects:AAAA"))
                .hasMessageContaining("cannot be read");
    }

    private static Bounds stage(Document document) {
        return PosedScene.of(document).stage();
    }

    private static List<String> basesOf(Document document) {
        return document.nodes().stream()
                .map(node -> Extents.tight(document, node).base())
                .map(at -> Math.round(at.x()) + "," + Math.round(at.y()) + "," + Math.round(at.z()))
                .toList();
    }
}
