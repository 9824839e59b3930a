package facet.app.viewport;

import facet.app.session.Editor;
import facet.model.document.Document;
import facet.model.document.aid.Slice;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.ParamGroups;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** The slice plane, as a switch and a slider across the active model. */
public final class SliceViewModel {
    private final Editor editor;

    /** The layers that the active model spans along the slice's axis, and the last one showing. */
    public record Span(int first, int last, int layer) {}

    public SliceViewModel(Editor editor) {
        this.editor = editor;
    }

    /** Empty while the slice is off. */
    public ObservableValue<Optional<Span>> spanProperty() {
        return editor.observe(
                document -> Optional.of(span()).filter(span -> document.aids().get(Slice.ENABLED)));
    }

    /** A plane that would hide nothing, or all, starts through the middle instead. */
    public void toggle() {
        ParamGroups aids = editor.document().aids();
        Span span = span();
        boolean on = !aids.get(Slice.ENABLED);
        Invocation line = Invocation.set(aids.path(Slice.ENABLED), Slice.ENABLED, on);
        boolean cuts = span.layer() > span.first()
                && span.layer() < span.last()
                && span.layer() != Slice.SCHEMA.defaults().get(Slice.LAYER);
        editor.run(
                on && !cuts
                        ? line.with(
                                aids.path(Slice.LAYER), Integer.toString(Math.floorDiv(span.first() + span.last(), 2)))
                        : line);
    }

    public void step(int layers) {
        moveTo(span().layer() + layers, new Gesture());
    }

    public void moveTo(int layer, Gesture gesture) {
        editor.run(Invocation.set(editor.document().aids().path(Slice.LAYER), Slice.LAYER, layer), gesture);
    }

    private Span span() {
        Document document = editor.document();
        int axis = document.aids().get(Slice.SIDE).axis();
        CellBox box = document.activeModel().bounds().orElse(CellBox.around(Cell.ORIGIN, 0));
        return new Span(
                box.min().get(axis), box.max().get(axis), document.aids().get(Slice.LAYER));
    }
}
