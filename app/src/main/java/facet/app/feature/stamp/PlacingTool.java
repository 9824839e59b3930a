package facet.app.feature.stamp;

import facet.app.viewport.tool.Drag;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolMarks;
import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.command.Command;
import facet.model.command.stamp.Stamping;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A tool that shows what it would set down under the pointer, and does so when the button is let go. */
abstract class PlacingTool extends Tool {
    private final Schema options;

    /** Where it last set something down. Until the pointer moves on, another preview there would hide the result. */
    private @Nullable Pointer placedAt;

    /**
     * @param shown the options that have a field in the bar
     * @param hidden those that the shelf and the keys set
     */
    PlacingTool(
            String id,
            String label,
            String keys,
            String icon,
            String help,
            List<Param<?>> shown,
            List<Param<?>> hidden) {
        super(id, label, keys, icon, help);
        this.options = new Schema("tool." + id, label, Lists.concat(shown, hidden))
                .using(any -> false, hidden.toArray(Param<?>[]::new));
    }

    /** What a press that has not moved yet would do; empty where there is no surface. */
    abstract Optional<PlacingDrag> begin(Context context, Pointer at);

    /** The option that holds what is chosen on the shelf; empty if the tool takes nothing from there. */
    Optional<Param<List<String>>> items() {
        return Optional.empty();
    }

    @Override
    public final Optional<Schema> options() {
        return Optional.of(options);
    }

    @Override
    public final Optional<Drag> press(Context context, Pointer at) {
        return begin(context, at).map(Drag.class::cast);
    }

    @Override
    public final Optional<Drag> hover(Context context, Pointer at) {
        if (placedAt != null && placedAt.distanceTo(at) < PlacingDrag.SLACK) {
            return begin(context, at).map(drag -> new MarksOnly(drag.marks()));
        }
        placedAt = null;
        return press(context, at);
    }

    /** For a tool whose piece follows the pointer. Its options must have {@link Stamping#INTO}. */
    final Optional<PlacingDrag> carrying(
            Context context, Pointer at, BiFunction<PlacingDrag, SurfaceAim, Optional<Invocation>> lineOf) {
        return aimOf(context, optionsIn(context), at).map(aim -> new CarryingDrag(context, at, aim, lineOf));
    }

    private Optional<SurfaceAim> aimOf(Context context, ParamValues values, Pointer at) {
        boolean copies = chosen(values, context.editor().history()).contains(ShelfItem.COPY);
        return SurfaceAim.of(context.snapshot(), at, values.get(Stamping.INTO), !copies);
    }

    /** Those of the chosen items that are still there. */
    final List<ShelfItem> chosen(ParamValues values, History history) {
        return items().map(values::get).orElse(List.of()).stream()
                .map(ShelfItem::parse)
                .filter(item -> item.isIn(history))
                .toList();
    }

    static ParamValues optionsIn(Context context) {
        return context.tools().optionsProperty().get();
    }

    /** Gives some parameters of one set of values what they have in another. */
    static ParamValues copying(List<Param<?>> params, ParamValues source, ParamValues target) {
        ParamValues changed = target;
        for (Param<?> param : params) {
            changed = changed.withText(param, source.text(param));
        }
        return changed;
    }

    /** The line, with the values of those options that its command takes. */
    static Invocation withOptions(Command command, ParamValues values) {
        Invocation line = command.line();
        for (Param<?> option : values.schema().params()) {
            boolean given = command.schema().params().contains(option)
                    && !values.text(option).equals(option.defaultText());
            line = given ? line.with(option.key(), values.text(option)) : line;
        }
        return line;
    }

    private record MarksOnly(ToolMarks marks) implements Drag {
        @Override
        public void moveTo(Pointer pointer) {}
    }

    /** A press of one of these tools. */
    abstract class PlacingDrag implements Drag {
        /** A pointer that has moved fewer pixels than this has not moved. */
        static final double SLACK = 5;

        final Context context;
        private ParamValues values;
        private Pointer last;

        PlacingDrag(Context context, Pointer at) {
            this.context = context;
            this.values = optionsIn(context);
            this.last = at;
        }

        abstract void follow(Pointer pointer);

        /** The tool's options. A key may take up another tool while the button is down, and they then stay as they were. */
        final ParamValues values() {
            values = optionsIn(context).schema().equals(options) ? optionsIn(context) : values;
            return values;
        }

        final List<ShelfItem> chosenItems() {
            return chosen(values(), context.editor().history());
        }

        @Override
        public final void moveTo(Pointer pointer) {
            last = pointer;
            follow(pointer);
        }

        @Override
        public final void release() {
            List<Invocation> lines = result();
            if (lines.isEmpty()) {
                context.editor().runAsStep(label(), document -> {
                    throw new FacetException(label() + ": choose something on the shelf under the picture first");
                });
                return;
            }
            placedAt = last;
            Gesture step = new Gesture();
            lines.forEach(line -> context.editor().run(line, step));
            if (optionsIn(context).schema().equals(options)) {
                context.tools().optionsProperty().set(nextOptions());
            }
        }

        /** The options for the next press, once this one has set something down. */
        ParamValues nextOptions() {
            return values();
        }
    }

    /** A press whose piece follows the pointer from surface to surface. */
    private final class CarryingDrag extends PlacingDrag {
        private final BiFunction<PlacingDrag, SurfaceAim, Optional<Invocation>> lineOf;
        private SurfaceAim aim;

        CarryingDrag(
                Context context,
                Pointer at,
                SurfaceAim aim,
                BiFunction<PlacingDrag, SurfaceAim, Optional<Invocation>> lineOf) {
            super(context, at);
            this.aim = aim;
            this.lineOf = lineOf;
        }

        @Override
        void follow(Pointer pointer) {
            aim = aimOf(context, values(), pointer).orElse(aim);
        }

        @Override
        public List<Invocation> result() {
            return lineOf.apply(this, aim)
                    .map(line -> aim.lines(context.snapshot().document(), line, values().get(Stamping.INTO)))
                    .orElse(List.of());
        }

        @Override
        public ToolMarks marks() {
            return aim.marks(values().get(Stamping.INTO));
        }
    }
}
