package facet.model.format.voxel.minecraft;

import facet.model.base.FacetException;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.kyori.adventure.nbt.BinaryTag;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.DoubleBinaryTag;
import net.kyori.adventure.nbt.IntBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** Cells, points and block states as the formats spell them in NBT. */
final class Tags {
    private static final List<String> AXES = List.of("x", "y", "z");

    private Tags() {}

    static Stream<CompoundBinaryTag> compounds(ListBinaryTag list) {
        return list.stream().filter(CompoundBinaryTag.class::isInstance).map(CompoundBinaryTag.class::cast);
    }

    static ListBinaryTag list(Stream<? extends BinaryTag> items) {
        return ListBinaryTag.from(items.toList());
    }

    /** From the fields x, y and z. */
    static Cell cell(CompoundBinaryTag fields) {
        return Cell.ofAxes(axis -> fields.getInt(AXES.get(axis)));
    }

    /** From a list or an array of three integers. */
    static Cell cell(CompoundBinaryTag fields, String key) {
        ListBinaryTag list = fields.getList(key);
        int[] array = Arrays.copyOf(fields.getIntArray(key), 3);
        return Cell.ofAxes(axis -> axis < list.size() ? list.getInt(axis) : array[axis]);
    }

    static CompoundBinaryTag withCell(CompoundBinaryTag fields, Cell cell) {
        return fields.putInt("x", cell.x()).putInt("y", cell.y()).putInt("z", cell.z());
    }

    static int[] array(Cell cell) {
        return new int[] {cell.x(), cell.y(), cell.z()};
    }

    static ListBinaryTag integers(Cell cell) {
        return list(Arrays.stream(array(cell)).mapToObj(IntBinaryTag::intBinaryTag));
    }

    /** What is missing or not finite is 0. */
    static Vec3 point(ListBinaryTag list) {
        return Vec3.ofAxes(
                axis -> axis < list.size() && Double.isFinite(list.getDouble(axis)) ? list.getDouble(axis) : 0);
    }

    static ListBinaryTag reals(Vec3 point) {
        return list(IntStream.range(0, 3).mapToObj(axis -> DoubleBinaryTag.doubleBinaryTag(point.get(axis))));
    }

    /** A palette of names and properties, by place in the list. Blocks from before 1.13 take today's names. */
    static Map<Integer, String> states(ListBinaryTag palette, int dataVersion) {
        Map<Integer, String> states = new TreeMap<>();
        compounds(palette).forEach(block -> {
            CompoundBinaryTag properties = block.getCompound("Properties");
            String listed = properties.keySet().stream()
                    .sorted()
                    .map(key -> key + "=" + properties.getString(key))
                    .collect(Collectors.joining(","));
            states.put(
                    states.size(),
                    OldBlocks.areIn(dataVersion)
                            ? OldBlocks.renamed(Blocks.nameOf(block.getString("Name")), properties)
                            : block.getString("Name") + (listed.isEmpty() ? "" : "[" + listed + "]"));
        });
        return states;
    }

    static ListBinaryTag palette(Collection<String> states) {
        return list(states.stream().map(state -> {
            String[] parts = state.split("[\\[,\\]]", -1);
            CompoundBinaryTag.Builder builder = CompoundBinaryTag.builder();
            Stream.of(parts)
                    .skip(1)
                    .map(property -> property.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> builder.putString(pair[0], pair[1]));
            CompoundBinaryTag properties = builder.build();
            CompoundBinaryTag block = CompoundBinaryTag.empty().putString("Name", parts[0]);
            return properties.size() == 0 ? block : block.put("Properties", properties);
        }));
    }

    /** A whole file. One that would be too large to read is refused. */
    static byte[] packed(CompoundBinaryTag root) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes), 1 << 16))) {
            BinaryTagIO.writer().write(root, (DataOutput) out);
            NbtOutline.checkSize(out.size());
        } catch (IOException e) {
            throw new FacetException("a name or a text is too long for the format", e);
        }
        return bytes.toByteArray();
    }

    /** Writes a compound without the zero that ends it, so that more can follow. */
    static void open(String name, CompoundBinaryTag compound, OutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryTagIO.writer().writeNamed(Map.entry(name, compound), bytes);
        NbtOutline.checkSize(bytes.size());
        out.write(bytes.toByteArray(), 0, bytes.size() - 1);
    }
}
