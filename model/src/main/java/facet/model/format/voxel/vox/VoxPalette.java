package facet.model.format.voxel.vox;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.param.Rgb;
import facet.model.voxel.EntryUses;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.PaletteReduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** MagicaVoxel's 255 colours and their materials, to and from palette entries. */
final class VoxPalette {
    static final int SIZE = 255;

    private VoxPalette() {}

    /** What a file without colours uses: a 6×6×6 cube less black, then ramps of red, green, blue and grey. */
    private static List<Rgb> defaultColors() {
        List<Rgb> colors = new ArrayList<>();
        for (int i = 0; i < 215; i++) {
            colors.add(Rgb.of(255 - 51 * (i / 36), 255 - 51 * (i / 6 % 6), 255 - 51 * (i % 6)));
        }
        for (int channels : new int[] {0x010000, 0x000100, 0x000001, 0x010101}) {
            for (int level = 14; level > 0; level--) {
                if (level % 3 != 0) {
                    colors.add(new Rgb(level * 17 * channels));
                }
            }
        }
        return colors;
    }

    static Palette read(VoxSource source) {
        Map<Integer, VoxChunk> materials = materials(source);
        int[] rgba = rgba(source);
        return Palette.of(IntStream.rangeClosed(1, SIZE)
                        .mapToObj(number -> VoxMaterials.entry(
                                new Rgb(Integer.reverseBytes(rgba[number - 1]) >>> 8), fields(materials.get(number))))
                        .toList())
                .inOrder(source.all("IMAP")
                        .map(chunk -> chunk.content().toArray())
                        .flatMap(order -> IntStream.range(0, order.length).mapToObj(i -> order[i] & 0xff))
                        .toList());
    }

    /** The document's palette in 255 entries. Games read meaning into the numbers, so those in use stay if they can. */
    static PaletteReduction fit(Document document, VoxSource source, Monitor monitor) {
        Palette palette = document.palette();
        if (palette.size() <= SIZE) {
            return new PaletteReduction(palette, number -> number);
        }
        long[] uses = EntryUses.ofVoxels(
                document.ownModelIds().stream().map(document::model).toList(), palette.size());
        long used = Arrays.stream(uses).filter(count -> count > 0).count();
        if (used <= SIZE) {
            monitor.warn("the format holds 255 colours, so some that no voxel uses were left out");
        } else {
            monitor.warn("the format holds 255 colours, so the " + used + " in use were reduced to similar ones");
        }
        return used > SIZE && source.equals(VoxSource.NONE)
                ? PaletteReduction.of(palette, uses, SIZE)
                : PaletteReduction.keepingNumbers(palette, uses, SIZE);
    }

    static List<VoxChunk> write(Palette palette, VoxSource source) {
        Palette before = read(source);
        int[] rgba = rgba(source);
        byte[] order = new byte[SIZE + 1];
        for (int i = 0; i < SIZE; i++) {
            Rgb color = palette.has(i + 1) ? palette.get(i + 1).color() : new Rgb(0);
            if (!color.equals(before.get(i + 1).color())) {
                rgba[i] = word(color);
            }
            order[i] = (byte) (i < palette.size() ? palette.order().get(i) : i + 1);
        }
        List<VoxChunk> chunks = new ArrayList<>(List.of(VoxChunk.of("RGBA", new VoxOutput().integers(rgba))));
        if (palette.order().equals(before.order().subList(0, palette.size()))) {
            source.all("IMAP").forEach(chunks::add);
        } else {
            chunks.add(VoxChunk.of("IMAP", new VoxOutput().raw(order)));
        }
        Map<Integer, VoxChunk> kept = materials(source);
        Map<Integer, VoxChunk> materials = new TreeMap<>(kept);
        for (int number = 1; number <= palette.size(); number++) {
            PaletteEntry entry =
                    palette.get(number).with(PaletteEntry.SHADER, "").inEffect();
            // Cleaning a palette renumbers it, so an entry that is not the file's at its number is looked for.
            int origin = entry.equals(before.get(number))
                    ? number
                    : before.find(entry).orElse(number);
            Map<String, String> fields = VoxMaterials.fields(entry, fields(kept.get(origin)));
            if (!fields.equals(fields(kept.get(number)))) {
                materials.put(
                        number,
                        VoxChunk.of("MATL", new VoxOutput().integers(number).attributes(fields)));
            }
        }
        chunks.addAll(materials.values());
        return chunks;
    }

    /** The 256 words of {@code RGBA}. Teardown leaves out the last, which no voxel can use. */
    private static int[] rgba(VoxSource source) {
        int[] words = Arrays.copyOf(
                defaultColors().stream().mapToInt(VoxPalette::word).toArray(), SIZE + 1);
        source.all("RGBA")
                .map(VoxChunk::input)
                .forEach(in -> Arrays.setAll(words, i -> i < SIZE || in.hasMore() ? in.integer() : 0));
        return words;
    }

    private static int word(Rgb color) {
        return Integer.reverseBytes(color.packed() << 8 | 0xff);
    }

    private static Map<Integer, VoxChunk> materials(VoxSource source) {
        Map<Integer, VoxChunk> byNumber = new HashMap<>();
        source.all("MATL", "MATT").forEach(chunk -> byNumber.put(chunk.id(), chunk));
        return byNumber;
    }

    private static Map<String, String> fields(@Nullable VoxChunk material) {
        if (material == null) {
            return Map.of();
        }
        return material.tag().equals("MATL") ? material.attributes() : VoxMaterials.oldMaterial(material.input());
    }
}
