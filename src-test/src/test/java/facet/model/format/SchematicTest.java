package facet.model.format;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.voxel.minecraft.SpongeFormat;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.DoubleBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A schematic that is opened, edited, saved as {@code .facet} and written again. */
class SchematicTest {
    private static final List<String> STATES = List.of(
            "minecraft:oak_stairs[facing=east]",
            "minecraft:oak_stairs[facing=west]",
            "minecraft:chest[facing=south]",
            "factory:boiler",
            "minecraft:barrier",
            "minecraft:air");

    private final Warnings warnings = new Warnings();

    /** The states in a row along x, with something in the chest, a pig, and two biomes. */
    private static CompoundBinaryTag row() {
        CompoundBinaryTag.Builder palette = CompoundBinaryTag.builder();
        STATES.forEach(state -> palette.putInt(state, STATES.indexOf(state)));
        return CompoundBinaryTag.builder()
                .putInt("Version", 2)
                .putInt("DataVersion", 3953)
                .putShort("Width", (short) 6)
                .putShort("Height", (short) 1)
                .putShort("Length", (short) 1)
                .putIntArray("Offset", new int[] {100, 64, -7})
                .put(
                        "Metadata",
                        CompoundBinaryTag.builder()
                                .putString("Author", "Ada")
                                .putInt("WEOffsetX", -2)
                                .putInt("WEOffsetY", 0)
                                .putInt("WEOffsetZ", 0)
                                .build())
                .put("Palette", palette.build())
                .putByteArray("BlockData", new byte[] {0, 1, 2, 3, 4, 5})
                .put("BlockEntities", ListBinaryTag.from(List.of(chest(2))))
                .put("Entities", ListBinaryTag.from(List.of(pig(0.5))))
                .put(
                        "BiomePalette",
                        CompoundBinaryTag.builder()
                                .putInt("plains", 0)
                                .putInt("desert", 1)
                                .build())
                .putByteArray("BiomeData", new byte[] {1, 1, 1, 0, 0, 0})
                .build();
    }

    private static CompoundBinaryTag chest(int x) {
        return CompoundBinaryTag.builder()
                .putString("Id", "chest")
                .putString("Lock", "key")
                .putIntArray("Pos", new int[] {x, 0, 0})
                .build();
    }

    private static CompoundBinaryTag pig(double x) {
        return CompoundBinaryTag.builder()
                .putString("Id", "pig")
                .put(
                        "Pos",
                        ListBinaryTag.from(DoubleStream.of(x, 0, 0)
                                .mapToObj(DoubleBinaryTag::doubleBinaryTag)
                                .toList()))
                .build();
    }

    private static byte[] bytes(CompoundBinaryTag root) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BinaryTagIO.writer().write(root, out, BinaryTagIO.Compression.GZIP);
        return out.toByteArray();
    }

    private CompoundBinaryTag edited(CompoundBinaryTag root, OptionalInt version, String... lines) throws IOException {
        FileFormat format = new SpongeFormat(version);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(
                Scripts.throughFacetFile(Scripts.on(format.read(bytes(root), "a", Monitor.NONE), lines)),
                out,
                warnings);
        return BinaryTagIO.reader().read(new ByteArrayInputStream(out.toByteArray()), BinaryTagIO.Compression.GZIP);
    }

    private static List<String> statesOf(CompoundBinaryTag file) {
        CompoundBinaryTag palette = file.getCompound("Palette");
        Map<Integer, String> byId =
                palette.keySet().stream().collect(Collectors.toMap(palette::getInt, state -> state));
        byte[] ids = file.getByteArray("BlockData");
        return IntStream.range(0, ids.length)
                .mapToObj(i -> requireNonNull(byId.get((int) ids[i])))
                .toList();
    }

    @Test
    void allThatNobodyEditedIsKeptAndFollowsTheBoxAsItGrows() throws IOException {
        CompoundBinaryTag after =
                edited(row(), OptionalInt.empty(), "voxel.brush at=-1,0,0 color=#7c7c7c", "palette.clean");
        assertThat(statesOf(after)).isEqualTo(Lists.concat(List.of("minecraft:stone"), STATES));
        assertThat(after.getList("BlockEntities")).containsExactly(chest(3));
        assertThat(after.getList("Entities")).containsExactly(pig(1.5));
        assertThat(after.getByteArray("BiomeData")).containsExactly(1, 1, 1, 1, 0, 0, 0);
        assertThat(after.getIntArray("Offset")).containsExactly(99, 64, -7);
        assertThat(after.getCompound("Metadata"))
                .isEqualTo(row().getCompound("Metadata").putInt("WEOffsetX", -3));
        assertThat(after.getInt("DataVersion")).isEqualTo(3953);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aPaintedChestLosesItsContents() throws IOException {
        CompoundBinaryTag after = edited(row(), OptionalInt.empty(), "voxel.brush at=2,0,0 mode=paint color=#7c7c7c");
        assertThat(statesOf(after)).isEqualTo(Lists.replace(STATES, 2, "minecraft:stone"));
        assertThat(after.getList("BlockEntities")).isEmpty();
    }

    @Test
    void version3IsWrittenBackAsItselfAndConvertsBothWays() throws IOException {
        CompoundBinaryTag third = edited(edited(row(), OptionalInt.of(3)), OptionalInt.empty());
        CompoundBinaryTag blocks = third.getCompound("Schematic").getCompound("Blocks");
        assertThat(blocks.getList("BlockEntities")
                        .getCompound(0)
                        .getCompound("Data")
                        .getString("Lock"))
                .isEqualTo("key");
        CompoundBinaryTag second = edited(third, OptionalInt.of(2));
        assertThat(statesOf(second)).isEqualTo(STATES);
        assertThat(List.of("BlockEntities", "Entities", "BiomeData", "BiomePalette", "Metadata"))
                .allSatisfy(key -> assertThat(second.get(key)).isEqualTo(row().get(key)));
    }

    @ParameterizedTest
    @CsvSource({
        "ladder, #7d6137",
        "rail, #7e7059",
        "pale_oak_wall_hanging_sign, #e4dad8",
        "bamboo_mosaic_stairs, #c2ae51",
        "waxed_oxidized_copper_grate, #52a385",
        "potted_cherry_sapling, #4d6a28",
        "dead_fire_coral_wall_fan, #827b77",
        "red_shulker_box, #a12723",
        "polished_tuff_wall, #6c6e66",
        "deepslate_copper_ore, #7d7e78",
        "dropper, #7a7979"
    })
    void aBlockHasItsOwnColourOrThatOfItsFamily(String name, String color) throws IOException {
        assertThat(Scripts.worldVoxels(read(name))).containsExactly("-2,0,0 " + color);
    }

    private Document read(String block) throws IOException {
        CompoundBinaryTag one = row().putShort("Width", (short) 1)
                .putByteArray("BlockData", new byte[1])
                .put("Palette", CompoundBinaryTag.empty().putInt("minecraft:" + block, 0));
        return new SpongeFormat(2).read(bytes(one), "a", warnings);
    }
}
