package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.voxel.FillArguments;
import facet.model.command.voxel.SculptCommands;
import facet.model.command.voxel.VoxelShapes;
import facet.model.document.PosedScene;
import facet.model.param.NumberType;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.voxel.palette.StarterPalette;
import facet.model.voxel.sculpt.SculptKind;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The tool in hand, its shape and options, and the palette entry that it uses. None of this is undone. */
public final class ToolBox {
    private final Editor editor;
    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tools.ORBIT);
    private final ObjectProperty<ToolShape> shape = new SimpleObjectProperty<>(ToolShape.CELL);
    private final ObjectProperty<ParamValues> options = new SimpleObjectProperty<>(ToolShape.CELL.defaultOptions());
    /** By the shape or the tool that they belong to. */
    private final Map<Object, ParamValues> keptOptions = new HashMap<>();

    private final ObjectProperty<ParamValues> placing = new SimpleObjectProperty<>(TransformOptions.SCHEMA.defaults());
    private final BooleanProperty selectsFaces = new SimpleBooleanProperty();
    private final IntegerProperty chosenEntry = new SimpleIntegerProperty(StarterPalette.FIRST_CHOICE);

    private final FillChoice fill;
    private Object optionsOwner = ToolShape.CELL;
    private int previousEntry = 1;
    private Tool previousTool = Tools.ORBIT;

    public ToolBox(Editor editor) {
        this.editor = editor;
        this.fill = new FillChoice(editor, this::entry);
        chosenEntry.addListener((property, before, after) -> fill.chooseOne());
        shape.subscribe(this::swapOptions);
        tool.subscribe(this::swapOptions);
        chosenEntry.addListener((property, before, after) -> previousEntry = before.intValue());
        tool.addListener((property, before, after) -> previousTool = before);
        editor.onOpen(this::suitNewDocument);
    }

    public ObjectProperty<Tool> toolProperty() {
        return tool;
    }

    public ObjectProperty<ToolShape> shapeProperty() {
        return shape;
    }

    /** Of the tool in hand if it has any, and else of the current shape. Each keeps its own. */
    public ObjectProperty<ParamValues> optionsProperty() {
        return options;
    }

    /** By {@link TransformOptions#SCHEMA}. */
    public ObjectProperty<ParamValues> placingProperty() {
        return placing;
    }

    public BooleanProperty selectsFacesProperty() {
        return selectsFaces;
    }

    /** It may lie past the end of the palette after an undo; {@link #entry} never does. */
    public IntegerProperty chosenEntryProperty() {
        return chosenEntry;
    }

    public FillChoice fill() {
        return fill;
    }

    public int entry() {
        return Math.min(chosenEntry.get(), editor.document().palette().size());
    }

    /** The entry that was chosen before the present one. */
    public int previousEntry() {
        return Math.min(previousEntry, editor.document().palette().size());
    }

    /** Chooses the entry of what a pointer met, unless that is a reference. */
    public void takeEntry(PosedScene.Pick pick) {
        if (!pick.placement().reference()) {
            chosenEntry.set(pick.placement().model().face(pick.cell(), pick.side()));
        }
    }

    public void returnToPreviousTool() {
        tool.set(previousTool);
    }

    /** From another tool, it takes up Select for faces; within Select, it switches between faces and voxels. */
    public void toggleSelectingFaces() {
        selectsFaces.set(tool.get() != Tools.SELECT || !selectsFaces.get());
        tool.set(Tools.SELECT);
    }

    /** Takes up a shape, and a tool that uses one if the tool in hand does not. */
    public void chooseShape(ToolShape chosen) {
        shape.set(chosen);
        if (tool.get().mode().isEmpty()) {
            tool.set(Tools.ADD);
        }
    }

    /** Changes the brush's radius or the shape's depth, whichever the tool in hand has. */
    public void resize(int steps) {
        ParamValues now = options.get();
        Stream.of(VoxelShapes.RADIUS, VoxelShapes.DEPTH)
                .flatMap(size -> now.schema().find(size.key()).stream())
                .findFirst()
                .ifPresent(size -> {
                    NumberType range = size.type().range().orElseThrow();
                    options.set(now.withText(
                            size, NumberType.spell(range.clamp(Double.parseDouble(now.text(size)) + steps))));
                });
    }

    /** Takes up the Sculpt tool with one of its brushes. */
    public void chooseBrush(SculptKind brush) {
        tool.set(Tools.SCULPT);
        options.set(options.get().with(SculptCommands.BRUSH, brush));
    }

    /** Everything that decides what a click would do. */
    public List<ObservableValue<?>> settings() {
        return List.of(
                tool,
                shape,
                options,
                placing,
                selectsFaces,
                chosenEntry,
                fill.optionsProperty(),
                fill.swatchesProperty());
    }

    private void swapOptions() {
        Optional<Schema> own = tool.get().options();
        keptOptions.put(optionsOwner, options.get());
        optionsOwner = own.isPresent() ? tool.get() : shape.get();
        options.set(keptOptions.computeIfAbsent(
                optionsOwner, any -> own.map(Schema::defaults).orElseGet(shape.get()::defaultOptions)));
    }

    /** Starts with the most used entry, so that the material sheet acts on something in view. */
    private void suitNewDocument() {
        fill.chooseOne();
        fill.setKind(FillArguments.Kind.SOLID);
        long[] uses = editor.document().entryUses();
        chosenEntry.set(IntStream.range(1, uses.length)
                .filter(entry -> uses[entry] > 0)
                .boxed()
                .max(Comparator.comparingLong(entry -> uses[entry]))
                .orElse(StarterPalette.FIRST_CHOICE));
        tool.set(editor.document().nodes().isEmpty() ? Tools.ADD : Tools.ORBIT);
    }
}
