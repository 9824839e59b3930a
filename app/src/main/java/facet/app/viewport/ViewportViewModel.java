package facet.app.viewport;

import facet.app.session.Editor;
import facet.app.tool.Pointer;
import facet.app.tool.Sight;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.Workspace;
import facet.model.edit.Slicer;
import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.motion.Animator;
import facet.model.motion.SteadyStage;
import facet.model.query.RayCast;
import facet.render.RenderLoop;
import facet.render.frame.Marks;
import facet.render.frame.Moment;
import facet.render.frame.Shot;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the viewport shows: the document, the camera and the view mode, put together as a {@link Shot}. */
public final class ViewportViewModel {
    /** What a frame may take during a drag before resolution drops, in milliseconds. */
    public static final int FLUID = 36;

    /** Strokes need to be seen exactly, so they give up resolution later than the camera does. */
    private static final int PRECISE = 110;

    private final Editor editor;
    private final Slicer slicer = new Slicer();
    private final ObjectProperty<ViewMode> viewMode = new SimpleObjectProperty<>(ViewMode.FINAL);
    private final ObjectProperty<Marks> marks = new SimpleObjectProperty<>(Marks.NONE);
    private final ReadOnlyObjectWrapper<Sight> sight = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<Optional<Document>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty marksLights = new SimpleBooleanProperty(true);
    private final ObjectProperty<Navigation> navigation = new SimpleObjectProperty<>(Navigation.DEFAULT);
    private final Viewfinder viewfinder;
    private Optional<Workspace> previewed = Optional.empty();
    private boolean lent;
    private BiConsumer<Shot, Integer> display = (shot, budget) -> {};
    /** The open document as it shows at the time, and its workspace. */
    private Document posed = Document.EMPTY;

    private Workspace workspace;
    private double width = 1;
    private double height = 1;
    private double scale = 1;
    private boolean stroking;
    private Gesture lastGesture = new Gesture();

    /** That of the last change to the scene or the camera. */
    private int budget;

    public ViewportViewModel(Editor editor) {
        this.editor = editor;
        this.workspace = pose();
        sight.set(look());
        editor.documentProperty().addListener((property, before, after) -> follow(before, after));
        editor.viewProperty().addListener((property, before, after) -> followView(before, after));
        this.viewfinder = new Viewfinder(editor);
        viewMode.addListener((property, before, after) -> refresh(0));
        editor.timeProperty().addListener((property, before, after) -> {
            if (Animator.moves(editor.document()) && posed.time() != after.doubleValue()) {
                workspace = pose();
                viewfinder.followCamera(posed);
                sight.set(look());
            }
            budget = FLUID;
            show();
        });
        preview.addListener((property, before, after) -> {
            previewed = after.map(document -> SteadyStage.of(Workspace.forEditing(document, new Slicer()), document));
            refresh(before.isPresent() && after.isPresent() ? PRECISE : 0);
        });
        marks.addListener((property, before, after) -> show());
    }

    /** @param target takes each shot, and the milliseconds that it may take before resolution drops; 0 for any time */
    public void showOn(BiConsumer<Shot, Integer> target) {
        display = target;
        show();
    }

    /** Shows a shot of something else, such as a played scene, until {@link #takeBack}. */
    public void lend(Shot shot) {
        lent = true;
        display.accept(shot, FLUID);
    }

    public void takeBack() {
        lent = false;
        refresh(0);
    }

    public Sight sight() {
        return sight.get();
    }

    public ReadOnlyObjectProperty<Sight> sightProperty() {
        return sight.getReadOnlyProperty();
    }

    public ObjectProperty<ViewMode> viewModeProperty() {
        return viewMode;
    }

    public ObjectProperty<Marks> marksProperty() {
        return marks;
    }

    public Viewfinder viewfinder() {
        return viewfinder;
    }

    public ObjectProperty<Navigation> navigationProperty() {
        return navigation;
    }

    /** Whether lights get markers. */
    public BooleanProperty marksLightsProperty() {
        return marksLights;
    }

    /** A document to draw in place of the open one. Tools still work on the open one. */
    public ObjectProperty<Optional<Document>> previewProperty() {
        return preview;
    }

    /** @param pixelScale screen pixels for each layout pixel */
    public void resize(double layoutWidth, double layoutHeight, double pixelScale) {
        width = Math.max(1, layoutWidth);
        height = Math.max(1, layoutHeight);
        scale = pixelScale;
        refresh(FLUID);
    }

    /** In screen pixels. */
    public Size size() {
        return new Size((int) Math.round(width * scale), (int) Math.round(height * scale));
    }

    /** Changes the viewpoint, starting from where the camera really stands. */
    public void moveCamera(UnaryOperator<Viewpoint> move) {
        viewfinder.move(move.apply(sight().camera().viewpoint()), Optional.empty());
    }

    /** @param gesture the undo step that it is part of, if a camera is piloted */
    public void moveCamera(UnaryOperator<Viewpoint> move, Gesture gesture) {
        viewfinder.move(move.apply(sight().camera().viewpoint()), Optional.of(gesture));
    }

    /** Scales the distance by a factor, at the user's speed. The point under the pointer stays under it. */
    public void zoomAt(Pointer at, double factor) {
        Sight now = sight();
        Vec3 anchor = RayCast.nearest(now.workspace().scene(), now.ray(at))
                .map(RayCast.Hit::point)
                .orElseGet(() -> now.levelWith(now.camera().viewpoint().get(Viewpoint.TARGET), at));
        moveCamera(view -> navigation.get().zoomed(view, factor, anchor));
    }

    /** Frames the selected cells or objects if there are any, and else everything. */
    public void frame(boolean selectionFirst) {
        Optional<Bounds> selected = workspace
                .selection()
                .bounds()
                .filter(box -> selectionFirst)
                .map(box -> box.grown(1).bounds().transformed(workspace.activeWorld()))
                .or(() -> selectionFirst ? selectedObjects() : Optional.empty());
        List<Vec3> content =
                selected.map(box -> box.corners().toList()).orElseGet(previewed.orElse(workspace)::outline);
        moveCamera(view -> view.framing(content, width / height));
    }

    /** A light, a camera or an empty group counts as a box that is small beside the scene. */
    private Optional<Bounds> selectedObjects() {
        Document document = editor.document();
        Set<Integer> ids =
                NodeTree.of(document).withDescendants(document.focus().objects());
        Vec3 room = Vec3.ONE.times(workspace.stage().radius() / 8);
        return workspace
                .scene()
                .keeping(object -> ids.contains(object.node()))
                .bounds()
                .or(() -> NodePose.allOf(document).stream()
                        .filter(pose -> ids.contains(pose.node().id()))
                        .map(pose -> Vec3.ZERO.asPointIn(pose.world()))
                        .map(point -> new Bounds(point.minus(room), point.plus(room)))
                        .reduce(Bounds::union));
    }

    void setStroking(boolean wanted) {
        stroking = wanted;
    }

    private void follow(Document before, Document after) {
        // A view that fits itself to the scene would shift with every voxel added, so the first edit pins it.
        boolean pin = editor.viewProperty().get().get(Viewpoint.FIT)
                && editor.history().canUndo()
                && before.view().equals(after.view());
        Viewpoint standing = sight().camera().viewpoint();

        workspace = pose();
        if (pin) {
            editor.viewProperty().set(standing);
        }
        // After posing, so that no shot has the camera at one time and the scene at another.
        viewfinder.followCamera(posed);
        // A slider drag keeps extending one step; a click makes a new one, and deserves a sharp picture at once.
        List<History.Step> steps = editor.history().steps();
        Gesture gesture = steps.get(editor.history().position()).gesture();
        boolean continued = gesture == lastGesture || before.time() != after.time();
        lastGesture = gesture;
        refresh(stroking ? PRECISE : continued ? FLUID : 0);
    }

    /** Another lens leaves the eye where it is, even in a view that fitted itself to the scene. */
    private void followView(Viewpoint before, Viewpoint after) {
        double angle = after.get(Viewpoint.VIEW_ANGLE);
        if (after.get(Viewpoint.FIT)
                && !after.equals(editor.document().view())
                && before.with(Viewpoint.VIEW_ANGLE, angle).equals(after)) {
            editor.viewProperty().set(sight().camera().viewpoint().with(Viewpoint.VIEW_ANGLE, angle));
        }
        refresh(RenderLoop.SWEEPING);
    }

    private void refresh(int millis) {
        budget = millis;
        sight.set(look());
        show();
    }

    private Workspace pose() {
        Document document = editor.document();
        posed = Animator.moves(document)
                ? Animator.posed(document, editor.timeProperty().get())
                : document;
        return SteadyStage.of(Workspace.forEditing(posed, slicer), document);
    }

    private Sight look() {
        return new Sight(
                posed,
                workspace,
                previewed.orElse(workspace).camera(editor.viewProperty().get(), width / height),
                width,
                height);
    }

    private void show() {
        Sight now = sight();
        if (width > 1 && height > 1 && !lent) {

            display.accept(
                    new Shot(
                            preview.get().orElse(now.document()),
                            previewed.orElse(now.workspace()),
                            now.camera(),
                            size(),
                            viewMode.get(),
                            Optional.of(marks.get()),
                            new Moment(editor.timeProperty().get(), true)),
                    budget);
        }
    }
}
