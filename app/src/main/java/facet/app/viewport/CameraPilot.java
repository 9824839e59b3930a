package facet.app.viewport;

import facet.app.session.Editor;
import facet.model.animation.Animator;
import facet.model.camera.Viewpoint;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.Param;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * Ties the viewport's view to a camera object. The view follows the camera. When the view is moved, the camera goes
 * along if it is piloted, and is left behind if not. For the UI thread.
 */
public final class CameraPilot {
    /** Moves that no drag holds together, such as a wheel's notches, are one step until they pause this long. */
    private static final long PAUSE_NANOS = 700_000_000;

    private final Editor editor;
    private final ReadOnlyObjectWrapper<Optional<SceneNode>> camera = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper piloting = new ReadOnlyBooleanWrapper();
    private Viewpoint home = Viewpoint.DEFAULT;

    /** What the camera showed when it was last read. */
    private Viewpoint seen = Viewpoint.DEFAULT;

    private Optional<Gesture> held = Optional.empty();
    private Gesture burst = new Gesture();
    private long lastMove = System.nanoTime();

    CameraPilot(Editor editor) {
        this.editor = editor;

        editor.viewProperty().addListener((property, before, after) -> followView(before, after));
        editor.onOpen(this::letGo);
    }

    /** The camera that is looked through. */
    public ReadOnlyObjectProperty<Optional<SceneNode>> cameraProperty() {
        return camera.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty pilotingProperty() {
        return piloting.getReadOnlyProperty();
    }

    /** Looks through a camera of the open document. */
    public void lookThrough(SceneNode node) {
        if (camera.get().isEmpty()) {
            home = editor.view();
        }
        piloting.set(false);
        camera.set(Optional.of(node));
        seen = viewOf(Animator.posed(editor.document(), editor.time()), node);
        editor.setView(seen);
    }

    /** Has no effect unless a camera is looked through that is not locked. */
    public void setPiloting(boolean wanted) {
        piloting.set(wanted
                && camera.get()
                        .filter(node -> !editor.document().isLocked(node.id()))
                        .isPresent());
    }

    /** Returns to where the view was before it looked through a camera. */
    public void leave() {
        if (camera.get().isPresent()) {
            goTo(home);
        }
    }

    /** Takes the view somewhere, and no camera with it. */
    public void goTo(Viewpoint view) {
        letGo();
        editor.setView(view);
    }

    /** @param gesture the undo step that a piloted camera's move belongs to */
    void move(Viewpoint to, Optional<Gesture> gesture) {
        held = gesture;
        try {
            editor.setView(piloting.get() ? to : to.free());
        } finally {
            held = Optional.empty();
        }
    }

    private void letGo() {
        piloting.set(false);
        camera.set(Optional.empty());
    }

    private static Viewpoint viewOf(Document posed, SceneNode node) {
        return SceneCameras.viewpoint(posed, posed.node(node.id()).orElse(node));
    }

    /** @param posed the open document as it shows now, with its keys and clips applied */
    void followCamera(Document posed) {
        if (camera.get().isEmpty()) {
            return;
        }
        Optional<SceneNode> now = editor.document()
                .node(camera.get().get().id())
                .filter(node -> node.camera().isPresent());
        if (now.isEmpty()) {
            leave();
            return;
        }
        camera.set(now);
        setPiloting(piloting.get());
        Viewpoint before = seen;
        seen = viewOf(posed, now.get());
        if (!seen.equals(before)) {
            editor.setView(seen);
        }
    }

    private void followView(Viewpoint before, Viewpoint after) {
        if (after.equals(seen) || camera.get().isEmpty()) {
            return;
        }
        SceneNode node = camera.get().get();
        boolean onlyLens = after.with(Viewpoint.VIEW_ANGLE, before.get(Viewpoint.VIEW_ANGLE))
                .equals(before);
        // The document's own view comes with a file that is opened, or from a script.
        if (after.equals(editor.document().view())
                || after.get(Viewpoint.FIT)
                || !(piloting.get() || onlyLens)
                || editor.document().isLocked(node.id())) {
            letGo();
            return;
        }
        long now = System.nanoTime();
        burst = now - lastMove > PAUSE_NANOS ? new Gesture() : burst;
        lastMove = now;
        Gesture step = held.orElse(burst);

        editor.run(lineFor(node, after), step);
        editor.relabel(step, (onlyLens ? "Lens of " : "Pilot ") + node.name());
    }

    /** A {@code set} line, since each of those replaces the one before it within a step. */
    private Invocation lineFor(SceneNode node, Viewpoint view) {
        SceneNode moved = Keyframes.unwrapRotations(node, SceneCameras.showing(editor.document(), node, view));
        ParamScope own = ParamPaths.node(editor.document(), node);
        Invocation line = Invocation.of(Invocation.SET);
        for (Param<Vec3> param : List.of(SceneNode.POSITION, SceneNode.ROTATION)) {
            line = line.with(own.pathOf(param), moved.values().text(param));
        }
        for (Param<?> param : List.of(CameraLens.DISTANCE, CameraLens.VIEW_ANGLE, CameraLens.ORTHOGRAPHIC)) {
            line = line.with(
                    own.path() + "." + CameraLens.SCHEMA.id() + "." + param.key(),
                    SceneCameras.lensOf(moved).values().text(param));
        }
        return line;
    }
}
