package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.base.Maps;
import facet.model.mesh.rig.AnimationGraph;
import facet.model.mesh.rig.AnimationGraphJson;
import facet.model.mesh.rig.TransitionCondition;
import facet.model.param.ChoiceType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The patterns, actions and state machine of the model that this node heads. An empty one only marks the head.
 *
 * @param variables what the machine's conditions read
 * @param state the state that is asked for, or empty to leave it to the machine; each key on it enters that state anew
 * @param cycle seconds after which the machine goes on to its next state, or 0
 */
public record AnimationController(AnimationGraph graph, Map<String, Double> variables, String state, double cycle)
        implements Component {
    public static final String FIELD = "machine";
    public static final String VARIABLES = "variables";
    public static final String STATE = "state";
    /** How a choice of state spells that none is asked for. */
    public static final String AUTO = "(auto)";

    public static final NumberType VALUE = new NumberType(-NumberType.OPEN, NumberType.OPEN, 0.1);
    public static final Param<Double> CYCLE = Param.of("cycle", new NumberType(0, 600, 0.1), 0.0)
            .label("Auto-cycle")
            .unit("s")
            .help("Go on to the next state this often; 0 for never");
    public static final AnimationController NONE = new AnimationController(AnimationGraph.NONE, Map.of(), "", 0);

    private static final SchemaCache MACHINES = new SchemaCache(states -> Schema.of(
            FIELD,
            "State machine",
            Param.of(STATE, new ChoiceType<>(Lists.concat(List.of(AUTO), states)), AUTO)
                    .label("Desired state")
                    .help("The state to enter. Each key enters its state at its time"),
            CYCLE));
    private static final SchemaCache VARIABLE_LISTS = new SchemaCache(names -> new Schema(
            VARIABLES,
            "Variables",
            names.stream()
                    .<Param<?>>map(name -> Param.of(name, VALUE, 0.0)
                            .label(name)
                            .help("What the conditions of transitions read as " + name))
                    .toList()));

    public static final ComponentType TYPE =
            ComponentType.of(FIELD, (node, shared, monitor) -> read(Json.child(node, FIELD)));

    public AnimationController {
        variables = Maps.copyOf(variables);
        state = graph.states().containsKey(state) ? state : "";
        for (String name : variables.keySet()) {
            if (!TransitionCondition.isVariable(name)) {
                throw new FacetException("name: '" + name + "' cannot be a variable; use letters, digits and _");
            }
        }
    }

    public static AnimationController of(SceneNode node) {
        return node.component(AnimationController.class).orElse(NONE);
    }

    private static AnimationController read(JsonObject json) {
        Map<String, Double> variables = new LinkedHashMap<>();
        Json.child(json, VARIABLES).asMap().forEach((name, value) -> variables.put(name, VALUE.fromJson(value)));
        return new AnimationController(
                AnimationGraphJson.read(json),
                variables,
                json.has(STATE) ? Json.text(json.get(STATE), STATE) : "",
                json.has(CYCLE.key()) ? CYCLE.type().fromJson(json.get(CYCLE.key())) : 0);
    }

    /** Variables that its conditions newly name start at 0. */
    public AnimationController with(AnimationGraph changed) {
        Map<String, Double> all = new LinkedHashMap<>(variables);
        changed.transitions().forEach(each -> each.condition().variables().forEach(name -> all.putIfAbsent(name, 0.0)));
        return new AnimationController(changed, all, state, cycle);
    }

    public AnimationController withVariables(Map<String, Double> changed) {
        return new AnimationController(graph, changed, state, cycle);
    }

    public AnimationController asking(String wanted) {
        return new AnimationController(graph, variables, wanted, cycle);
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        JsonObject json = AnimationGraphJson.write(graph);
        JsonObject values = new JsonObject();
        variables.forEach(values::addProperty);
        json.add(VARIABLES, values);
        json.addProperty(STATE, state);
        json.addProperty(CYCLE.key(), cycle);
        return json;
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        List<ComponentParams> parts = new ArrayList<>();
        if (!graph.states().isEmpty()) {
            Schema schema = MACHINES.of(List.copyOf(graph.states().keySet()));
            parts.add(ComponentParams.of(
                    FIELD,
                    schema.defaults()
                            .withText(STATE, state.isEmpty() ? AUTO : state)
                            .with(CYCLE, cycle),
                    values -> node.plus(new AnimationController(
                            graph, variables, values.text(schema.param(STATE)), values.get(CYCLE)))));
        }
        if (!variables.isEmpty()) {
            Schema schema = VARIABLE_LISTS.of(List.copyOf(variables.keySet()));
            ParamValues shown = schema.defaults();
            for (Map.Entry<String, Double> variable : variables.entrySet()) {
                shown = shown.withText(variable.getKey(), VALUE.format(variable.getValue()));
            }
            parts.add(ComponentParams.of(VARIABLES, shown, values -> {
                Map<String, Double> changed = new LinkedHashMap<>();
                schema.params().forEach(param -> changed.put(param.key(), (Double) values.get(param)));
                return node.plus(withVariables(changed));
            }));
        }
        return parts;
    }
}
