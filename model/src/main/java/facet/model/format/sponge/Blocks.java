package facet.model.format.sponge;

import facet.model.palette.PaletteEntry;
import facet.model.param.Rgb;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Facet's own table of Minecraft blocks and the colours that stand for them. No two have the same entry. */
final class Blocks {
    static final String AIR = "minecraft:air";
    static final PaletteEntry UNKNOWN = PaletteEntry.of(new Rgb(0x808080));

    private static final Set<String> EMPTY =
            Set.of("air", "cave_air", "void_air", "structure_void", "barrier", "light");

    /** Whole blocks that stay put, which any colour may become. */
    private static final String STEADY = """
            stone 7c7c7c, cobblestone 777674, mossy_cobblestone 6c775e, smooth_stone a0a0a0, stone_bricks 797a7b,
            granite 966856, diorite bdbdbe, andesite 88898a, deepslate 505053, tuff 6c6e66, calcite e0e1dc,
            blackstone 2b252a, basalt 4a494f, obsidian 100b1a, bricks 976254, nether_bricks 2d161b, netherrack 622727,
            red_nether_bricks 46080a, end_stone dbdf9f, purpur_block aa7eaa, prismarine 639c96, dark_prismarine 345c4c,
            sandstone d9cc9c, red_sandstone b6621f, quartz_block ece6df, clay a1a7b4, terracotta 985e44,
            coarse_dirt 78563c, snow_block f9fdfd, packed_ice 8eb4fa, blue_ice 74a8fc, bone_block e4e0ce,
            moss_block 596e2d, hay_block a78c0e, pumpkin c47319, melon 6f911f, honeycomb_block e5951e, sponge c4c14b,
            coal_block 111010, iron_block dcdcdc, gold_block f6d13e, diamond_block 63ede3, emerald_block 2bcb58,
            lapis_block 1f438d, netherite_block 433e40, amethyst_block 8662bf, waxed_copper_block c06c50,
            oak_planks a3834f, spruce_planks 735531, birch_planks c1b07a, jungle_planks a17351, acacia_planks a95b33,
            dark_oak_planks 432c15, crimson_planks 663147, warped_planks 2c6964, oak_log 6e5633, spruce_log 3b2611,
            birch_log d9d7d2, jungle_log 564419, acacia_log 686157, dark_oak_log 3d2f1b""";

    /** Those that fall, flow, spread, decay or are newer than the written files. Only their own entry becomes one. */
    private static final String OTHERS = """
            dirt 876043, grass_block 6fa543, podzol 5c4018, mycelium 706365, dirt_path 957a41, farmland 6b4526,
            sand dcd0a3, red_sand bf6721, gravel 847f7e, soul_sand 523e33, soul_soil 4c3a2f, bedrock 555555,
            snow f4fafa, redstone_block b01905, copper_block c16b4f, bookshelf 765f3c, crafting_table 81603a,
            chest a2742c, furnace 6f6f6e, cactus 568029, coal_ore 6a6a69, iron_ore 89817b, gold_ore 91866b,
            diamond_ore 798e8d, oak_leaves 48842a, spruce_leaves 3d5e3d, birch_leaves 6a8c46, jungle_leaves 40901f,
            acacia_leaves 6c8428, dark_oak_leaves 3a7420, mud 3c393d, mud_bricks 896850, mangrove_planks 763631,
            cherry_planks e3b3ad, bamboo_planks c2ae51, cherry_leaves e6adc2, grass 5f9a3a, short_grass 609b3b,
            tall_grass 5c9638, fern 568c3c, vine 3f7524, poppy c42a26, dandelion f2d53c, iron_bars 898b88""";

    private static final String LAMPS = "glowstone f0c878, sea_lantern c4dcd4, shroomlight f19347, magma_block 8f3f20";

    /** For each dye: its concrete, its wool and its terracotta. */
    private static final String DYES = """
            white d0d6d7 eaeded d2b3a2, orange e16101 f17614 a25426, magenta aa319f be45b4 96586d,
            light_blue 2489c7 3bafd9 726d8a, yellow f1b015 f9c628 ba8523, lime 5ea919 70b91a 687635,
            pink d6658f ee8dac a24e4f, gray 373a3e 3f4448 3a2a24, light_gray 7d7d73 8e8e87 876b62,
            cyan 157788 158a91 575b5b, purple 64209c 7a2aad 764656, blue 2d2f8f 35399d 4a3c5b,
            brown 603c20 724829 4d3324, green 495b24 556e1c 4c532a, red 8e2121 a12723 8f3d2f,
            black 080a0f 15151a 251710""";

    private static final Pattern FINISH =
            Pattern.compile("^(polished|smooth|cut|chiseled|cracked|mossy|cobbled|stripped|waxed|infested)_");
    private static final Pattern SHAPE = Pattern.compile(
            "_(stairs|slab|wall|fence|fence_gate|door|trapdoor|button|pressure_plate|sign|wall_sign|pane|carpet|bed|banner|wall_banner)$");

    private static final Map<String, PaletteEntry> ENTRIES = new LinkedHashMap<>();
    private static final List<String> CANDIDATES = new ArrayList<>();

    static {
        rows(STEADY).forEach(row -> add(row[0], matte(row[1]), true));
        rows(OTHERS).forEach(row -> add(row[0], matte(row[1]), false));
        rows(LAMPS).forEach(row -> add(row[0], lamp(row[1]), true));
        rows(DYES).forEach(row -> {
            add(row[0] + "_concrete", matte(row[1]), true);
            add(row[0] + "_wool", matte(row[2]), true);
            add(row[0] + "_terracotta", matte(row[3]), true);
            add(row[0] + "_stained_glass", glass(row[2], 0.6), true);
        });
        add("glass", glass("dcecf0", 0.85), true);
        add("ice", glass("92b8fe", 0.4), false);
        add("water", glass("3f76e4", 0.6), false);
        add("lava", lamp("d85a12"), false);
        add("torch", lamp("ffd070"), false);
        add("wall_torch", lamp("ffd071"), false);
        add("lantern", lamp("f8b858"), false);
    }

    private Blocks() {}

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
        String stuff = SHAPE.matcher(name)
                .replaceFirst("")
                .replaceFirst("_wood$", "_log")
                .replaceFirst("_powder$", "")
                .replace("_glazed", "");
        return Stream.of(
                        name,
                        stuff,
                        FINISH.matcher(stuff).replaceFirst(""),
                        FINISH.matcher(stuff).replaceFirst("").replaceFirst("_(bricks?|tiles?|pillar)$", ""))
                .flatMap(
                        stem -> Stream.of("", "s", "_planks", "_block", "_wool").map(ending -> stem + ending))
                .map(ENTRIES::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The block of this very entry, or else the nearest in colour of those that are glass, lamps or neither, as it is. */
    static String nearest(PaletteEntry entry) {
        return ENTRIES.entrySet().stream()
                .filter(block -> block.getValue().color().equals(entry.color())
                        && block.getValue().equals(entry))
                .map(Map.Entry::getKey)
                .findFirst()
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

    private static Stream<String[]> rows(String table) {
        return Pattern.compile(",\\s*").splitAsStream(table).map(row -> row.split(" "));
    }

    private static void add(String name, PaletteEntry entry, boolean candidate) {
        ENTRIES.put(name, entry);
        if (candidate) {
            CANDIDATES.add(name);
        }
    }

    private static PaletteEntry matte(String color) {
        return PaletteEntry.of(Rgb.parse(color));
    }

    private static PaletteEntry lamp(String color) {
        return matte(color).with(PaletteEntry.EMISSION, 2.0);
    }

    private static PaletteEntry glass(String color, double transparency) {
        return matte(color).with(PaletteEntry.TRANSPARENCY, transparency).with(PaletteEntry.ROUGHNESS, 0.1);
    }
}
