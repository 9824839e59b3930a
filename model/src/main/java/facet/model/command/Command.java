package facet.model.command;

import facet.model.base.FacetException;
import facet.model.document.Document;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.plugin.Extension;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Something that menus, shortcuts, tools and scripts can do. Running one has no effect but its result, so it may be
 * run on any thread, abandoned, or run again.
 *
 * @param schema its id, label and parameters
 * @param menu where the editor offers it with a form for its parameters, such as {@code Model}. Empty for one that has an
 *     action of its own, or none
 */
public record Command(Schema schema, String help, BiFunction<History, Call, History> action, boolean slow, String menu)
        implements Extension {
    public Command(Schema schema, String help, BiFunction<History, Call, History> action) {
        this(schema, help, action, false, "");
    }

    /** A command that changes the document, as one undo step. */
    public static Command edit(Schema schema, String help, BiFunction<Document, Call, Document> edit) {
        return edit(schema, help, call -> schema.title(), edit);
    }

    /** @param label names the undo step */
    public static Command edit(
            Schema schema, String help, Function<Call, String> label, BiFunction<Document, Call, Document> edit) {
        return new Command(
                schema,
                help,
                (history, call) -> history.record(
                        label.apply(call), edit.apply(history.document(), call), call.line(), call.gesture()));
    }

    public Command menu(String path) {
        return new Command(schema, help, action, slow, path);
    }

    /** For one that waits for the disk although none of its parameters names a file. */
    public Command waiting() {
        return new Command(schema, help, action, true, menu);
    }

    @Override
    public String id() {
        return schema.id();
    }

    public String label() {
        return schema.title();
    }

    /** A line that runs this command, to which arguments can be added. */
    public Invocation line() {
        return Invocation.of(id());
    }

    /** Whether any of its parameters names a file. */
    public boolean readsFiles() {
        return schema.params().stream().anyMatch(param -> param.type() instanceof FileType);
    }

    /** Checks a line's arguments. Those of {@code set} are paths, which only a document can check. */
    public ParamValues parse(Invocation line) {
        if (id().equals(Invocation.SET)) {
            return schema.defaults();
        }
        ParamValues values = schema.defaults().withArguments(line.arguments());
        for (Param<?> param : schema.params()) {
            if (param.required() && values.find(param).isEmpty()) {
                throw new FacetException("'" + param.key() + "' is missing");
            }
        }
        return values;
    }
}
