package facet.model.command;

import facet.model.base.Lists;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;

/** Lets a command take any parameter of the thing that it makes. */
public final class Arguments {
    private Arguments() {}

    /** A command's own parameters, and then those of a schema, each of which may be left out. */
    public static Schema schema(String id, String title, List<Param<?>> own, Schema made) {
        return new Schema(
                id,
                title,
                Lists.concat(
                        own,
                        made.params().stream()
                                .<Param<?>>map(param ->
                                        param.asOptional().label(param.label()).unit(param.unit()))
                                .toList()));
    }

    /** The values, with those that the line gave in their place. */
    public static ParamValues over(ParamValues start, Call call) {
        ParamValues values = start;
        for (Param<?> param : start.schema().params()) {
            String text = call.line().arguments().get(param.key());
            values = text == null ? values : values.withText(param, text);
        }
        return values;
    }
}
