package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Selection;
import facet.model.format.palette.PaletteFormats;
import facet.model.math.Vec3;
import facet.model.param.FileType;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.PaletteReduction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Commands on the palette. An entry's colour and material are parameters, for {@code set}. */
public final class PaletteCommands {
    /** What swatches can be sorted by. */
    public enum Order {
        HUE,
        LIGHTNESS,
        USES,
        NUMBER
    }

    public static final Param<Integer> FROM =
            Param.required("from", new IntType(1, Palette.MAX_ENTRIES)).help("The entry at one end");
    public static final Param<Integer> TO =
            Param.required("to", new IntType(1, Palette.MAX_ENTRIES)).help("The entry at the other end");
    public static final Param<Integer> STEPS =
            Param.integer("steps", 6, 1, 254).help("How many entries to add between them");
    public static final Param<Order> BY = Param.choice("by", Order.HUE).help("What to sort by");
    public static final Param<Path> FILE =
            Param.required("file", new FileType()).help("A .gpl, .hex, .pal or .png palette");
    public static final Param<Boolean> APPEND = Param.bool("append", false)
            .help("Add the colours after the last entry, instead of recolouring the entries in order");

    private static final Param<Integer> COLORS =
            Param.integer("colors", 16, 1, Palette.MAX_ENTRIES).label("Colours").help("The most entries to keep");

    public static final Command ADD = Command.edit(
            Schema.of("palette.add", "Add palette entry", PaletteEntry.COLOR),
            "Adds a matte entry after the last",
            (document, call) -> document.withPalette(
                    document.palette().plus(List.of(PaletteEntry.of(call.get(PaletteEntry.COLOR))))));

    public static final Command RAMP = Command.edit(
            Schema.of("palette.ramp", "Add ramp", FROM, TO, STEPS),
            "Adds entries whose colours run evenly from one entry's to another's",
            (document, call) -> {
                PaletteEntry first = document.palette().get(call.get(FROM));
                Rgb last = document.palette().get(call.get(TO)).color();
                int steps = call.get(STEPS);
                if (first.color().equals(last)) {
                    throw new FacetException("both ends have the same colour");
                }
                return document.withPalette(document.palette()
                        .plus(IntStream.rangeClosed(1, steps)
                                .mapToObj(step -> first.with(
                                        PaletteEntry.COLOR, first.color().mix(last, step / (steps + 1.0))))
                                .toList()));
            });

    public static final Command SORT = Command.edit(
            Schema.of("palette.sort", "Sort palette", BY),
            "Orders the swatches; entries keep their numbers",
            PaletteCommands::sort);

    public static final Command CLEAN = Command.edit(
            Schema.of("palette.clean", "Remove unused entries"),
            "Removes the entries that no voxel or face uses, and renumbers the rest",
            (document, call) -> reduced(document, Palette.MAX_ENTRIES, call.monitor()));

    public static final Command REDUCE = Command.edit(
            Schema.of("palette.reduce", "Reduce palette", COLORS),
            "Merges similar entries until few enough are left, in every model",
            (document, call) -> reduced(document, call.get(COLORS), call.monitor()));

    public static final Command LOAD = Command.edit(
            Schema.of("palette.load", "Load palette", FILE, APPEND),
            "Takes the colours of a palette file. Entries past its end keep theirs",
            PaletteCommands::load);

    public static final List<Command> ALL = List.of(ADD, RAMP, SORT, CLEAN, REDUCE, LOAD);

    private PaletteCommands() {}

    static Document reduced(Document document, int most, Monitor monitor) {
        Selection selection = document.selection();
        List<VoxelModel> all = Lists.append(
                document.ownModelIds().stream().map(document::model).toList(), selection.covered());
        PaletteReduction reduction = PaletteReduction.of(
                document.palette(),
                EntryUses.ofVoxelsAndFaces(all, document.palette().size()),
                most);
        Map<Integer, VoxelModel> models = new HashMap<>(document.models());
        // A reference's voxels are all entry 1, whatever that is, and no use of it.
        document.ownModelIds()
                .forEach(id -> models.put(id, VoxelEdits.renumber(document.model(id), reduction.renumber(), monitor)));
        return withKeysRenumbered(document, reduction, monitor)
                .withModels(models)
                .withPalette(reduction.palette())
                .withSelection(
                        selection.covering(VoxelEdits.renumber(selection.covered(), reduction.renumber(), monitor)));
    }

    /** An entry that stays keeps its keys. Those of one that is removed, or merged into another, go with it. */
    private static Document withKeysRenumbered(Document document, PaletteReduction reduction, Monitor monitor) {
        Map<String, Optional<String>> scopes = new HashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (int number = 1; number <= document.palette().size(); number++) {
            int to = reduction.renumber().applyAsInt(number);
            boolean stays = to > 0
                    && reduction.palette().get(to).equals(document.palette().get(number))
                    && taken.add(to);
            scopes.put(
                    PaletteEntry.SCHEMA.id() + "." + number,
                    stays ? Optional.of(PaletteEntry.SCHEMA.id() + "." + to) : Optional.empty());
        }
        Set<String> lost = new TreeSet<>();
        Document result = Keyframes.moveScopes(document, scope -> {
            Optional<String> to = scopes.getOrDefault(scope, Optional.of(scope));
            if (to.isEmpty()) {
                lost.add(scope);
            }
            return to;
        });
        if (!lost.isEmpty()) {
            monitor.warn("keys went with the entries that were removed: " + String.join(", ", lost));
        }
        return result;
    }

    private static Document sort(Document document, Call call) {
        Palette palette = document.palette();
        long[] uses = document.entryUses();
        Comparator<Integer> lightFirst = Comparator.comparingDouble(
                number -> -palette.get(number).color().luminance());
        Comparator<Integer> order = switch (call.get(BY)) {
            case HUE ->
                Comparator.<Integer>comparingInt(
                                number -> hueBand(palette.get(number).color()))
                        .thenComparing(lightFirst);
            case LIGHTNESS -> lightFirst;
            case USES -> Comparator.comparingLong(number -> -uses[number]);
            case NUMBER -> Comparator.naturalOrder();
        };
        return document.withPalette(
                palette.inOrder(palette.order().stream().sorted(order).toList()));
    }

    /** Greys first, then twelve bands of hue, so that each band reads as a ramp. */
    private static int hueBand(Rgb color) {
        Vec3 hsv = color.hsv();
        return hsv.y() * hsv.z() < 0.07 ? -1 : (int) Math.round(hsv.x() * 12) % 12;
    }

    private static Document load(Document document, Call call) {
        PaletteFormats.Swatches file = PaletteFormats.read(call.get(FILE));
        List<Rgb> colors = file.colors();
        Palette palette = document.palette();
        int replaced = call.get(APPEND) ? 0 : Math.min(colors.size(), palette.size());
        List<PaletteEntry> entries = new ArrayList<>(palette.entries());
        for (int i = 0; i < replaced; i++) {
            int index = palette.order().get(i) - 1;
            entries.set(index, entries.get(index).with(PaletteEntry.COLOR, colors.get(i)));
        }
        return document.withForeignData(document.foreignData().plus(file.foreign()))
                .withPalette(Palette.of(entries)
                        .inOrder(palette.order())
                        .plus(colors.stream()
                                .skip(replaced)
                                .map(PaletteEntry::of)
                                .toList()));
    }
}
