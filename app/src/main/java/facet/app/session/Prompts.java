package facet.app.session;

import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.function.Consumer;

/** Asks the user something. Each returns at once, and calls back only if the user does not cancel. */
public interface Prompts {
    /** A button, and what it does. */
    record Answer(String label, Runnable action) {}

    /** The first answer is the default; a Cancel button is added. */
    void ask(String title, String question, Answer... answers);

    /** Shows a sheet generated from some of the parameters. */
    void askValues(String title, String help, ParamValues start, List<Param<?>> shown, Consumer<ParamValues> accepted);
}
