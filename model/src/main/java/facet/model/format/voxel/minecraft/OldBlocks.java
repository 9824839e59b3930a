package facet.model.format.voxel.minecraft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Today's names for the blocks of Minecraft before 1.13, by the table in {@code old-blocks.txt}. */
final class OldBlocks {
    /** The data version at which blocks lost their numbers and took their present names. */
    private static final int FLATTENING = 1451;

    private static final List<String> DYES = List.of(
            "white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black"
                    .split(" "));

    /** Minecraft Classic has cloth at the numbers from 21. These are the nearest dyes. */
    private static final List<String> CLOTHS = List.of(
            "red orange yellow lime green cyan cyan light_blue blue purple purple magenta pink gray light_gray white"
                    .split(" "));

    private static final int FIRST_CLOTH = 21;

    /** By number, then by data value. */
    private static final Map<Integer, List<String>> NAMES = new HashMap<>();

    /** By the name that a block had. */
    private static final Map<String, List<String>> RENAMED = new HashMap<>();

    static {
        Blocks.table("old-blocks.txt")
                .flatMap(line -> Stream.of(line.split(" ")))
                .forEach(item -> {
                    String[] sides = item.split("=", 2);
                    List<String> names = sides[1].startsWith("*")
                            ? DYES.stream()
                                    .map(dye -> sides[1].replace("*", dye))
                                    .toList()
                            : List.of(sides[1].split(","));
                    String[] keys = sides[0].split(":", 2);
                    NAMES.put(Integer.parseInt(keys[0]), names);
                    if (keys.length > 1) {
                        RENAMED.put(keys[1], names);
                    }
                });
    }

    private OldBlocks() {}

    /** @param dataVersion 0 if the file names none */
    static boolean areIn(int dataVersion) {
        return dataVersion > 0 && dataVersion < FLATTENING;
    }

    static Optional<String> nameOf(int number, int data, boolean classic) {
        if (classic && number >= FIRST_CLOTH && number < FIRST_CLOTH + CLOTHS.size()) {
            return Optional.of(CLOTHS.get(number - FIRST_CLOTH) + "_wool");
        }
        return Optional.ofNullable(NAMES.get(number)).map(names -> {
            // The bits above those that tell the kinds apart say how a block lies, or whether leaves decay.
            int kind = data & (Integer.highestOneBit(2 * names.size() - 1) - 1);
            return names.get(kind < names.size() ? kind : 0);
        });
    }

    /** In structures and litematics a block had a name, and its colour or kind was a property. */
    static String renamed(String name, CompoundBinaryTag properties) {
        List<String> names = RENAMED.getOrDefault(name, List.of(name));
        String kind = properties
                .getString("color", properties.getString("variant", properties.getString("type")))
                .replace("silver", "light_gray")
                .replace("smooth_", "polished_");
        return names.stream()
                .filter(each -> each.equals(kind) || each.startsWith(kind + "_"))
                .findFirst()
                .orElse(names.get(0));
    }
}
