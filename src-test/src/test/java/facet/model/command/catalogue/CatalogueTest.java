package facet.model.command.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.command.scene.ImportCommands;
import facet.model.command.scene.PlaceCommand;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.arrange.TransformTargets;
import facet.model.format.Formats;
import facet.model.look.SavedLook;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.shader.Shader;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogueTest {
    @TempDir
    Path folder;

    @Test
    void copiesShareTheirVoxelsAndMeshesUntilOneIsEdited() {
        Path file = folder.resolve("prop.facet");
        Formats.write(
                Scripts.document(Scripts.BLOCK, "add.primitive shape=sphere size=4 position=5,12,5"),
                file,
                Monitor.NONE);
        String line = PlaceCommand.PLACE.line().with(ImportCommands.FILE, file).toString();
        Document street = Scripts.document(IntStream.range(0, 20)
                .mapToObj(i -> line + " at=" + 20 * i + ",3,0")
                .toArray(String[]::new));

        assertThat(street.models()).hasSize(1);
        List<MeshPlacement> meshes = PosedScene.of(street).meshes();
        assertThat(meshes)
                .hasSize(20)
                .allSatisfy(mesh ->
                        assertThat(mesh.geometry()).isSameAs(meshes.get(0).geometry()));
        assertThat(PosedScene.of(street).under(street.nodes().get(1)).stage())
                .isEqualTo(new Bounds(new Vec3(15, 3, -5), new Vec3(25, 17, 5)));
        assertThat(Scripts.on(street, "voxel.brush mode=erase at=0,0,0", line).models())
                .hasSize(2);
    }

    @Test
    void theMeshScaleLeavesVoxelsAlone() {
        Formats.write(Scripts.document("add.primitive size=2"), folder.resolve("mesh.facet"), Monitor.NONE);
        Formats.write(Scripts.document(Scripts.BLOCK), folder.resolve("block.facet"), Monitor.NONE);
        assertThat(Stream.of("mesh.facet", "block.facet")
                        .map(name -> PosedScene.of(Scripts.document(
                                        PlaceCommand.PLACE.line().with(ImportCommands.FILE, folder.resolve(name))
                                                + " meshScale=5"))
                                .stage()))
                .containsOnly(new Bounds(new Vec3(-5, 0, -5), new Vec3(5, 10, 5)));
    }

    @Test
    void onAWallAModelStandsBesideIt() {
        Path file = folder.resolve("block.vox");
        Formats.write(Scripts.document(Scripts.BLOCK), file, Monitor.NONE);
        Document placed =
                Scripts.document(PlaceCommand.PLACE.line().with(ImportCommands.FILE, file) + " at=7,20.3,0.2 side=-x");
        assertThat(PosedScene.of(placed).stage()).isEqualTo(new Bounds(new Vec3(-3, 15, -5), new Vec3(7, 25, 5)));
    }

    @Test
    void aFolderIsSortedOntoShelvesAndItsShaderIsAddedOnce() throws IOException {
        Files.createDirectories(folder.resolve("props"));
        Formats.write(Scripts.document(Scripts.BLOCK), folder.resolve("props/Box.VOX"), Monitor.NONE);
        SavedLook.stock("night").write(folder.resolve("dusk.json"));
        Files.writeString(folder.resolve("red.frag"), Scripts.material("", ""));
        Files.writeString(folder.resolve("notes.txt"), "no model");
        List<CatalogueItem> items = FileItem.allIn(folder, Set.of("vox", "json"), Monitor.NONE);

        assertThat(items)
                .extracting(item -> item.title() + " " + item.shelf())
                .containsExactly("Box.VOX MODELS", "dusk.json LOOKS", "red.frag MATERIALS");
        assertThat(items.get(1).preview(Monitor.NONE).look())
                .isEqualTo(SavedLook.stock("night").values());
        Document twice = PreviewScenes.showing(items.get(2), items.get(2).preview(Monitor.NONE), Monitor.NONE);
        assertThat(twice.shaders().all()).extracting(Shader::name).containsExactly("red");
    }

    @Test
    void everyBuiltInItemChangesItsStageAndAgainAddsNoShader() {
        for (CatalogueItem item : BuiltInItems.ALL) {
            Document once = item.preview(Monitor.NONE);
            assertThat(once)
                    .as(item.title())
                    .isNotEqualTo(item.shelf() == CatalogueItem.Category.MODELS ? Document.EMPTY : PreviewScenes.BALL)
                    .isNotEqualTo(PreviewScenes.STEPS);
            assertThat(PreviewScenes.showing(item, once, Monitor.NONE).shaders())
                    .isEqualTo(once.shaders());
        }
    }

    @Test
    void ownObjectsAreListedOnceAndSavedBesideWhatIsThere() {
        Document row = Scripts.document(
                Scripts.BLOCK, "node.rename name=a/b", "node.array", "add.light", "add.model name=Empty");
        assertThat(SceneItem.allIn(row)).extracting(CatalogueItem::title).containsExactly("a/b");
        assertThat(SceneItem.allIn(Scripts.on(row, "node.translate node=a/b by=0,9,0")))
                .isEqualTo(SceneItem.allIn(row));

        TransformTargets first = new TransformTargets(row, row.nodes().subList(0, 1));
        assertThat(FileItem.write(first, folder, Monitor.NONE)).hasFileName("a_b.facet");
        Path second = FileItem.write(first, folder, Monitor.NONE);
        assertThat(second).hasFileName("a_b 2.facet");
        assertThat(Scripts.worldVoxels(Formats.read(second, Monitor.NONE)))
                .isEqualTo(Scripts.worldVoxels(Scripts.document(Scripts.BLOCK)));
    }

    @Test
    void aFinishRefusesVoxelsAndLockedMeshes() {
        CatalogueItem gold = BuiltInItems.ALL.stream()
                .filter(item -> item.title().equals("Gold"))
                .findFirst()
                .orElseThrow();
        assertThat(gold.preview(Monitor.NONE)
                        .nodes()
                        .get(0)
                        .mesh()
                        .orElseThrow()
                        .material()
                        .get(Material.METALLIC))
                .isEqualTo(1);
        assertThatThrownBy(() -> PreviewScenes.showing(gold, PreviewScenes.STEPS, Monitor.NONE))
                .hasMessageContaining("is for meshes");
        assertThatThrownBy(() -> PreviewScenes.showing(
                        gold, Scripts.on(PreviewScenes.BALL, "set nodes.Sphere.locked=true"), Monitor.NONE))
                .hasMessageContaining("is locked");
    }
}
