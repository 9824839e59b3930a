package facet.model.command;

import facet.model.base.Monitor;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.Optional;

/**
 * One run of a command.
 *
 * @param values the arguments, checked against the command's declaration
 */
public record Call(Invocation line, ParamValues values, Gesture gesture, Monitor monitor) {
    public <T> T get(Param<T> param) {
        return values.get(param);
    }

    public <T> Optional<T> find(Param<T> param) {
        return values.find(param);
    }
}
