package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.camera.StandardView;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.PosedScene;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.model.voxel.edit.Mask;
import facet.render.frame.EditorOverlays;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoxelAnimationTest extends RendererTestBase {
    /** Frames of 1, 2 and 3 voxels, with the last showing. */
    private static final Document GROWING = Scripts.document(
            "voxel.box from=0,0,0 to=0,0,0 color=#0000ff",
            "frame.add",
            "voxel.box from=2,0,0 to=2,0,0 color=#0000ff",
            "frame.add",
            "voxel.box from=4,0,0 to=4,0,0 color=#0000ff");

    @TempDir
    Path folder;

    private static String counts(Document document) {
        return IntStream.range(0, 8)
                .mapToObj(tick -> String.valueOf(
                        Summary.of(Keyframes.at(document, tick / 8.0)).voxels()))
                .collect(Collectors.joining());
    }

    private Document through(String file, Document document, Monitor monitor) {
        Formats.write(document, folder.resolve(file), monitor);
        return Formats.read(folder.resolve(file), monitor);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#|12312312",
                "set nodes.Model.frames.end=hold|12333333",
                "set nodes.Model.frames.end=bounce|12321232",
                "set nodes.Model.frames.rate=4|11223311",
                "frame.hold ticks=3|12333123",
                "frame.show number=1;frame.hold|11231123",
                "frame.move number=1|31231231",
                "frame.show number=2;frame.delete|13131313",
                "frame.hold;frame.add empty=true|12330123"
            })
    void framesPlayAsTheyAreArrangedAndSaved(String lines, String voxels) {
        Document document = Scripts.on(GROWING, lines.split(";"));
        assertThat(counts(document)).isEqualTo(voxels);
        assertThat(through("a.facet", document, Monitor.NONE)).isEqualTo(document);
    }

    @Test
    void aVoxFileKeepsFramesAndKeyedTransforms() {
        Warnings heard = new Warnings();
        assertThat(counts(through("a.vox", GROWING, heard))).isEqualTo("12312312");
        Document block = Scripts.document("voxel.box from=0,0,0 to=2,0,0");
        Keys keys = Keys.NONE.with(
                "position",
                new Track(List.of(new Key(0, "0,0,0", Ease.LINEAR), new Key(1, "0,8,0", Ease.LINEAR)), false));
        Document rising = block.withNode(keys.on(block.nodes().get(0)));
        assertThat(Scripts.worldVoxels(Keyframes.at(through("b.vox", rising, heard), 0.5)))
                .isEqualTo(Scripts.worldVoxels(Keyframes.at(rising, 0.5)));
        assertThat(heard.all).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.qb", "a.json", "a.obj"})
    void aFormatWithoutAnimationSaysWhatItLeftOut(String file) {
        Warnings heard = new Warnings();
        Formats.write(
                Scripts.on(GROWING, "key.set path=nodes.Model.position", "add.emitter"), folder.resolve(file), heard);
        assertThat(String.join("\n", heard.all)).contains("emitter", "keys", "frame");
    }

    @Test
    void aPartTurnsAboutItsPivot() {
        Document leg = Scripts.document("voxel.box from=4,0,0 to=5,9,1", "node.pivot at=bottom");
        assertThat(Scripts.worldVoxels(leg))
                .isEqualTo(Scripts.worldVoxels(Scripts.document("voxel.box from=4,0,0 to=5,9,1")));
        Document swung = Scripts.on(leg, "node.pivot at=top", "set nodes.Model.rotation=0,0,90");
        assertThat(PosedScene.of(swung).bounds()).contains(new Bounds(new Vec3(5, 9, 0), new Vec3(15, 11, 2)));
    }

    @Test
    void theNextFrameShowsAsAGhostOnlyWhereItDiffersAndWhileAToolIsInHand() {
        RenderRequest plain = RenderRequest.withOverlays(
                from(StandardView.FRONT, Scripts.on(GROWING, "frame.show number=2", "set overlay.floor.enabled=false")),
                SIZE,
                ViewMode.MODELLING);
        RenderRequest editing = plain.with(new EditorOverlays(Mask.EMPTY, new Matrix4d(), Optional.empty(), true));
        assertThat(colorAt(editing, 4.5, 0.5, 1).channel(1))
                .isGreaterThan(colorAt(plain, 4.5, 0.5, 1).channel(1) + 30);
        assertThat(colorAt(editing, 2.5, 0.5, 1)).isEqualTo(colorAt(plain, 2.5, 0.5, 1));
    }
}
