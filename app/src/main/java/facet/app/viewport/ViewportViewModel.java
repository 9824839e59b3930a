package facet.app.viewport;

import facet.app.session.Editor;
import facet.app.session.PictureFraming;
import facet.app.session.ResultPreview;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.animation.Animator;
import facet.model.animation.scene.RenderScene;
import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.Lists;
import facet.model.camera.Camera;
import facet.model.camera.StandardView;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.GuidePicture;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.query.RayCast;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.render.RenderLoop;
import facet.render.frame.EditorOverlays;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.util.ArrayList;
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

/** What the viewport shows: the document, the camera and the view mode, put together as a {@link RenderRequest}. */
public final class ViewportViewModel {
    /** What a frame may take during a drag before resolution drops, in milliseconds. */
    public static final int FLUID = 36;

    /** Strokes need to be seen exactly, so they give up resolution later than the camera does. */
    private static final int PRECISE = 110;

    private final Editor editor;

    private final ObjectProperty<ViewMode> viewMode;
    private final ObjectProperty<EditorOverlays> overlays = new SimpleObjectProperty<>(EditorOverlays.NONE);
    private final ReadOnlyObjectWrapper<ViewportSnapshot> snapshot = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<Optional<Document>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty marksLights;
    private final ObjectProperty<Navigation> navigation;

    /** The marks of the view that the pointer is over, which every view draws. */
    private final ObjectProperty<Optional<EditorOverlays>> hover;

    /** A side view's own. The main view's is the editor's. */
    private Optional<Viewpoint> sideView = Optional.empty();

    /** The side views that follow this one now. */
    private final List<ViewportViewModel> sides = new ArrayList<>();

    private final ObjectProperty<Optional<PictureFraming>> framing = new SimpleObjectProperty<>(Optional.empty());
    private final CameraPilot pilot;
    private Optional<RenderScene> previewed = Optional.empty();
    private final SceneEvaluator previewEvaluator = new SceneEvaluator();
    private boolean showsOther;
    private BiConsumer<RenderRequest, Integer> display = (request, budget) -> {};
    /** The open document as it shows at the time. */
    private RenderScene scene;

    private double width = 1;
    private double height = 1;
    private double scale = 1;
    private boolean stroking;
    private Gesture lastGesture = new Gesture();

    /** That of the last change to the scene or the camera. */
    private int budget;

    public ViewportViewModel(Editor editor) {
        this.editor = editor;
        this.viewMode = new SimpleObjectProperty<>(ViewMode.FINAL);
        this.marksLights = new SimpleBooleanProperty(true);
        this.navigation = new SimpleObjectProperty<>(Navigation.DEFAULT);
        this.hover = new SimpleObjectProperty<>(Optional.empty());
        this.scene = evaluate();
        snapshot.set(takeSnapshot());
        editor.documentProperty().addListener((property, before, after) -> follow(before, after));
        editor.viewProperty().addListener((property, before, after) -> followView(before, after));
        this.pilot = new CameraPilot(editor);
        viewMode.addListener((property, before, after) -> refresh(0));
        editor.timeProperty().addListener((property, before, after) -> {
            if (Animator.moves(editor.document()) && scene.document().time() != after.doubleValue()) {
                scene = evaluate();
                pilot.followCamera(scene.document());
                snapshot.set(takeSnapshot());
            }
            budget = FLUID;
            show();
        });
        preview.addListener((property, before, after) -> followPreview());
        editor.results().documentProperty().addListener((property, before, after) -> followPreview());
        shareHover();
        framing.addListener((property, before, after) -> refresh(0));
    }

    /** A view along an axis, with the settings of the main one. It shows nothing until that {@linkplain #lead leads} it. */
    ViewportViewModel(ViewportViewModel main, StandardView direction) {
        this.editor = main.editor;
        this.viewMode = new SimpleObjectProperty<>(ViewMode.MODELLING);
        this.marksLights = main.marksLights;
        this.navigation = main.navigation;
        this.hover = main.hover;
        this.pilot = new CameraPilot(editor);
        this.sideView = Optional.of(direction.turn(Viewpoint.DEFAULT));
        this.scene = previewEvaluator.forEditing(Document.EMPTY);
        snapshot.set(takeSnapshot());
        shareHover();
        editor.onOpen(() -> {
            sideView = sideView.map(view -> view.with(Viewpoint.FIT, true));
            refresh(0);
        });
    }

    /** Has these side views, and no others, show what this one does. Those that rest let go of the scene. */
    void lead(List<ViewportViewModel> wanted) {
        sides.forEach(side -> side.take(side.previewEvaluator.forEditing(Document.EMPTY), Optional.empty()));
        sides.clear();
        sides.addAll(wanted);
        sides.forEach(side -> side.take(scene, previewed));
    }

    /** Whether it looks along an axis, and never orbits. */
    public boolean isSide() {
        return sideView.isPresent();
    }

    /** @param target takes each request, and the milliseconds that it may take before resolution drops; 0 for any time */
    public void showOn(BiConsumer<RenderRequest, Integer> target) {
        display = target;
        show();
    }

    /** Shows a request of something else, such as a played scene, until {@link #showDocument}. */
    public void showInstead(RenderRequest request) {
        showsOther = true;
        display.accept(request, FLUID);
    }

    public void showDocument() {
        showsOther = false;
        refresh(0);
    }

    public ViewportSnapshot snapshot() {
        return snapshot.get();
    }

    public ReadOnlyObjectProperty<ViewportSnapshot> snapshotProperty() {
        return snapshot.getReadOnlyProperty();
    }

    public ObjectProperty<ViewMode> viewModeProperty() {
        return viewMode;
    }

    public ObjectProperty<EditorOverlays> overlaysProperty() {
        return overlays;
    }

    public CameraPilot pilot() {
        return pilot;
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

    /** Lines whose result is drawn in place of the open document, and of any other preview. */
    public ResultPreview results() {
        return editor.results();
    }

    /** The document that is drawn: a preview, or else the open one. */
    public Document shown() {
        return previewed.orElse(scene).document();
    }

    /** While there is one, the viewport has that export's camera, and a guide shows its frame. */
    public ObjectProperty<Optional<PictureFraming>> framingProperty() {
        return framing;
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
        move(move, Optional.empty());
    }

    /** @param gesture the undo step that it is part of, if a camera is piloted */
    public void moveCamera(UnaryOperator<Viewpoint> move, Gesture gesture) {
        move(move, Optional.of(gesture));
    }

    /** Scales the distance by a factor, at the user's speed. The point under the pointer stays under it. */
    public void zoomAt(Pointer at, double factor) {
        ViewportSnapshot now = snapshot();
        Vec3 anchor = RayCast.nearest(now.scene().objects(), now.ray(at))
                .map(RayCast.Hit::point)
                .orElseGet(() -> now.levelWith(now.camera().viewpoint().get(Viewpoint.TARGET), at));
        moveCamera(view -> navigation.get().zoomed(view, factor, anchor));
    }

    /** Frames the selected cells or objects if there are any, and else everything. The side views do the same. */
    public void frame(boolean selectionFirst) {
        frameAlone(selectionFirst);
        sides.forEach(side -> side.frameAlone(selectionFirst));
    }

    /** The same, in this view only. */
    public void frameAlone(boolean selectionFirst) {
        Optional<Bounds> selected = scene.visible()
                .selectedCells()
                .bounds()
                .filter(box -> selectionFirst)
                .map(box -> box.grown(1).bounds().transformed(scene.visible().activeWorld()))
                .or(() -> selectionFirst ? selectedObjects() : Optional.empty());
        List<Vec3> content =
                selected.map(box -> box.corners().toList()).orElseGet(() -> outlineOf(previewed.orElse(scene)));
        double aspect = framing.get().map(export -> export.size().aspect()).orElse(width / height);
        moveCamera(view -> view.framing(content, aspect));
    }

    /** Guide pictures count as content, so that one can be framed before anything is built on it. */
    private static List<Vec3> outlineOf(RenderScene shown) {
        List<Vec3> guides = shown.guides().stream()
                .flatMap(placed -> placed.bounds().corners())
                .toList();
        return guides.isEmpty() || shown.objects().bounds().isPresent()
                ? Lists.concat(shown.visible().outline(), guides)
                : guides;
    }

    /** A light, a camera or an empty group counts as a box that is small beside the scene. */
    private Optional<Bounds> selectedObjects() {
        Document document = editor.document();
        Set<Integer> ids =
                NodeTree.of(document).withDescendants(document.selection().objects());
        Vec3 room = Vec3.ONE.times(scene.visible().stage().radius() / 8);
        return scene.visible()
                .objects()
                .keeping(object -> ids.contains(object.node()))
                .bounds()
                .or(() -> NodePose.allOf(document).stream()
                        .filter(pose -> ids.contains(pose.node().id()))
                        .map(pose -> {
                            Vec3 point = Vec3.ZERO.asPointIn(pose.world());
                            return pose.node()
                                    .component(GuidePicture.class)
                                    .map(guide -> new GuidePicture.Placed(guide, pose.world()).bounds())
                                    .orElseGet(() -> new Bounds(point.minus(room), point.plus(room)));
                        })
                        .reduce(Bounds::union));
    }

    void setStroking(boolean wanted) {
        stroking = wanted;
    }

    private void move(UnaryOperator<Viewpoint> move, Optional<Gesture> gesture) {
        Viewpoint to = move.apply(snapshot().camera().viewpoint());
        if (isSide()) {
            sideView = Optional.of(to);
            refresh(0);
        } else {
            pilot.move(to, gesture);
        }
    }

    private void shareHover() {
        hover.addListener((property, before, after) -> show());
        overlays.addListener((property, before, after) -> {
            if (!after.hover().isEmpty() || hover.get().equals(Optional.of(before))) {
                hover.set(Optional.of(after).filter(marks -> !marks.hover().isEmpty()));
            } else {
                show();
            }
        });
    }

    private void take(RenderScene open, Optional<RenderScene> shownInstead) {
        scene = open;
        previewed = shownInstead;
        refresh(0);
    }

    @SuppressWarnings("ReferenceEquality") // A scene that has not changed is the same object.
    private void followScene(ViewportViewModel main) {
        if (scene != main.scene || previewed.orElse(scene) != main.previewed.orElse(scene)) {
            if (editor.history().canUndo()) {
                // As in the main view, the first edit pins a view that fits itself.
                sideView = Optional.of(snapshot().camera().viewpoint());
            }
            take(main.scene, main.previewed);
        }
    }

    private void follow(Document before, Document after) {
        // A view that fits itself to the scene would shift with every voxel added, so the first edit pins it.
        boolean pin = editor.view().get(Viewpoint.FIT)
                && editor.history().canUndo()
                && before.view().equals(after.view());
        Viewpoint standing = snapshot().camera().viewpoint();

        scene = evaluate();
        if (pin) {
            editor.setView(standing);
        }
        // After posing, so that no request has the camera at one time and the scene at another.
        pilot.followCamera(scene.document());
        // A slider drag keeps extending one step; a click makes a new one, and deserves a sharp picture at once.
        List<History.Step> steps = editor.history().steps();
        Gesture gesture = steps.get(editor.history().position()).gesture();
        boolean continued = gesture == lastGesture || before.time() != after.time();
        lastGesture = gesture;
        refresh(stroking ? PRECISE : continued ? FLUID : 0);
    }

    private void followPreview() {
        boolean continued = previewed.isPresent();
        previewed = results().documentProperty().get().or(preview::get).map(previewEvaluator::forEditing);
        if (previewed.isEmpty()) {
            previewEvaluator.close();
        }
        refresh(continued && previewed.isPresent() ? PRECISE : 0);
    }

    /** Another lens leaves the eye where it is, even in a view that fitted itself to the scene. */
    private void followView(Viewpoint before, Viewpoint after) {
        double angle = after.get(Viewpoint.VIEW_ANGLE);
        if (after.get(Viewpoint.FIT)
                && !after.equals(editor.document().view())
                && before.with(Viewpoint.VIEW_ANGLE, angle).equals(after)) {
            editor.setView(snapshot().camera().viewpoint().with(Viewpoint.VIEW_ANGLE, angle));
        }
        refresh(RenderLoop.SWEEPING);
    }

    private void refresh(int millis) {
        budget = millis;
        snapshot.set(takeSnapshot());
        show();
    }

    private RenderScene evaluate() {
        Document document = editor.document();
        return editor.evaluator().forEditing(Animator.moves(document) ? document.withTime(editor.time()) : document);
    }

    private ViewportSnapshot takeSnapshot() {
        return new ViewportSnapshot(scene.document(), scene.visible(), camera(), width, height);
    }

    private Camera camera() {
        return framing.get()
                .map(export ->
                        export.request(editor.evaluator(), editor.snapshot()).camera())
                .map(export -> FrameGuide.around(export, width / height))
                .orElseGet(() -> previewed.orElse(scene).camera(viewpoint(), width / height));
    }

    /** A view that fitted itself to a tool's preview would move the scene under the pointer. */
    private Viewpoint viewpoint() {
        Viewpoint view = sideView.orElseGet(editor::view);
        return results().documentProperty().get().isPresent()
                ? scene.camera(view, width / height).viewpoint()
                : view;
    }

    private void show() {
        if (width > 1 && height > 1 && !showsOther) {
            RenderRequest still =
                    RenderRequest.of(previewed.orElse(scene), snapshot().camera(), size(), viewMode.get());
            EditorOverlays marks = hover.get().orElseGet(overlays::get);
            // A side view always has its grid, and shows nothing that moves by the clock alone.
            display.accept(
                    isSide()
                            ? still.with(marks.withToolInHand())
                            : still.with(marks).at(new FrameTime(editor.time(), true)),
                    budget);
        }
        sides.forEach(side -> side.followScene(this));
    }
}
