package facet.model.document;

import com.google.gson.JsonElement;
import facet.model.param.ParamValues;
import java.util.List;

/** A component that is the values of one schema, and so needs no code to be saved, shown, keyed and scripted. */
public interface ParamComponent extends Component {
    ParamValues values();

    @Override
    default JsonElement toJson(SharedItems.Writer shared) {
        return values().toJson();
    }

    @Override
    default List<ComponentParams> params(SceneNode node) {
        return List.of(
                ComponentParams.of(type().id(), values(), changed -> node.withComponent(type().create(changed))));
    }
}
