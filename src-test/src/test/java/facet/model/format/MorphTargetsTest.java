package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import facet.model.animation.Animator;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Morphs;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.math.Vec3;
import facet.testing.GltfText;
import facet.testing.Poses;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MorphTargetsTest {
    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    /** A triangle of two materials. Its first target makes it 2 wider, and its second 4 taller. */
    private Document face() {
        String primitive = "{attributes:{POSITION:0},targets:[{POSITION:1},{POSITION:2}]}";
        return Formats.read(
                new GltfText()
                        .floats("VEC3", 0, 0, 0, 2, 0, 0, 0, 0, 0)
                        .floats("VEC3", 0, 0, 0, 0, 0, 0, 0, 4, 0)
                        .floats("SCALAR", 0, 2)
                        .floats("SCALAR", 0, 0, 0, 1)
                        .write(folder.resolve("face.gltf"), """
                        nodes:[{name:Face,mesh:0}],meshes:[{weights:[0.5,0],extras:{targetNames:['big smile']},primitives:[%s,%s]}],
                        animations:[{name:Gasp,samplers:[{input:3,output:4}],channels:[{sampler:0,target:{node:0,path:weights}}]}]
                        """.formatted(primitive, primitive)),
                warnings);
    }

    private static Vec3 sizeOf(Document document) {
        return PosedScene.of(document).stage().size();
    }

    @Test
    void weightsShapeEveryPartAndAreSaved() throws IOException {
        assertThat(sizeOf(face())).isEqualTo(new Vec3(2, 1, 0));
        Document edited = Scripts.on(face(), "set nodes.Face.morphs.big_smile=1 nodes.Face.morphs.target2=0.25");
        assertThat(PosedScene.of(Scripts.throughFacetFile(edited)).meshes())
                .hasSize(2)
                .allMatch(part -> part.geometry().bounds().size().equals(new Vec3(3, 2, 0)));
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void theFilesClipsPlayAndOwnKeysWorkAtRest() throws IOException {
        assertThat(sizeOf(Poses.in(Scripts.throughFacetFile(face()), "Gasp", 1)))
                .isEqualTo(new Vec3(1, 3, 0));
        Document keyed = Scripts.on(
                face(),
                "set nodes.Face.playback.plays=rest",
                "key.set path=nodes.Face.morphs.big_smile time=0 value=0",
                "key.set path=nodes.Face.morphs.big_smile time=1 value=1");
        assertThat(sizeOf(Animator.posed(keyed, 0.25))).isEqualTo(new Vec3(1.5, 1, 0));
    }

    @ParameterizedTest
    @CsvSource({"glb,1", "obj,0", "stl,0"})
    void anExportHasTheShapeThatShowsAndGltfKeepsTheTargets(String extension, int clips) {
        Path file = folder.resolve("again." + extension);
        Formats.write(Scripts.on(face(), "set nodes.Face.morphs.target2=0.5"), file, warnings);
        Document again = Formats.read(file, Monitor.NONE);
        assertThat(sizeOf(again)).isEqualTo(new Vec3(2, 3, 0));
        assertThat(Summary.clipsOf(again)).hasSize(clips);
        assertThat(warnings.all)
                .filteredOn(warning -> warning.endsWith("keeps them: morphs"))
                .hasSize(1 - clips);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "fbx"})
    void aFormatWithClipsAndNoTargetsStillOpens(String extension) {
        Path file = folder.resolve("again." + extension);
        Formats.write(face(), file, warnings);
        assertThat(Summary.of(Formats.read(file, Monitor.NONE)).triangles()).isEqualTo(2);
        assertThat(warnings.all).anyMatch(warning -> warning.endsWith("keeps them: morphs"));
    }

    @Test
    void aDocumentOfVersionFourGetsTheWeightsThatItOnlyKept() throws IOException {
        Document kept = face().withNodes(SceneNode.mapAll(
                face().nodes(), node -> node.without(Morphs.class).without(Rig.class)));
        Path file = folder.resolve("old.facet");
        Formats.write(kept, file, warnings);
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(file)) {
            JsonObject scene = Json.parse(Files.readString(zip.getPath("scene.json")));
            scene.addProperty("version", 4);
            Files.writeString(zip.getPath("scene.json"), scene.toString());
        }
        assertThat(Formats.read(file, warnings).nodes()).isEqualTo(face().nodes());
    }
}
