package facet.app.ui.sheet;

import facet.app.session.DocumentFiles;
import facet.app.session.Editor;
import facet.model.document.ParamScope;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.look.Engine;
import facet.model.look.EngineParams;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.Property;

/**
 * One heading of a property sheet: some values, and the way to change one.
 *
 * @param path the start of the parameters' paths; empty if they are not the document's
 * @param shown the parameters that get a row
 * @param fileChooser asks for the file of a parameter that names one
 * @param others the values of further things that a change is written to, so that a row can tell when they differ
 */
public record Section(
        String title,
        String path,
        ParamValues values,
        List<Param<?>> shown,
        Writer writer,
        Function<Param<?>, Optional<Path>> fileChooser,
        List<ParamValues> others) {

    public Section(String title, String path, ParamValues values, List<Param<?>> shown, Writer writer) {
        this(title, path, values, shown, writer, param -> Optional.empty(), List.of());
    }

    /** Takes a valid value in its written form. */
    @FunctionalInterface
    public interface Writer {
        void write(Param<?> param, String text, Gesture gesture);

        /** The same, when only one of the value's numbers was changed. Several things each keep their other numbers. */
        default void writeNumber(Param<?> param, int index, String text, Gesture gesture) {
            write(param, text, gesture);
        }

        /** Empty for values that are not the document's. */
        default Optional<RowKeys> keys(Param<?> param) {
            return Optional.empty();
        }

        /** Empty for a value that is only typed. */
        default Optional<NameChoices> offer(Param<?> param) {
            return keys(param).flatMap(keys -> NameChoices.of(keys.editor(), param));
        }
    }

    /** Values of the document. They change through the {@code set} command, and have a row if its engine uses them. */
    public static Section of(Editor editor, ParamScope scope) {
        Schema schema = scope.values().schema();
        List<Param<?>> used = EngineParams.usedBy(editor.document().look().get(Engine.KIND), schema);
        return new Section(schema.title(), scope.path(), scope.values(), used, new Writer() {
            @Override
            public void write(Param<?> param, String text, Gesture gesture) {
                editor.run(Invocation.of(Invocation.SET).with(scope.pathOf(param), text), gesture);
            }

            @Override
            public Optional<RowKeys> keys(Param<?> param) {
                return Optional.of(new RowKeys(editor, scope.pathOf(param), () -> List.of(scope.pathOf(param))));
            }
        });
    }

    /** Values that are not the document's, such as a tool's options or a dialog's. */
    public static Section of(Property<ParamValues> holder) {
        Schema schema = holder.getValue().schema();
        return new Section(
                schema.title(),
                "",
                holder.getValue(),
                schema.params(),
                (param, text, gesture) -> holder.setValue(holder.getValue().withText(param, text)));
    }

    /** Values of the document that take no keys, such as an item's. */
    public static Section unkeyed(Editor editor, String path, ParamValues values) {
        return new Section(
                        values.schema().title(),
                        path,
                        values,
                        values.schema().params(),
                        (param, text, gesture) ->
                                editor.run(Invocation.of(Invocation.SET).with(path + "." + param.key(), text), gesture))
                .offering(param -> NameChoices.of(editor, param));
    }

    /** With names to choose from, for the parameters that the function has some for. Its rows take no keys. */
    public Section offering(Function<Param<?>, Optional<NameChoices>> offers) {
        Writer offering = new Writer() {
            @Override
            public void write(Param<?> param, String text, Gesture gesture) {
                writer.write(param, text, gesture);
            }

            @Override
            public Optional<NameChoices> offer(Param<?> param) {
                return offers.apply(param).or(() -> writer.offer(param));
            }
        };
        return new Section(title, path, values, shown, offering, fileChooser, others);
    }

    public Section only(List<Param<?>> params) {
        return new Section(title, path, values, params, writer, fileChooser, others);
    }

    public Section sharedWith(List<ParamValues> further) {
        return new Section(title, path, values, shown, writer, fileChooser, further);
    }

    /**
     * One of its parameters as a list of names.
     *
     * @param choice has one parameter, whose options are the names
     */
    public <T> Section asChoice(
            Schema choice, Function<ParamValues, String> nameOf, Param<T> param, Function<String, T> valueOf) {
        UnaryOperator<ParamValues> named =
                each -> choice.defaults().withText(choice.params().get(0), nameOf.apply(each));
        return new Section(
                        choice.title(),
                        "",
                        named.apply(values),
                        choice.params(),
                        (changed, name, gesture) ->
                                writer.write(param, param.type().format(valueOf.apply(name)), gesture))
                .sharedWith(others.stream().map(named).toList());
    }

    public Section without(Param<?>... hidden) {
        return only(
                shown.stream().filter(param -> !List.of(hidden).contains(param)).toList());
    }

    public Section choosingFiles(Supplier<Optional<Path>> chooser) {
        return new Section(title, path, values, shown, writer, param -> chooser.get(), others);
    }

    /** Its {@link AssetType} rows each ask for their own kind of file. */
    public Section choosingAssets(DocumentFiles files) {
        return new Section(title, path, values, shown, writer, files::chooseAsset, others);
    }
}
