package facet.model.format.voxel.minecraft;

import static java.util.Objects.requireNonNull;

import facet.model.base.Texts;
import facet.model.param.Rgb;
import facet.model.voxel.palette.PaletteEntry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Minecraft's blocks, to and from palette entries, by the table in {@code blocks.txt}. */
final class Blocks {
    static final String AIR = "minecraft:air";
    static final PaletteEntry UNKNOWN = PaletteEntry.of(new Rgb(0x808080));

    private static final Set<String> EMPTY =
            Set.of("air", "cave_air", "void_air", "structure_void", "barrier", "light");

    private static final Pattern SHAPE = Pattern.compile(
            "_(stairs|slab|wall|fence|fence_gate|door|trapdoor|button|pressure_plate|(wall_)?(hanging_)?sign|pane|carpet|bed|(wall_)?banner|shelf)$");

    /** Patterns and their replacements. They are applied one after another, until a name is one of the table's. */
    private static final List<Map.Entry<Pattern, String>> RULES = Stream.of(
                    Map.entry(
                            "^(waxed|potted|infested|suspicious|petrified|chipped|damaged|trapped|sticky|carved)_", ""),
                    Map.entry("^bamboo_(?!sapling).*", "bamboo_planks"),
                    Map.entry(SHAPE.pattern(), ""),
                    Map.entry("_wall(?=_)|_glazed|_powder$|_(plant|crop|bush)$", ""),
                    Map.entry("^stripped_(.*)_(stem|hyphae|block)$", "$1_planks"),
                    Map.entry("_wood$", "_log"),
                    Map.entry("_hyphae$", "_stem"),
                    Map.entry("^(exposed|weathered|oxidized)_.*", "$1_copper"),
                    Map.entry("^copper_lantern$", "copper_torch"),
                    Map.entry("^(copper_.*|lightning_rod)$", "copper"),
                    Map.entry(
                            "^((polished|smooth|cut|chiseled|cracked|mossy|cobbled|stripped|gilded|reinforced)_)+", ""),
                    Map.entry("_(bricks?|tiles?|pillar|clump|shulker_box|candle)$", ""),
                    Map.entry("^deepslate_(.*_ore)$", "$1"),
                    Map.entry("^dead_.*_coral.*", "dead_tube_coral"),
                    Map.entry("_coral_.*", "_coral"),
                    Map.entry("^soul_.*", "soul_fire"),
                    Map.entry("^(flowering|tall|short|large|muddy|frosted|powder|pointed|moving|calibrated)_", ""),
                    Map.entry(".*(cake|cauldron|amethyst).*", "$1"),
                    Map.entry("^(sculk|piston|tripwire|big_dripleaf)_(vein|catalyst|shrieker|head|hook|stem)$", "$1"),
                    Map.entry("_fungus$", "_roots"),
                    Map.entry("^(attached_)?(pumpkin|melon)_stem$|^mangrove_propagule$|.*_sapling$", "oak_sapling"))
            .map(rule -> Map.entry(Pattern.compile(rule.getKey()), rule.getValue()))
            .toList();

    private static final Map<String, PaletteEntry> ENTRIES = new LinkedHashMap<>();

    /** The first name of each entry. */
    private static final Map<PaletteEntry, String> NAMES = new HashMap<>();

    private static final List<String> CANDIDATES = new ArrayList<>();

    static {
        String heading = "";
        for (String line : table("blocks.txt").toList()) {
            if (line.startsWith("[")) {
                heading = line;
            } else {
                for (String pair : line.split(" ", -1)) {
                    add(pair.split("=", 2), heading);
                }
            }
        }
    }

    private Blocks() {}

    /** The lines of a resource, without comments. */
    static Stream<String> table(String name) {
        try (InputStream in = requireNonNull(Blocks.class.getResourceAsStream(name))) {
            return Texts.decode(in.readAllBytes()).lines().filter(line -> !line.isEmpty() && !line.startsWith("#"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A block state such as {@code minecraft:oak_stairs[facing=east]}, less its properties and Minecraft's prefix. */
    static String nameOf(String state) {
        return state.toLowerCase(Locale.ROOT).replaceFirst("(?s)\\[.*", "").replaceFirst("^minecraft:", "");
    }

    static boolean isEmpty(String name) {
        return EMPTY.contains(name);
    }

    /** Whether it is a stair, a fence or the like, which fills only a part of its cell. */
    static boolean isPartial(String name) {
        return SHAPE.matcher(name).find();
    }

    /** A block that is not listed takes the entry of what it is made of, where its name tells. */
    static Optional<PaletteEntry> entryOf(String name) {
        // No real name is near this long, and the rules would be slow on a huge one.
        String stem = name.substring(0, Math.min(name.length(), 100));
        for (Map.Entry<Pattern, String> rule : RULES) {
            if (listed(stem).isPresent()) {
                break;
            }
            stem = rule.getKey().matcher(stem).replaceFirst(rule.getValue());
        }
        return listed(stem);
    }

    private static Optional<PaletteEntry> listed(String stem) {
        return Stream.of("", "s", "_planks", "_block", "_wool")
                .map(ending -> ENTRIES.get(stem + ending))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The block of this very entry, or else the nearest in colour of those that are glass, lamps or neither, as it is. */
    static String nearest(PaletteEntry entry) {
        return Optional.ofNullable(NAMES.get(entry))
                .orElseGet(() -> Collections.min(
                        CANDIDATES,
                        Comparator.comparingDouble(
                                name -> distance(entry, Objects.requireNonNull(ENTRIES.get(name))))));
    }

    static String stateOf(String name) {
        return "minecraft:" + name + (name.endsWith("_leaves") ? "[persistent=true]" : "");
    }

    private static double distance(PaletteEntry wanted, PaletteEntry block) {
        double distance =
                wanted.color().encoded().minus(block.color().encoded()).length();
        boolean lamp = block.get(PaletteEntry.EMISSION) > 0;
        // There are few lamps, so a glowing entry becomes one only if the colours are close.
        double glow = !lamp ? 0 : wanted.get(PaletteEntry.EMISSION) > 0 ? -0.2 : 10;
        return distance + glow + (wanted.isGlass() == block.isGlass() ? 0 : 10);
    }

    /** @param pair a name, and its colour or the name of the block that it looks like */
    private static void add(String[] pair, String heading) {
        PaletteEntry entry =
                heading.equals("[alike]") ? requireNonNull(ENTRIES.get(pair[1])) : entry(Rgb.parse(pair[1]), heading);
        ENTRIES.put(pair[0], entry);
        NAMES.putIfAbsent(entry, pair[0]);
        if (heading.endsWith(" steady]")) {
            CANDIDATES.add(pair[0]);
        }
    }

    private static PaletteEntry entry(Rgb color, String heading) {
        PaletteEntry matte = PaletteEntry.of(color);
        PaletteEntry polished = matte.with(PaletteEntry.ROUGHNESS, 0.1);
        return switch (heading.replaceAll("\\[| steady|]", "")) {
            case "lamp" -> matte.with(PaletteEntry.EMISSION, 2.0);
            case "clear" -> polished.with(PaletteEntry.TRANSPARENCY, 0.85);
            case "glass" -> polished.with(PaletteEntry.TRANSPARENCY, 0.6);
            case "ice" -> polished.with(PaletteEntry.TRANSPARENCY, 0.4);
            default -> matte;
        };
    }
}
