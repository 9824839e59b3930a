package facet.app.viewport;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.viewport.tool.Drag;
import facet.app.viewport.tool.FaceTarget;
import facet.app.viewport.tool.GizmoDrag;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ToolMarks;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.command.voxel.BrushMode;
import facet.model.history.Invocation;
import facet.render.frame.EditorOverlays;
import facet.render.frame.ViewMode;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Turns the pointer into camera moves, previews and commands, and says what it is about to do. */
public final class PointerViewModel {
    /** A press and release within this many pixels is a click. */
    private static final double CLICK_SLACK = 4;

    /** Which button was pressed. */
    public enum Button {
        TOOL,
        CAMERA,
        PAN
    }

    private final Editor editor;
    private final ToolBox tools;
    private final ViewportViewModel viewport;
    private final Previews previews;
    private final ObjectHandling objects;
    private final ReadOnlyStringWrapper hint = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper place = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<Handles> handles = new ReadOnlyObjectWrapper<>();
    private Optional<Pointer> pointer = Optional.empty();
    private List<Invocation> resultLines = List.of();
    private @Nullable Press press;

    /** A button that is down. */
    private static final class Press {
        final Pointer at;
        final Drag drag;
        final Runnable onClick;
        boolean moved;

        Press(Pointer at, Drag drag, Runnable onClick) {
            this.at = at;
            this.drag = drag;
            this.onClick = onClick;
        }
    }

    public PointerViewModel(Session session, ToolBox tools, ViewportViewModel viewport) {
        this.editor = session.editor();
        this.tools = tools;
        this.viewport = viewport;
        this.objects = new ObjectHandling(editor, tools, viewport);
        this.previews = new Previews(session.threads(), this::showMarks);
        viewport.results()
                .documentProperty()
                .subscribe(() -> showMarks(viewport.overlaysProperty().get()));
        viewport.snapshotProperty().addListener((property, before, after) -> refresh());
        viewport.pilot().cameraProperty().addListener((property, before, after) -> refresh());
        tools.settings().forEach(setting -> setting.addListener((property, before, after) -> refresh()));
        viewport.marksLightsProperty().addListener((property, before, after) -> refresh());
        tools.toolProperty().addListener((property, before, after) -> {
            if (before == Tools.FOCUS && viewport.viewModeProperty().get() == ViewMode.FOCUS) {
                viewport.viewModeProperty().set(ViewMode.FINAL);
            }
        });
        editor.onOpen(this::cancel);
        refresh();
    }

    /** What the tool will do, and how. */
    public ReadOnlyStringProperty hintProperty() {
        return hint.getReadOnlyProperty();
    }

    /** The cell under the pointer, and the size of the drag. */
    public ReadOnlyStringProperty placeProperty() {
        return place.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Handles> handlesProperty() {
        return handles.getReadOnlyProperty();
    }

    /** Where the pointer is, while it is over the picture. */
    public Optional<Pointer> pointer() {
        return pointer;
    }

    public void press(Pointer at, Button button) {
        if (press != null) {
            return;
        }
        pointer = Optional.of(at);
        Press begun = begin(at, button);
        press = begun;
        viewport.setStroking(begun.drag.editsVoxels());
        begun.drag.moveTo(at);
        refresh();
    }

    public void move(Pointer to) {
        pointer = Optional.of(to);
        Press held = press;
        if (held != null) {
            held.moved |= to.distanceTo(held.at) > CLICK_SLACK;
            if (held.moved || held.drag.editsVoxels()) {
                held.drag.see(viewport.snapshot());

                held.drag.moveTo(to);
            }
        }
        refresh();
    }

    public void release() {
        Press held = letGo();
        if (held != null) {
            held.drag.release();
            if (!held.moved) {
                held.onClick.run();
            }
        }
        refresh();
    }

    /** Abandons the drag in progress. Returns whether there was one. */
    public boolean cancel() {
        Press held = letGo();
        if (held != null) {
            held.drag.cancel();
        }
        refresh();
        return held != null;
    }

    public void leave() {
        pointer = Optional.empty();
        refresh();
    }

    /** Changes the depth of the shape being dragged. Returns false if no tool is pressed. */
    public boolean deepen(int layers) {
        Press held = press;
        if (held == null || !held.drag.editsVoxels()) {
            return false;
        }
        held.drag.deepen(layers);
        refresh();
        return true;
    }

    /** Scales the distance by a factor. The point under the pointer stays under it. */
    public void zoom(Pointer at, double factor) {
        viewport.zoomAt(at, factor);
    }

    /** Orbits, or with Shift pans, as a drag by these many pixels would: for two fingers and for arrow keys. */
    public void slide(double right, double down, boolean pan) {
        CameraDrag.apply(viewport, pan ? CameraDrag.Kind.PAN : CameraDrag.Kind.ORBIT, right, down);
    }

    /** The selection would hide what a tool or a form does within it. */
    private void showMarks(EditorOverlays marks) {
        Tool tool = tools.toolProperty().get();
        boolean masking = tool == Tools.SCULPT
                || tool.mode().filter(mode -> mode != BrushMode.SELECT).isPresent()
                || viewport.results().documentProperty().get().isPresent();
        viewport.overlaysProperty().set(marks.withMasking(masking));
    }

    private @Nullable Press letGo() {
        Press held = press;
        press = null;
        viewport.setStroking(false);
        return held;
    }

    private Press begin(Pointer at, Button button) {
        ViewportSnapshot snapshot = viewport.snapshot();
        Tool tool = tools.toolProperty().get();
        Drag camera = new CameraDrag(viewport, button == Button.PAN ? CameraDrag.Kind.PAN : CameraDrag.Kind.of(at), at);
        if (button != Button.TOOL) {
            return new Press(at, camera, () -> {});
        }
        if (at.alt()) {
            return new Press(at, camera, () -> snapshot.pick(at).ifPresent(tools::takeEntry));
        }
        objects.update(true);
        if (tool.handlesObjects()) {
            Runnable select = objects.click(at);
            return new Press(at, objects.grab(at).orElse(camera), () -> {
                select.run();
                snapshot.pick(at).ifPresent(tools::takeEntry);
            });
        }
        Optional<Drag> moving = objects.grab(at);
        if (moving.isPresent()) {
            return new Press(at, moving.get(), () -> {});
        }
        Tool.Context context = new Tool.Context(editor, tools, snapshot);
        return new Press(at, tool.press(context, at).orElse(camera), () -> tool.click(context, at));
    }

    /** Leaves alone a preview that something else has asked for, such as a form. */
    private void showResult(List<Invocation> lines) {
        if (!lines.equals(resultLines)) {
            resultLines = lines;
            viewport.results().show(lines);
        }
    }

    private void refresh() {
        ViewportSnapshot snapshot = viewport.snapshot();
        Tool tool = tools.toolProperty().get();
        Press held = press;
        objects.update(pointer.isPresent() || held != null);
        Handles shown = objects.handles(pointer, Optional.ofNullable(held).map(each -> each.drag));
        Optional<Pointer> free = pointer.filter(at -> !at.alt() && shown.hot().isEmpty());
        Tool.Context context = new Tool.Context(editor, tools, snapshot);
        Optional<Drag> previewed = held != null ? Optional.of(held.drag) : free.flatMap(at -> tool.hover(context, at));
        ToolMarks marks = previewed.map(Drag::marks).orElse(ToolMarks.NONE);
        handles.set(shown.with(marks, snapshot));
        showResult(previewed.map(Drag::result).orElse(List.of()));
        if (held != null && held.drag instanceof GizmoDrag drag) {
            hint.set(Hints.of(tool.arranges() ? tool : Tools.MOVE, drag.part()));
            place.set(drag.extent());
            return;
        }
        if (marks.aim().isPresent() && marks.line().isPresent()) {
            previews.request(
                    snapshot.document(), marks.aim().get(), marks.line().get());
        } else {
            // The ground grid would be in the way of judging light and focus.
            previews.clear(tool != Tools.ORBIT
                    && tool != Tools.FOCUS
                    && !tool.showsPivots()
                    && !(tool == Tools.MOVE && snapshot.activeLight().isPresent()));
        }
        hint.set(pointer.filter(at -> held == null)
                .flatMap(at -> objects.hint(at).or(() -> Hints.overMesh(tool, snapshot, at)))
                .orElseGet(() ->
                        Hints.of(tools, snapshot, pointer.map(Pointer::alt).orElse(false), marks.aim())));
        String cell = pointer.flatMap(
                        at -> FaceTarget.of(snapshot, at, tool.mode().orElse(BrushMode.PAINT)))
                .map(aim ->
                        aim.cell(tool.mode().orElse(BrushMode.PAINT)).toString().replace(",", ", "))
                .orElse("");
        place.set(held == null || held.drag.extent().isEmpty() ? cell : cell + "   size " + held.drag.extent());
    }
}
