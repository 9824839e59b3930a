package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** How much of each morph target the meshes of a node and those below it show. There is a parameter for each, in order. */
public record Morphs(ParamValues values) implements Component {
    public static final String FIELD = "morphs";

    private static final NumberType WEIGHT = new NumberType(-2, 2, 0.01);
    private static final SchemaCache SCHEMAS = new SchemaCache(names -> new Schema(
            FIELD,
            "Morph targets",
            names.stream()
                    .<Param<?>>map(name ->
                            Param.of(name, WEIGHT, 0.0).help("0 leaves the mesh as it is, and 1 gives it this shape"))
                    .toList()));

    public static final ComponentType TYPE =
            ComponentType.of(FIELD, (node, shared, monitor) -> read(Json.objects(node, FIELD)));

    /** @param names any text; each becomes a word that a path can hold, and that no other is */
    public static Morphs of(List<String> names) {
        Set<String> keys = new LinkedHashSet<>();
        for (String name : names) {
            String word = name.replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
            String key = word.isEmpty() || word.equals(Schema.ENABLED) ? "target" + (keys.size() + 1) : word;
            while (!keys.add(key)) {
                key += "_" + (keys.size() + 1);
            }
        }
        return new Morphs(SCHEMAS.of(List.copyOf(keys)).defaults());
    }

    private static Morphs read(List<JsonObject> targets) {
        return of(targets.stream()
                        .map(target -> Json.text(target.get("name"), "name"))
                        .toList())
                .with(at -> Json.number(targets.get(at).get("weight"), "weight"));
    }

    /** What follows a node's name in the path of a target's weight. A clip's channel has that for its joint. */
    public String pathOf(int target) {
        return FIELD + "." + values.schema().params().get(target).key();
    }

    public List<Double> weights() {
        return values.schema().params().stream()
                .map(param -> (Double) values.get(param))
                .toList();
    }

    /** @param weights by the places of the targets */
    public Morphs with(IntToDoubleFunction weights) {
        ParamValues changed = values;
        List<Param<?>> params = values.schema().params();
        for (int at = 0; at < params.size(); at++) {
            changed = changed.withText(params.get(at), Double.toString(WEIGHT.clamp(weights.applyAsDouble(at))));
        }
        return new Morphs(changed);
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        return List.of(ComponentParams.of(FIELD, values, changed -> node.withComponent(new Morphs(changed))));
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return Json.array(values.schema().params(), param -> {
            JsonObject target = new JsonObject();
            target.addProperty("name", param.key());
            target.addProperty("weight", (Double) values.get(param));
            return target;
        });
    }
}
