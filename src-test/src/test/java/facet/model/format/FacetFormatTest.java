package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Unpacker;
import facet.model.camera.Viewpoint;
import facet.model.document.Component;
import facet.model.document.ComponentType;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.document.VoxelInstance;
import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Symmetry;
import facet.model.look.Bloom;
import facet.model.math.Side;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.play.Simulation;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.game.WorldSettings;
import facet.model.play.section.Games;
import facet.model.play.sound.Sounds;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.Archives;
import facet.testing.Playing;
import facet.testing.Project;
import facet.testing.RandomEdits;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacetFormatTest {
    @TempDir
    Path folder;

    @Property(seed = "10")
    void anyDocumentReopensWholeAndSavesToTheSameBytes(@ForAll long seed) throws IOException {
        Document document = new RandomEdits(seed).walk(30).document();
        byte[] saved = bytesOf(document);
        Document reopened = Formats.NATIVE.read(saved, "test", Monitor.NONE);
        assertThat(reopened).isEqualTo(document);
        assertThat(bytesOf(reopened)).isEqualTo(saved);
    }

    /** The sample is a released file: it is never rewritten. */
    @Test
    void theSampleOfVersion1OpensWhole() {
        Warnings warnings = new Warnings();
        Document sample = Formats.read(Project.resource("samples/version-1.facet"), warnings);
        assertThat(warnings.all).isEmpty();
        assertThat(sample.allNodes().map(SceneNode::name))
                .containsExactly("Crew", "Walker", "Ghost", "Wall \"騎士\"", "Wall 2", "tile reference");
        assertThat(NodeNames.find(sample, "Walker").voxels().orElseThrow().frames())
                .extracting(VoxelInstance.Frame::number)
                .containsExactly(0, 5);
        assertThat(PosedScene.of(sample).placements())
                .extracting(VoxelPlacement::visible, VoxelPlacement::locked, VoxelPlacement::reference)
                .map(Object::toString)
                .containsExactly(
                        "(true, false, false)",
                        "(false, false, false)",
                        "(true, false, false)",
                        "(true, true, false)",
                        "(true, true, true)");
        assertThat(NodeNames.find(sample, "Wall 2").transform())
                .isEqualTo(new Transform(new Vec3(1.5, 0, -20), new Vec3(30, 0, 0), new Vec3(-1, 2, 1)));
        assertThat(Summary.of(sample).voxels()).isEqualTo(1602);
        assertThat(Scripts.faceColor(sample, -40, 9, 0, Side.POS_Y)).isEqualTo("#00ff00");
        assertThat(sample.palette().get(256).values())
                .isEqualTo(PaletteEntry.SCHEMA
                        .defaults()
                        .withTexts("color=#123456 roughness=0.25 metallic=0.5 emission=3 transparency=0.75 ior=1.5"));
        assertThat(List.of(sample.look().get(Bloom.STRENGTH), sample.view().get(Viewpoint.YAW)))
                .containsExactly(1.25, -60.0);
        assertThat(sample.aids().get(Symmetry.CENTER)).isEqualTo(new Vec3(0.5, 0, 0));
        assertThat(List.of(
                        sample.selection().cells().count(),
                        sample.selection().covered().count()))
                .containsExactly(4L, 4L);
    }

    @Test
    void aFullPaletteOfTrueColourSurvives() throws IOException {
        Palette palette = Palette.ofColors(IntStream.range(0, Palette.MAX_ENTRIES)
                .mapToObj(i -> new Rgb(i * 251))
                .toList());
        Document document = Scripts.on(
                Document.EMPTY.withPalette(palette),
                "voxel.brush at=0,0,0 entry=65535",
                "voxel.face at=0,0,0 side=+x entry=40000");
        assertThat(Formats.NATIVE.read(bytesOf(document), "test", Monitor.NONE).equals(document))
                .isTrue();
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        byte[] whole = bytesOf(Scripts.document(Scripts.BLOCK));
        for (int length = 1; length < whole.length; length += 7) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Formats.NATIVE.read(cut, "test", Monitor.NONE))
                    .isInstanceOf(FacetException.class);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"version\": 5 | \"version\": 6 | saved by a newer Facet (format version 6; this one reads up to 5)",
                "\"strength\": 0.35 | \"strength\": 70 | post.bloom.strength: 70 is outside the range 0 to 4",
                "\"model\": 1 | \"model\": 9 | an object names the missing model 9",
                "\"voxels\": 0 | \"voxels\": 2 | 'voxels' names the missing item 2",
                "\"voxels\": 0 | \"file\": \"models/2.bin\" | the archive has no models/2.bin",
                "\"nodes\": [ | \"nodes\": [[ | not valid JSON at line"
            })
    void aDamagedSceneIsNamedWithItsCause(String good, String bad, String cause) throws IOException {
        Path file = edited(good, bad);
        assertThatThrownBy(() -> Formats.read(file, Monitor.NONE)).hasMessageStartingWith(file + ": " + cause);
    }

    @Test
    void anUnknownFieldIsReported() throws IOException {
        Warnings warnings = new Warnings();
        Path file = edited("\"spread\"", "\"sparkle\"");
        Formats.read(file, warnings);
        assertThat(warnings.all).containsExactly(file + ": the unknown field 'post.bloom.sparkle' has no effect");
    }

    @Test
    void unknownFieldsAreSavedAgainWhereTheyWere() throws IOException {
        Path file = folder.resolve("tagged.facet");
        Formats.write(Scripts.document(Scripts.BLOCK, "add.light"), file, Monitor.NONE);
        JsonElement tag = Json.parse("{\"id\": 12345678901234567890, \"none\": null, \"of\": [1.50, \"騎\"]}");
        Function<JsonObject, List<JsonObject>> places = scene -> List.of(
                scene,
                scene.getAsJsonObject("look"),
                scene.getAsJsonObject("game"),
                scene.getAsJsonObject("view"),
                Json.objects(scene, "palette").get(3),
                Json.objects(scene, "nodes").get(0),
                Json.objects(scene, "nodes").get(0).getAsJsonObject("values"),
                Json.objects(scene, "nodes").get(1).getAsJsonObject("light"));
        Archives.editScene(file, scene -> places.apply(scene).forEach(place -> place.add("tag", tag)));

        Document edited = Scripts.on(
                Formats.read(file, Monitor.NONE), "set nodes.Model.position=1,2,3", "node.duplicate node=Model");
        Formats.write(edited, file, Monitor.NONE);
        assertThat(Formats.read(file, Monitor.NONE)).isEqualTo(edited);
        Archives.editScene(file, scene -> {
            assertThat(scene.getAsJsonArray("nodes").remove(1).getAsJsonObject().get("tag"))
                    .as("of the copy")
                    .isEqualTo(tag);
            assertThat(places.apply(scene)).allMatch(place -> tag.toString().equals(String.valueOf(place.get("tag"))));
        });
    }

    @Test
    void aDocumentThatWouldNotOpenAgainLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("work.facet"), "old");
        Document document = Scripts.document(Scripts.BLOCK);
        Document unreadable = document.withLook(document.look().with(Bloom.STRENGTH, 70.0));
        assertThatThrownBy(() -> Formats.write(unreadable, file, Monitor.NONE))
                .hasMessageContainingAll(file + ": not saved", "post.bloom.strength: 70 is outside");
        assertThat(file).hasContent("old");
    }

    @Test
    void anEntryThatIsTooLongToTrustIsMeasuredAndThenRead() throws IOException {
        Path file = edited("\"nodes\":", " ".repeat(Unpacker.TRUSTED_BYTES) + "\"nodes\":");
        assertThat(Formats.read(file, Monitor.NONE)).isEqualTo(Scripts.document(Scripts.BLOCK));
    }

    private Path edited(String good, String bad) throws IOException {
        Path file = folder.resolve("edited.facet");
        Formats.write(Scripts.document(Scripts.BLOCK), file, Monitor.NONE);
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(file)) {
            Path scene = zip.getPath("scene.json");
            assertThat(Files.readString(scene)).contains(good);
            Files.writeString(scene, Files.readString(scene).replace(good, bad));
        }
        return file;
    }

    private static byte[] bytesOf(Document document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Formats.NATIVE.write(document, out, Monitor.NONE);
        return out.toByteArray();
    }

    @Test
    void theSampleOfVersion4OpensWhole() {
        Warnings warnings = new Warnings();
        Document sample = Formats.read(Project.resource("samples/version-4.facet"), warnings);
        Game game = Games.of(sample);

        assertThat(warnings.all).isEmpty();
        assertThat(game.items())
                .extracting(GameItem::path)
                .containsExactly(
                        "actions.fire",
                        "instruments.bell",
                        "rules.Score",
                        "sounds.zap",
                        "sounds.rain",
                        "tunes.march",
                        "variables.score");
        assertThat(game.item(Sounds.EFFECTS, "rain").file()).isPresent();
        assertThat(game.get(WorldSettings.GRAVITY)).isEqualTo(new Vec3(0, -20, 0));
        assertThat(sample.allNodes()
                        .flatMap(node -> node.components().stream())
                        .map(Component::type)
                        .filter(type -> !type.is(ComponentType.Trait.EXPORTED))
                        .map(ComponentType::id))
                .startsWith("body", "body", "cameraRig", "hud", "panel");
        try (Simulation playing = Playing.start(sample, warnings)) {
            playing.runFor(2, Simulation.LONGEST_FRAME);
            assertThat(playing.rules().variables()).containsEntry("score", "8");
            assertThat(NodeNames.find(playing.shown(), "Crate")
                            .get(SceneNode.POSITION)
                            .y())
                    .isCloseTo(0.5, within(0.05));
        }
        assertThat(warnings.all).isEmpty();
    }
}
