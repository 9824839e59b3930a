package facet.app.ui.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.feature.scene.inspector.InspectorSections;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.testing.Workbench;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.joml.Matrix4d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectorTest {
    private Workbench bench;
    private SheetViewModel sheet;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Workbench(folder);
        sheet = InspectorSections.sheet(bench.session);
        bench.run(
                "add.primitive name=A position=1,2,3 color=#ff0000",
                "add.primitive shape=sphere name=B position=4,2,6",
                "add.light name=Lamp position=7,2,9",
                "node.select nodes=Lamp,B,A");
    }

    @Test
    void oneNumberOfSeveralPositionsChangesInOneStepAndLeavesTheOthers() {
        RowViewModel<?> position = row("nodes.A.position");
        assertThat(IntStream.range(0, 3).mapToObj(position::isMixed)).containsExactly(true, false, true);
        position.enterNumber(0, "1", new Gesture());
        assertThat(bench.editor.document().nodes())
                .extracting(node -> node.values().text(SceneNode.POSITION))
                .containsExactly("1,2,3", "1,2,6", "1,2,9");
        assertThat(position.isMixed(0)).isFalse();
        assertThat(bench.editor.history().steps())
                .extracting(History.Step::label)
                .hasSize(5)
                .endsWith("Position of 3 objects");
    }

    @Test
    void aPictureIsChosenForEverySelectedMesh(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("brick.png");
        ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        bench.fileAnswers.add(file);
        assertThat(row("nodes.A.material.color").isMixed()).isTrue();
        row("nodes.A.material.texture").chooseFile();
        bench.finishJobs();
        assertThat(PosedScene.of(bench.editor.document()).meshes())
                .extracting(mesh -> mesh.surface().get(Material.TEXTURE))
                .containsExactly("brick.png", "brick.png");
    }

    @Test
    void aRigIsToldInJointsKeysTracksAndSeconds() {
        Channel rise = new Channel(
                "Hip", Channel.Part.TRANSLATION, Channel.Blend.LINEAR, new double[] {0, 0.5, 1.25}, new double[9]);
        Rig rig = new Rig(
                new Skeleton(List.of(new Skeleton.Joint("Hip", -1, new Matrix4d(), new Matrix4d()))),
                List.of(new Clip("Walk", List.of(rise))));
        bench.editor.open(
                "Opening",
                monitor -> Document.EMPTY
                        .withNodes(List.of(SceneNode.named(1, "Man", rig)))
                        .withSelection(Selection.on(1)),
                document -> {});
        bench.finishJobs();
        assertThat(rows().filter(row -> row.schemaId().equals("rig"))
                        .map(row -> row.param().label() + ": " + row.text()))
                .containsExactly("Joints: 1", "Walk: 3 keys, 1 track, 1.25 s");
    }

    private Stream<RowViewModel<?>> rows() {
        return sheet.groupsProperty().get().stream().flatMap(group -> group.rows().stream());
    }

    private RowViewModel<?> row(String path) {
        return rows().filter(row -> row.path().equals(path)).findFirst().orElseThrow();
    }
}
