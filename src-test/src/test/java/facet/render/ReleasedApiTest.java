package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.Workspace;
import facet.model.edit.Mask;
import facet.model.shader.ExpandedShader;
import facet.model.shader.SourceLine;
import facet.render.frame.Frame;
import facet.render.frame.Shot;
import facet.render.frame.ViewMode;
import facet.render.gl.Texture;
import facet.render.graph.FrameGraph;
import facet.render.pass.Pipeline;
import facet.render.pass.Targets;
import facet.render.voxel.VoxelStore;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Constructors and methods that Facet itself has outgrown, and that programs written against a release still call. */
class ReleasedApiTest extends RendererTestBase {
    @Test
    void aSceneBuiltWithoutShadersOrLightsDrawsThroughTheFrameGraph() {
        Document document = new Document(
                CORNER.nodes(),
                CORNER.models(),
                CORNER.palette(),
                CORNER.layers(),
                CORNER.look(),
                CORNER.aids(),
                CORNER.view(),
                CORNER.focus());
        assertThat(document).isEqualTo(CORNER);
        Shot shot = Shot.of(document, SIZE, ViewMode.FINAL);
        Placement only = shot.workspace().scene().placements().get(0);
        PosedScene scene = new PosedScene(
                List.of(new Placement(only.node(), only.modelId(), only.model(), only.world(), true, false, false)));
        assertThat(new Workspace(scene, new PosedScene(List.of()), scene.stage(), Optional.empty(), Mask.EMPTY))
                .isEqualTo(shot.workspace());

        VoxelStore voxels = new VoxelStore();
        voxels.follow(document);
        Texture drawn = new FrameGraph<>(renderer.gpu(), Pipeline.passes(Monitor.NONE), 0)
                .render(new Frame(shot, 0, voxels), SIZE, Targets.DISPLAY);
        ByteBuffer byHand = ByteBuffer.allocateDirect(4 * SIZE.pixels());
        renderer.gpu().read(drawn, byHand);
        ByteBuffer usual = ByteBuffer.allocateDirect(4 * SIZE.pixels());
        renderer.draw(shot, usual);
        assertThat(byHand.mismatch(usual)).isEqualTo(-1);
    }

    @Test
    void aLogIsMappedToLinesOfText() {
        SourceLine line = new SourceLine("x = y;", "water.frag", 7);
        assertThat(line.place()).isEqualTo("water.frag:7");
        assertThat(new ExpandedShader(List.of(line)).mapLog("0:1(5): error: `y' undeclared\nout of memory\n"))
                .containsExactly("water.frag:7: error: `y' undeclared", "out of memory");
        assertThat(facet.render.gl.BuiltInShaders.LIBRARY.named("common"))
                .contains(facet.render.gl.BuiltInShaders.LIBRARY.file("modules/common.glsl"));
    }
}
