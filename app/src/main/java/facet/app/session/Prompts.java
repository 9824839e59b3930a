package facet.app.session;

import facet.model.command.Command;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/** Asks the user something. Each returns at once, and calls back only if the user does not cancel. */
public interface Prompts {
    /** A button, and what it does. */
    record Answer(String label, Runnable action) {}

    /** The first answer is the default; a Cancel button is added. */
    void ask(String title, String question, Answer... answers);

    /** Shows a sheet generated from some of the parameters. */
    void askValues(String title, String help, ParamValues start, List<Param<?>> shown, Consumer<ParamValues> accepted);

    /** The same, for all of the parameters. */
    default void askValues(String title, String help, ParamValues start, Consumer<ParamValues> accepted) {
        askValues(title, help, start, start.schema().params(), accepted);
    }

    /**
     * The same, for values that the viewport shows meanwhile.
     *
     * @param shown hears the values at first and at each change, and then nothing once the form has closed
     */
    default void askBesideViewport(
            String title,
            String help,
            ParamValues start,
            Consumer<Optional<ParamValues>> shown,
            Consumer<ParamValues> accepted) {
        askValues(title, help, start, accepted);
    }

    /**
     * The same, for values that may also be changed from outside, and with a text below them that says what they come to.
     */
    default void askWithSummary(
            String title,
            String help,
            ObjectProperty<ParamValues> values,
            ObservableValue<String> summary,
            Consumer<Optional<ParamValues>> shown,
            Consumer<ParamValues> accepted) {
        askBesideViewport(title, help, values.get(), shown, accepted);
    }

    /** Shows a form for a command, whose fields start at their defaults. */
    default void askValues(Command command, String help, List<Param<?>> fields, Consumer<ParamValues> accepted) {
        askValues(command.label(), help + ".", new Schema(command.id(), command.label(), fields).defaults(), accepted);
    }

    /** Asks for further arguments of a command's line, and hands on the line with them. */
    default void askArguments(Command command, Invocation known, List<Param<?>> fields, Consumer<Invocation> run) {
        askValues(command, command.help(), fields, values -> run.accept(known.withAll(values)));
    }
}
