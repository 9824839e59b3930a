package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.VoxelFiles;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.TagStringIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Litematics, structures and MCEdit's schematics. {@link SchematicTest} has Sponge's. */
class MinecraftFormatsTest {
    private static final String STAIRS = "{Name:\"minecraft:oak_stairs\",Properties:{facing:east,half:top}}";

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private Document read(String name, byte[] data) throws IOException {
        return Formats.read(Files.write(folder.resolve(name), data), warnings);
    }

    private CompoundBinaryTag written(Document document, String name) throws IOException {
        Formats.write(Scripts.throughFacetFile(document), folder.resolve(name), warnings);
        return BinaryTagIO.reader().read(folder.resolve(name), BinaryTagIO.Compression.GZIP);
    }

    private static CompoundBinaryTag tag(String text) throws IOException {
        return TagStringIO.tagStringIO().asCompound(text);
    }

    /** Each listed block of a structure, with its state spelled out. */
    private static List<CompoundBinaryTag> blocksOf(CompoundBinaryTag structure) {
        return structure.getList("blocks").stream()
                .map(CompoundBinaryTag.class::cast)
                .map(block -> block.put("state", structure.getList("palette").getCompound(block.getInt("state"))))
                .toList();
    }

    @Test
    void regionsAreObjectsAndAreWrittenBackWithWhatTheyHeld() throws IOException {
        Document document = read("a.litematic", VoxelFiles.litematic());
        assertThat(document.nodes()).extracting(SceneNode::name).containsExactly("Well", "Yard");
        assertThat(Scripts.worldVoxels(document))
                .map(voxel -> voxel.replaceFirst(" .*", ""))
                .containsExactly("0,0,9", "4,0,0", "5,0,0");

        CompoundBinaryTag file = written(Scripts.on(document, "voxel.brush at=-1,0,0 color=#7c7c7c"), "b.litematic");
        CompoundBinaryTag yard = file.getCompound("Regions").getCompound("Yard");
        assertThat(yard.getCompound("Position")).isEqualTo(tag("{x:4,y:0,z:0}"));
        assertThat(yard.getLongArray("BlockStates")).containsExactly(6);
        assertThat(yard.getList("BlockStatePalette").get(2)).isEqualTo(tag(STAIRS));
        assertThat(yard.getList("TileEntities")).containsExactly(tag("{x:1,y:0,z:0,id:chest,Lock:key}"));
        assertThat(yard.getList("Entities")).containsExactly(tag("{id:pig,Pos:[2.5d,0d,0.5d]}"));
        assertThat(file.getCompound("Regions").getCompound("Well").getList("PendingFluidTicks"))
                .containsExactly(tag("{x:1,y:0,z:0,Time:3}"));
        assertThat(file.getCompound("Metadata").getString("Author")).isEqualTo("Ada");
        assertThat(file.getCompound("Metadata").getInt("TotalBlocks")).isEqualTo(4);
        assertThat(file.getInt("MinecraftDataVersion")).isEqualTo(3578);
    }

    @Test
    void objectsThatOverlapShareOneRegionSoThatNoAirCoversBlocks() throws IOException {
        Document document = Scripts.document(Scripts.BLOCK, "node.duplicate");

        assertThat(written(document, "a.litematic").getCompound("Regions").size())
                .isOne();
        assertThat(warnings.all).anyMatch(warning -> warning.contains("2 objects were merged"));
    }

    @Test
    void aStructureKeepsStatesContentsAirAndCellsThatItDoesNotName() throws IOException {
        Document document = read("a.nbt", VoxelFiles.structure());
        CompoundBinaryTag file = written(Scripts.on(document, "voxel.brush at=-2,0,0 color=#7c7c7c"), "b.nbt");

        assertThat(blocksOf(file))
                .containsExactly(
                        tag("{pos:[0,0,0],state:{Name:\"minecraft:stone\"}}"),
                        tag("{pos:[2,0,0],state:" + STAIRS + "}"),
                        tag("{pos:[3,0,0],state:{Name:\"minecraft:chest\"},nbt:{id:chest,Lock:key}}"),
                        tag("{pos:[4,0,0],state:{Name:\"minecraft:air\"}}"));
        assertThat(file.getList("entities")).containsExactly(tag("{pos:[4.5d,0d,0.5d],blockPos:[4,0,0],nbt:{id:pig}}"));
        assertThat(file.getString("author")).isEqualTo("Ada");

        assertThat(blocksOf(written(Scripts.on(document, "voxel.brush at=1,0,0 mode=erase"), "c.nbt")))
                .contains(tag("{pos:[1,0,0],state:{Name:\"minecraft:air\"}}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.schem", "b.litematic"})
    void statesContentsAndEntitiesPassBetweenTheFormats(String between) throws IOException {
        Document document = read("a.nbt", VoxelFiles.structure());
        CompoundBinaryTag before = written(document, "same.nbt");
        written(document, between);
        CompoundBinaryTag after = written(Formats.read(folder.resolve(between), warnings), "c.nbt");

        assertThat(blocksOf(after)).containsAll(blocksOf(before));
        assertThat(after.getList("entities")).isEqualTo(before.getList("entities"));
        assertThat(after.getInt("DataVersion")).isEqualTo(3953);
    }

    @Test
    void oldNumbersAndDataValuesChooseTheBlock() throws IOException {
        // Red wool, air, a birch log that lies down, a spruce slab at the top, and a block of a mod.
        Document document = read("a.schematic", VoxelFiles.mcEdit(35, 14, 0, 0, 17, 6, 126, 9, 256 + 35, 0));

        assertThat(Scripts.worldVoxels(document))
                .containsExactly("5,0,0 #a12723", "7,0,0 #d9d7d2", "8,0,0 #735531", "9,0,0 #808080");
        assertThat(String.join("\n", warnings.all)).contains("before Minecraft 1.13", "grey: number 291");
    }

    @Test
    void everyOldBlockHasAColour() throws IOException {
        read(
                "a.schematic",
                VoxelFiles.mcEdit(IntStream.range(0, 253 * 16)
                        .flatMap(id -> IntStream.of(id / 16, id % 16))
                        .toArray()));

        assertThat(warnings.all).noneMatch(warning -> warning.contains("unknown"));
    }

    @Test
    void anOldStructureNamesItsColoursInProperties() throws IOException {
        Document document = read("a.nbt", VoxelFiles.nbt("""
                {DataVersion:1343,size:[2,1,1],blocks:[{pos:[0,0,0],state:0},{pos:[1,0,0],state:1}],
                palette:[{Name:"minecraft:wool",Properties:{color:silver}},{Name:"minecraft:log",Properties:{variant:birch}}]}"""));

        assertThat(Scripts.worldVoxels(document)).containsExactly("0,0,0 #8e8e87", "1,0,0 #d9d7d2");
    }

    @Test
    void whatCannotBeReadOrWrittenIsRefusedByItsCause() {
        assertThatThrownBy(() -> read("level.nbt", VoxelFiles.nbt("{Data:{Time:1}}")))
                .hasMessageContaining("neither a schematic nor a structure");
        assertThatThrownBy(() -> read(
                        "a.litematic",
                        VoxelFiles.nbt("{Regions:{A:{Size:{x:9999,y:9999,z:9999},BlockStates:[L;1L]}}}")))
                .hasMessageContaining("'A' holds fewer blocks");
        assertThatThrownBy(
                        () -> written(Scripts.document("voxel.box from=0,0,0 to=287,255,255 color=#ff0000"), "b.nbt"))
                .hasMessageContaining("limit of 16,777,216 blocks");
        assertThat(folder.resolve("b.nbt")).doesNotExist();
    }

    @Test
    void theHouseOfTheCorpusComesBackBlockForBlock() throws IOException {
        Path house = Project.corpus("more/test.litematic");
        Document document = Formats.read(house, warnings);
        CompoundBinaryTag before = BinaryTagIO.unlimitedReader().read(house, BinaryTagIO.Compression.GZIP);
        Formats.write(document, folder.resolve("a.litematic"), warnings);
        CompoundBinaryTag after =
                BinaryTagIO.unlimitedReader().read(folder.resolve("a.litematic"), BinaryTagIO.Compression.GZIP);
        UnaryOperator<CompoundBinaryTag> region =
                file -> file.getCompound("Regions").getCompound("house_39");

        assertThat(Summary.of(document).voxels())
                .isEqualTo(before.getCompound("Metadata").getInt("TotalBlocks"));
        assertThat(after.remove("Regions")).isEqualTo(before.remove("Regions"));
        assertThat(List.of("BlockStates", "BlockStatePalette"))
                .allMatch(key -> Objects.equals(
                        region.apply(after).get(key), region.apply(before).get(key)));
        assertThat(region.apply(after).getList("TileEntities"))
                .containsExactlyInAnyOrderElementsOf(region.apply(before).getList("TileEntities"));
    }
}
