package facet.app.feature.modelling;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.ui.sheet.MaterialChoice;
import facet.app.ui.sheet.NameChoices;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.viewport.tool.FillChoice;
import facet.app.viewport.tool.ToolBox;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.command.Command;
import facet.model.command.voxel.EntryArgument;
import facet.model.command.voxel.FillArguments;
import facet.model.command.voxel.ModelCommands;
import facet.model.command.voxel.PaletteCommands;
import facet.model.command.voxel.SelectCommands;
import facet.model.command.voxel.ShapeCommands;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.look.Engine;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** The swatches, the chosen entry, and its material. */
public final class PaletteViewModel {
    private final Session session;
    private final Editor editor;
    private final ToolBox tools;
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>();
    private final SheetViewModel material;

    /**
     * @param several the swatches that are chosen together, in order; may be empty
     * @param filled the entries that a tool would fill with
     * @param uses how many voxels and painted faces hold an entry
     */
    public record State(
            Palette palette, int chosen, List<Integer> several, List<Integer> filled, IntToLongFunction uses) {
        public Rgb color() {
            return palette.get(chosen).color();
        }

        /** Such as "Entry 12 · #8d939e · 1,204 uses". */
        public String describe(int entry) {
            long count = uses.applyAsLong(entry);
            return "Entry " + entry + " · " + palette.get(entry).color() + " · "
                    + (count == 0 ? "unused" : Labels.count(count, "use"));
        }
    }

    public PaletteViewModel(Session session, ToolBox tools) {
        this.session = session;
        this.editor = session.editor();
        this.tools = tools;
        refresh();
        editor.documentProperty().addListener((property, before, after) -> {
            if (!before.palette().equals(after.palette()) || !before.models().equals(after.models())) {
                followRenumbering(before.palette(), after.palette());
                refresh();
            }
        });
        tools.chosenEntryProperty().addListener((property, before, after) -> refresh());
        tools.fill().swatchesProperty().addListener((property, before, after) -> refresh());
        tools.fill().optionsProperty().addListener((property, before, after) -> refresh());
        MaterialChoice shaders = new MaterialChoice();
        material = new SheetViewModel(editor.observe(document ->
                        Map.entry(document.shaders(), document.look().get(Engine.KIND)))
                .flatMap(shadersAndEngine -> state.map(now -> {
                    ParamScope entry = ParamPaths.entry(Document.EMPTY.withPalette(now.palette()), now.chosen());
                    Section own = Section.of(editor, entry);
                    return Lists.concat(
                            List.of(own.without(PaletteEntry.SHADER)),
                            shaders.of(shadersAndEngine.getKey(), own, PaletteEntry.SHADER).stream()
                                    .toList());
                })));
    }

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    public SheetViewModel material() {
        return material;
    }

    public void choose(int entry) {
        tools.fill().chooseOne();
        tools.chosenEntryProperty().set(entry);
    }

    /** Chooses a swatch as well as the others, or lets go of it. */
    public void toggle(int entry) {
        tools.fill().toggle(entry);
    }

    /** Chooses a swatch as well, as a drag over it does. */
    public void include(int entry) {
        if (entry != tools.entry() && !state.get().several().contains(entry)) {
            toggle(entry);
        }
    }

    /** The rows of the way in which tools spread several entries. */
    public SheetViewModel fill() {
        ObjectProperty<ParamValues> options = tools.fill().optionsProperty();
        return new SheetViewModel(options.map(
                values -> List.of(Section.of(options).offering(param -> NameChoices.of(editor, param)))));
    }

    public ObservableValue<Boolean> fillsWithPattern() {
        return tools.fill()
                .optionsProperty()
                .map(values -> values.get(FillArguments.FILL) == FillArguments.Kind.PATTERN);
    }

    /** Chooses the entry that many swatches on. */
    public void moveBy(int swatches) {
        List<Integer> order = state.get().palette().order();
        choose(order.get(Math.max(0, Math.min(order.size() - 1, order.indexOf(tools.entry()) + swatches))));
    }

    public void recolor(Rgb color, Gesture gesture) {
        editor.run(
                Invocation.set(
                        ParamPaths.entry(editor.document(), tools.entry()).pathOf(PaletteEntry.COLOR),
                        PaletteEntry.COLOR,
                        color),
                gesture);
    }

    /** Asks how many steps, and adds a ramp from the chosen entry to another. */
    public void rampTo(int entry) {
        Command ramp = PaletteCommands.RAMP;
        session.prompts()
                .askValues(
                        ramp.label(),
                        "Adds colours that run from entry " + tools.entry() + " to entry " + entry + ".",
                        ramp.schema().defaults(),
                        List.of(PaletteCommands.STEPS),
                        values -> editor.run(ramp.line()
                                .with(PaletteCommands.FROM, tools.entry())
                                .with(PaletteCommands.TO, entry)
                                .with(PaletteCommands.STEPS, values.get(PaletteCommands.STEPS))));
    }

    public void selectVoxelsOf(int entry) {
        editor.run(SelectCommands.BY_COLOR
                .line()
                .with(EntryArgument.ENTRY, entry)
                .with(ShapeCommands.FACES, tools.selectsFacesProperty().get()));
    }

    /** Gives the active model's voxels of an entry the chosen one. */
    public void replaceWithChosen(int entry) {
        editor.run(
                ModelCommands.REPLACE.line().with(ModelCommands.OLD, entry).with(EntryArgument.ENTRY, tools.entry()));
    }

    /** When entries are removed or come back, the colour in hand stays the same. */
    private void followRenumbering(Palette before, Palette after) {
        int chosen = Math.min(tools.chosenEntryProperty().get(), before.size());
        if (before.size() != after.size()
                && !(after.has(chosen) && after.get(chosen).equals(before.get(chosen)))) {
            after.find(before.get(chosen)).ifPresent(this::choose);
        }
    }

    private void refresh() {
        FillChoice fill = tools.fill();
        long[] uses = editor.document().entryUses();
        state.set(new State(
                editor.document().palette(),
                tools.entry(),
                fill.swatchesProperty().get(),
                fill.entriesFor(fill.kind()),
                entry -> uses[entry]));
    }
}
