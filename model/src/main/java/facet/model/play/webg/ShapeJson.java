package facet.model.play.webg;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.primitive.FlatPrimitives;
import facet.model.mesh.primitive.PrimitiveUvs;
import facet.model.mesh.primitive.Primitives;
import facet.model.mesh.primitive.Revolutions;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The {@code type} and {@code args} of a Scene's primitive, to and from a recipe. */
final class ShapeJson {
    /** How many numbers each type takes. But for the boxes, they are the first parameters of its schema. */
    private static final Map<String, Integer> ARGUMENTS = new TreeMap<>(Map.ofEntries(
            Map.entry("cube", 1),
            Map.entry("cuboid", 3),
            Map.entry("mapCube", 1),
            Map.entry("mapCuboid", 3),
            Map.entry("sphere", 3),
            Map.entry("donut", 4),
            Map.entry("cone", 3),
            Map.entry("truncated_cone", 4),
            Map.entry("double_cone", 3),
            Map.entry("prism", 3),
            Map.entry("arrow", 4),
            Map.entry("debugBone", 1)));

    /** The axes that {@code txAxis} 1, 2 and 3 stand for. */
    private static final List<Integer> POLES = List.of(1, 0, 2);

    private static final List<Integer> PROJECTIONS = List.of(2, 0, 1);

    private ShapeJson() {}

    static boolean holds(ParamValues recipe) {
        return ARGUMENTS.containsKey(Primitives.nameOf(recipe));
    }

    /** Empty if the entry has a fault, which is reported. */
    static Optional<ParamValues> read(JsonField entry) {
        JsonField args = entry.get("args");
        return entry.get("type").required().oneOf(ARGUMENTS.keySet()).flatMap(type -> {
            int count = requireNonNull(ARGUMENTS.get(type));
            int given = args.items().size();
            boolean takesOptions = !type.startsWith("map");
            if (!args.expect(
                    given == count || (takesOptions && given == count + 1),
                    "'" + type + "' takes " + Labels.count(count, "number")
                            + (takesOptions ? ", and then perhaps options" : ""))) {
                return Optional.empty();
            }
            return numbers(Primitives.schemaOf(type), args, count)
                    .map(recipe -> OwnValues.apply(entry.get(OwnValues.KEY), withOptions(recipe, args.at(count))))
                    .filter(recipe -> builds(recipe, args));
        });
    }

    /** An entry whose shape is unchanged stays as the file had it. */
    static void write(ParamValues recipe, JsonObject entry, JsonField kept) {
        if (read(kept).equals(Optional.of(recipe))) {
            Stream.of("type", "args", OwnValues.KEY)
                    .filter(key -> kept.get(key).isPresent())
                    .forEach(key -> entry.add(key, kept.get(key).json()));
            return;
        }
        String type = Primitives.nameOf(recipe);
        JsonArray args = new JsonArray();
        if (has(recipe, FlatPrimitives.SIZE)) {
            Vec3 size = recipe.get(FlatPrimitives.SIZE);
            boolean even = size.equals(Vec3.ONE.times(size.x()));
            type = even ? type : type.replace("ube", "uboid");
            args.addAll(even ? JsonPrinter.numbers(size.x()) : JsonPrinter.numbers(size));
        } else {
            recipe.schema()
                    .params()
                    .subList(0, requireNonNull(ARGUMENTS.get(type)))
                    .forEach(param -> args.add(recipe.json(param)));
        }
        JsonObject options = options(
                recipe, kept.get("args").at(Math.max(0, kept.get("args").items().size() - 1)));
        if (!options.isEmpty()) {
            args.add(options);
        }
        entry.addProperty("type", type);
        entry.add("args", args);
        Json.nest(
                entry,
                OwnValues.KEY,
                OwnValues.differences(recipe, read(JsonField.of(entry)).orElseThrow()));
    }

    private static Optional<ParamValues> numbers(Schema schema, JsonField args, int count) {
        ParamValues recipe = schema.defaults();
        boolean sound = true;
        for (int at = 0; at < count; at++) {
            JsonField arg = args.at(at).required();
            Optional<String> text = arg.number().map(NumberType::spell);
            sound &= text.isPresent();
            try {
                if (text.isPresent() && has(recipe, FlatPrimitives.SIZE)) {
                    double edge =
                            FlatPrimitives.SIZE.type().range().orElseThrow().parse(text.get());
                    recipe = recipe.with(
                            FlatPrimitives.SIZE,
                            count == 1
                                    ? Vec3.ONE.times(edge)
                                    : recipe.get(FlatPrimitives.SIZE).with(at, edge));
                } else if (text.isPresent()) {
                    recipe = recipe.withText(schema.params().get(at), text.get());
                }
            } catch (FacetException e) {
                sound = arg.expect(false, FacetException.describe(e));
            }
        }
        return sound ? Optional.of(recipe) : Optional.empty();
    }

    private static ParamValues withOptions(ParamValues recipe, JsonField options) {
        options.isObject();
        if (has(recipe, Revolutions.FLIP_V)) {
            ParamValues flipped = recipe.with(
                    Revolutions.FLIP_V, options.get("flipV").amount().orElse(0.0) != 0);
            return has(recipe, Revolutions.SMOOTH_ANGLE) ? flipped.with(Revolutions.SMOOTH_ANGLE, 180.0) : flipped;
        }
        if (!isMapped(recipe)) {
            return recipe;
        }
        boolean planar = options.get("txMode").integer(0, 1).orElse(0L) == 1;
        int axis = options.get("txAxis").integer(-3, 3).orElse(0L).intValue();
        return recipe.with(PrimitiveUvs.KIND, planar ? PrimitiveUvs.PLANAR : PrimitiveUvs.SPHERICAL)
                .with(
                        PrimitiveUvs.AXIS,
                        Side.of((planar ? PROJECTIONS : POLES).get(Math.max(0, Math.abs(axis) - 1)), axis < 0 ? -1 : 1))
                .with(PrimitiveUvs.SIZE, pair(options, "txScale", PrimitiveUvs.SIZE))
                .with(PrimitiveUvs.OFFSET, pair(options, "txOff", PrimitiveUvs.OFFSET));
    }

    private static List<Double> pair(JsonField options, String stem, Param<List<Double>> param) {
        NumberType range = param.type().range().orElseThrow();
        return Stream.of("U", "V")
                .map(axis -> options.get(stem + axis))
                .map(field -> field.number()
                        .filter(value -> field.expect(range.clamp(value) == value, "must be from " + range.allowed()))
                        .orElse(requireNonNull(param.defaultValue()).get(0)))
                .toList();
    }

    private static JsonObject options(ParamValues recipe, JsonField kept) {
        JsonObject options = kept.without("flipV", "txMode", "txAxis", "txScaleU", "txScaleV", "txOffU", "txOffV");
        if (has(recipe, Revolutions.FLIP_V) && recipe.get(Revolutions.FLIP_V)) {
            options.addProperty("flipV", true);
        }
        if (isMapped(recipe) && recipe.get(PrimitiveUvs.KIND) != PrimitiveUvs.OWN) {
            boolean planar = recipe.get(PrimitiveUvs.KIND) == PrimitiveUvs.PLANAR;
            Side side = recipe.get(PrimitiveUvs.AXIS);
            options.addProperty("txMode", planar ? 1 : 0);
            options.addProperty("txAxis", side.sign() * (1 + (planar ? PROJECTIONS : POLES).indexOf(side.axis())));
            for (int axis = 0; planar && axis < 2; axis++) {
                options.add(
                        "txScale" + "UV".charAt(axis),
                        JsonPrinter.number(recipe.get(PrimitiveUvs.SIZE).get(axis)));
                options.add(
                        "txOff" + "UV".charAt(axis),
                        JsonPrinter.number(recipe.get(PrimitiveUvs.OFFSET).get(axis)));
            }
        }
        return options;
    }

    /** Whether the format gives it no places in the texture of its own. */
    private static boolean isMapped(ParamValues recipe) {
        return Set.of("cube", "debugBone").contains(Primitives.nameOf(recipe));
    }

    private static boolean has(ParamValues recipe, Param<?> param) {
        return recipe.schema().params().contains(param);
    }

    private static boolean builds(ParamValues recipe, JsonField args) {
        try {
            return Primitives.build(recipe, Monitor.NONE).triangleCount() > 0;
        } catch (FacetException e) {
            return args.expect(false, FacetException.describe(e));
        }
    }
}
