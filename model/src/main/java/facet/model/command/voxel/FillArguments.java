package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.aid.Symmetry;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.CellNoise;
import facet.model.math.Folding;
import facet.model.param.IntType;
import facet.model.param.ListType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.fill.Fill;
import facet.model.voxel.fill.Fills;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.Ramps;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The entries that a command was told to fill cells with, and the way to spread them. */
public final class FillArguments {
    /** How several entries are spread over a shape. */
    public enum Kind {
        SOLID,
        RANDOM,
        NOISE,
        GRADIENT,
        HEIGHT,
        SLOPE,
        OCCLUSION,
        PATTERN
    }

    public static final Param<List<Integer>> ENTRIES = Param.optional(
                    "entries", new ListType<>(new IntType(1, Palette.MAX_ENTRIES), ","))
            .help("Several palette entries, in place of one");
    public static final Param<Kind> FILL = Param.choice("fill", Kind.SOLID)
            .help(
                    "How the entries are spread: the first alone, at random, in blotches, across the shape, from the model's foot"
                            + " to its top, from level to steep, or from open to enclosed. A pattern brings its own. Several entries are random unless this is given");
    public static final Param<Integer> SEED =
            Param.integer("seed", 0, 0, 999_999).help("Another number gives another random arrangement");
    public static final Param<Double> DITHER =
            Param.number("dither", 0.5, 0, 1).help("How far neighbouring entries mix; 0 gives sharp borders");
    public static final Param<Integer> GRAIN =
            Param.integer("grain", 4, 1, 64).unit("cells").help("The size of the blotches of noise");
    public static final Param<Axis> ALONG = Param.choice("along", Axis.Y).help("The axis of a gradient");
    public static final Param<List<Integer>> SPAN = Param.optional(
                    "span", new ListType<>(new IntType(-Cell.LIMIT, Cell.LIMIT), ","))
            .help("The layers at which a gradient or a fill by height begins and ends");
    public static final Param<Double> STEEP = Param.number("steep", 60, 5, 90)
            .label("Steep from")
            .unit("°")
            .help("The slope from which the last entry is used");
    public static final Param<String> PATTERN = Param.of("pattern", new ReferenceType(ReferenceType.MODEL), "")
            .help("The object whose voxels a pattern repeats");

    /** Those that a tool's user sets beforehand. */
    public static final List<Param<?>> OPTIONS = List.of(FILL, PATTERN, ALONG, STEEP, GRAIN, DITHER, SEED);

    public static final List<Param<?>> ALL =
            Lists.concat(List.of(EntryArgument.ENTRY, EntryArgument.COLOR, ENTRIES, SPAN), OPTIONS);

    private final Document document;
    private final Call call;
    private final List<Integer> entries;

    private FillArguments(Document document, Call call, List<Integer> entries) {
        this.document = document;
        this.call = call;
        this.entries = entries;
    }

    /** For a call that has {@link #ALL}. */
    static FillArguments of(Document document, Call call) {
        List<Integer> several = call.find(ENTRIES).orElse(List.of());
        if (several.isEmpty()) {
            EntryArgument one = EntryArgument.of(document, call);
            return new FillArguments(one.document(), call, List.of(one.entry()));
        }
        if (call.find(EntryArgument.ENTRY).isPresent()
                || call.find(EntryArgument.COLOR).isPresent()) {
            throw new FacetException("give either 'entries' or one entry or colour, not both");
        }
        several.forEach(document.palette()::check);
        return new FillArguments(document, call, several);
    }

    /** The schema, with a row for each of the {@link #OPTIONS} only while it has an effect. */
    public static Schema whileInUse(Schema schema, Predicate<ParamValues> fills) {
        Map<Param<?>, Set<Kind>> users = Map.of(
                FILL, EnumSet.allOf(Kind.class),
                PATTERN, Set.of(Kind.PATTERN),
                ALONG, Set.of(Kind.GRADIENT),
                STEEP, Set.of(Kind.SLOPE),
                GRAIN, Set.of(Kind.NOISE),
                DITHER, EnumSet.range(Kind.NOISE, Kind.OCCLUSION),
                SEED, Set.of(Kind.RANDOM, Kind.NOISE));
        Schema result = schema;
        for (Map.Entry<Param<?>, Set<Kind>> user : users.entrySet()) {
            result = result.using(
                    values -> fills.test(values) && user.getValue().contains(values.get(FILL)), user.getKey());
        }
        return result;
    }

    /** The document, with any entry that had to be added. */
    Document document() {
        return document;
    }

    int firstEntry() {
        return entries.get(0);
    }

    VoxelModel add(VoxelModel model, Mask cells) {
        return isSolid()
                ? VoxelEdits.add(model, cells, firstEntry(), call.monitor())
                : fill(model, cells.bounds().orElseThrow()).add(model, cells, call.monitor());
    }

    /** The mask holds only voxels of the model. */
    VoxelModel paint(VoxelModel model, Mask cells, boolean ofFaces) {
        if (!isSolid() && !cells.isEmpty()) {
            return fill(model, cells.bounds().orElseThrow()).paint(model, cells, ofFaces, call.monitor());
        }
        return ofFaces
                ? VoxelEdits.paintFaces(model, cells, firstEntry(), call.monitor())
                : VoxelEdits.paint(model, cells, firstEntry(), call.monitor());
    }

    /** Paints some of a model's voxels, with a gradient that runs across all of it. */
    VoxelModel paintAsPartOf(VoxelModel model, Mask cells) {
        return isSolid() || cells.isEmpty()
                ? paint(model, cells, false)
                : fill(model, model.bounds().orElseThrow()).paint(model, cells, false, call.monitor());
    }

    /** Takes each voxel, and its face paint, some steps towards the dark end of its ramp, or of the entries if several were given. */
    VoxelModel shade(VoxelModel model, Mask cells, int steps) {
        Palette palette = document.palette();
        List<Integer> given = entries.stream()
                .sorted(Comparator.comparingDouble(
                        entry -> -palette.get(entry).color().luminance()))
                .toList();
        Map<Integer, Integer> known = new ConcurrentHashMap<>();
        Monitor monitor = call.monitor();
        VoxelModel shaded = VoxelEdits.renumber(
                VoxelEdits.extract(model, cells, monitor),
                present -> known.computeIfAbsent(
                        present,
                        entry -> Ramps.along(given.size() > 1 ? given : Ramps.through(palette, entry), entry, steps)),
                monitor);
        return VoxelEdits.overlay(model, shaded, monitor);
    }

    private boolean isSolid() {
        boolean asked = call.get(FILL) == Kind.SOLID && call.line().arguments().containsKey(FILL.key());
        return asked || (entries.size() == 1 && call.get(FILL) != Kind.PATTERN);
    }

    private Fill fill(VoxelModel model, CellBox shape) {
        Folding folding = Symmetry.folding(document.aids());
        Fills fills = new Fills(entries, new CellNoise(call.get(SEED), folding), call.get(DITHER));

        return switch (call.get(FILL)) {
            case SOLID, RANDOM -> fills.random();
            case NOISE -> fills.blotches(call.get(GRAIN));
            case GRADIENT -> {
                int axis = call.get(ALONG).index();
                List<Integer> span = span(folding.apply(shape), axis);
                yield fills.gradient(axis, span.get(0), span.get(1));
            }
            case HEIGHT -> {
                List<Integer> span =
                        span(folding.apply(model.bounds().map(shape::union).orElse(shape)), 1);
                yield fills.height(span.get(0), span.get(1));
            }
            case SLOPE -> fills.slope(call.get(STEEP));
            case OCCLUSION -> fills.occlusion();
            case PATTERN -> Fills.pattern(pattern(), folding);
        };
    }

    private List<Integer> span(CellBox otherwise, int axis) {
        List<Integer> span = call.find(SPAN)
                .orElse(List.of(otherwise.min().get(axis), otherwise.max().get(axis)));
        if (span.size() != 2) {
            throw new FacetException("span: expected two layers, as in 0,15");
        }
        return span;
    }

    private VoxelModel pattern() {
        if (call.get(PATTERN).isBlank()) {
            throw new FacetException("choose the object that the pattern repeats");
        }
        SceneNode node = NodeNames.find(document, call.get(PATTERN));
        return node.voxels()
                .map(voxels -> document.model(voxels.model()))
                .filter(model -> !model.isEmpty() && !node.isReference())
                .orElseThrow(() -> new FacetException("'" + node.name() + "' has no coloured voxels to repeat"));
    }
}
