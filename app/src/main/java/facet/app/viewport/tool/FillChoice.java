package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.voxel.EntryArgument;
import facet.model.command.voxel.FillArguments;
import facet.model.history.Invocation;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.voxel.palette.Ramps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** The swatches that tools fill with, and the way in which they are spread. */
public final class FillChoice {
    private static final Schema SCHEMA =
            FillArguments.whileInUse(new Schema("fill", "Fill", FillArguments.OPTIONS), any -> true);

    private final Editor editor;
    private final IntSupplier entry;
    private final ObjectProperty<ParamValues> options = new SimpleObjectProperty<>(SCHEMA.defaults());
    private final ReadOnlyObjectWrapper<List<Integer>> swatches = new ReadOnlyObjectWrapper<>(List.of());

    /** @param entry the one that is chosen in the palette */
    FillChoice(Editor editor, IntSupplier entry) {
        this.editor = editor;
        this.entry = entry;
        editor.documentProperty().addListener((property, before, after) -> {
            // Entries were removed, so the numbers may stand for other colours.
            if (after.palette().size() < before.palette().size()) {
                chooseOne();
            }
        });
    }

    public ObjectProperty<ParamValues> optionsProperty() {
        return options;
    }

    /** In the order of choosing; empty unless there are several. */
    public ReadOnlyObjectProperty<List<Integer>> swatchesProperty() {
        return swatches.getReadOnlyProperty();
    }

    /** Adds a swatch to those that are chosen, or takes it out. */
    public void toggle(int swatch) {
        List<Integer> chosen = new ArrayList<>(swatches.get().isEmpty() ? List.of(entry.getAsInt()) : swatches.get());
        if (!chosen.remove(Integer.valueOf(swatch))) {
            chosen.add(swatch);
        }
        if (chosen.size() < 2) {
            chooseOne();
            return;
        }
        swatches.set(List.copyOf(chosen));
        if (kind() == FillArguments.Kind.SOLID || kind() == FillArguments.Kind.PATTERN) {
            setKind(FillArguments.Kind.RANDOM);
        }
    }

    /** Goes back to the one chosen entry, as a solid colour if several were spread. */
    public void chooseOne() {
        if (!swatches.get().isEmpty()) {
            swatches.set(List.of());
            setKind(FillArguments.Kind.SOLID);
        }
    }

    public FillArguments.Kind kind() {
        return options.get().get(FillArguments.FILL);
    }

    public void setKind(FillArguments.Kind kind) {
        options.set(options.get().with(FillArguments.FILL, kind));
    }

    /** Those that a kind of fill spreads: the chosen swatches, or else the chosen entry's neighbours in its ramp. */
    public List<Integer> entriesFor(FillArguments.Kind kind) {
        if (kind == FillArguments.Kind.SOLID || kind == FillArguments.Kind.PATTERN) {
            return List.of(entry.getAsInt());
        }
        if (!swatches.get().isEmpty()) {
            return swatches.get();
        }
        List<Integer> ramp = Ramps.through(editor.document().palette(), entry.getAsInt());
        IntStream steps = switch (kind) {
            case GRADIENT, HEIGHT -> IntStream.of(2, 1, 0, -1, -2);
            case SLOPE -> IntStream.of(0, 1, 2);
            default -> IntStream.of(-1, 0, 1);
        };
        return steps.mapToObj(step -> Ramps.along(ramp, entry.getAsInt(), step))
                .distinct()
                .toList();
    }

    /** The arguments of a command that fills. */
    public Map<String, String> arguments() {
        Invocation line = Invocation.of(SCHEMA.id());
        if (kind() == FillArguments.Kind.SOLID) {
            return line.with(EntryArgument.ENTRY, entry.getAsInt()).arguments();
        }
        return line.with(FillArguments.ENTRIES, entriesFor(kind()))
                .withAll(options.get())
                .arguments();
    }
}
