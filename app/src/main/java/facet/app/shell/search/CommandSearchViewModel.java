package facet.app.shell.search;

import facet.app.session.Editor;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.DocumentSheets;
import facet.app.ui.sheet.RowViewModel;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.viewport.tool.ToolBox;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.command.Commands;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.param.Schema;
import facet.render.PictureExport;
import facet.render.frame.ViewMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The command palette: finds actions and settings by their words. It stores no values, and reads the live state. */
public final class CommandSearchViewModel {
    private final Editor editor;
    private final Actions actions;
    private final List<SheetViewModel> sheets;
    private final StringProperty query = new SimpleStringProperty("");

    /** One line of the results. */
    public sealed interface Entry {
        String label();
    }

    /** A button, or a toggle if the action is checked. */
    public record OfAction(String label, Action action) implements Entry {}

    /** A toggle, a stepper or a select, by the parameter's type. */
    public record OfSetting(String label, RowViewModel<?> row) implements Entry {}

    /** What was typed, taken as a line of a script. */
    public record OfLine(String label, Invocation line) implements Entry {}

    public CommandSearchViewModel(Editor editor, Actions actions, ToolBox tools, ObjectProperty<ViewMode> viewMode) {
        this.editor = editor;
        this.actions = actions;
        Schema viewport = Schema.of("viewport", "Viewport", PictureExport.VIEW);
        Section.Writer setView =
                (param, text, gesture) -> viewMode.set(PictureExport.VIEW.type().parse(text));
        this.sheets = List.of(
                SheetViewModel.of(tools.optionsProperty()),
                new SheetViewModel(viewMode.map(mode -> List.of(new Section(
                        viewport.title(),
                        "",
                        viewport.defaults().with(PictureExport.VIEW, mode),
                        viewport.params(),
                        setView)))),
                DocumentSheets.look(editor),
                DocumentSheets.aids(editor));
    }

    public StringProperty queryProperty() {
        return query;
    }

    /** Those whose labels start with the query come first, then other labels, then matches in the help. */
    public List<Entry> results() {
        String words = query.get().strip();
        Stream<Entry> all =
                Stream.concat(actions.all().stream().map(action -> new OfAction(action.label(), action)), settings());
        return Stream.concat(
                        scriptLine(words).stream(),
                        all.filter(entry -> Labels.holdsAll(entry.label() + " " + detail(entry), words))
                                .sorted(Comparator.comparingInt(
                                        entry -> entry.label().regionMatches(true, 0, words, 0, words.length())
                                                ? 0
                                                : Labels.holdsAll(entry.label(), words) ? 1 : 2)))
                .toList();
    }

    /** The short line under a label. */
    public static String detail(Entry entry) {
        if (entry instanceof OfAction found) {
            return found.action().help();
        }
        return entry instanceof OfSetting found ? found.row().param().help() : "Run this line as a command";
    }

    /** Whether the palette stays open after an entry is chosen, as it does for settings. */
    public static boolean staysOpen(Entry entry) {
        return entry instanceof OfSetting;
    }

    /** Runs a button, flips a toggle, or moves a stepper or select on. */
    public void choose(Entry entry) {
        if (entry instanceof OfAction found) {
            found.action().run();
        } else if (entry instanceof OfSetting found) {
            found.row().step(1, new Gesture());
        } else if (entry instanceof OfLine found) {
            editor.run(found.line());
        }
    }

    private Stream<Entry> settings() {
        return sheets.stream()
                .flatMap(sheet -> sheet.groupsProperty().get().stream())
                .flatMap(group -> Stream.concat(
                        group
                                .toggle()
                                .filter(row -> actions.all().stream()
                                        .noneMatch(action -> action.label().equals(group.title())))
                                .map(row -> new OfSetting(group.title(), row))
                                .stream(),
                        group.rows().stream()
                                .filter(RowViewModel::canStep)
                                .map(row -> new OfSetting(
                                        group.title() + ": "
                                                + row.param().label().toLowerCase(Locale.ROOT),
                                        row))));
    }

    private static Optional<Entry> scriptLine(String text) {
        try {
            return Invocation.parse(text)
                    .filter(line -> line.id().contains(".") || !line.arguments().isEmpty())
                    .filter(line -> Commands.all().stream()
                            .anyMatch(command -> command.id().equals(line.id())))
                    .map(line -> new OfLine(text, line));
        } catch (FacetException justWords) {
            return Optional.empty();
        }
    }
}
