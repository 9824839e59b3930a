package facet.app.feature.camera;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.CameraPilot;
import facet.app.viewport.ViewportViewModel;
import facet.model.camera.FocalLength;
import facet.model.camera.Viewpoint;
import facet.model.command.Command;
import facet.model.command.scene.CameraCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** The actions on camera objects, bookmarks and the lens. */
public final class CameraActions {
    /** The first bookmarks have keys. */
    public static final int KEYED_BOOKMARKS = 9;

    private final Session session;
    private final Editor editor;
    private final ViewportViewModel viewport;
    private final CameraPilot finder;
    private final ReadOnlyObjectWrapper<List<SceneNode>> cameras = new ReadOnlyObjectWrapper<>(List.of());

    /** The id of the camera that was last looked through. */
    private int lastUsed;

    public CameraActions(Session session, ViewportViewModel viewport) {
        this.session = session;
        this.editor = session.editor();
        this.viewport = viewport;
        this.finder = viewport.pilot();
        editor.observe(Document::nodes)
                .subscribe(nodes -> cameras.set(editor.document()
                        .allNodes()
                        .filter(node -> node.camera().isPresent())
                        .toList()));
    }

    /** The id of the action that goes to a bookmark, counted from 1. */
    public static String bookmarkId(int number) {
        return "camera.goTo" + number;
    }

    public static String lensId(int millimetres) {
        return "camera.lens" + millimetres;
    }

    /** Cameras and bookmarks, in the order of the tree. */
    public ReadOnlyObjectProperty<List<SceneNode>> camerasProperty() {
        return cameras.getReadOnlyProperty();
    }

    public List<SceneNode> bookmarks() {
        return cameras.get().stream().filter(SceneCameras::isBookmark).toList();
    }

    /** Looks through a camera, or goes to a bookmark. */
    public void show(SceneNode node) {
        if (SceneCameras.isBookmark(node)) {
            finder.goTo(SceneCameras.viewpoint(editor.document(), node));
        } else {
            lastUsed = node.id();
            finder.lookThrough(node);
        }
    }

    public void remove(SceneNode node) {
        editor.run(NodeCommands.DELETE.line().with(NodeCommands.NODE, NodeNames.nameOf(editor.document(), node.id())));
    }

    public void addTo(Actions actions, Runnable showInspector) {
        ObservableValue<Boolean> anyCamera = cameras.map(all -> !all.stream().allMatch(SceneCameras::isBookmark));
        actions.add(Action.of(
                        CameraCommands.ADD.id(),
                        "Camera from view",
                        "Adds a camera that shows what the viewport does",
                        () -> {
                            editor.run(lineFor(CameraCommands.ADD));
                            editor.afterEdits(() -> editor.document()
                                    .activeNode()
                                    .filter(node -> node.camera().isPresent())
                                    .ifPresent(node -> {
                                        show(node);
                                        showInspector.run();
                                    }));
                        })
                .icon("mdi2v-video-plus-outline")
                .menu("Add", 330)
                .menu("Camera", 200));
        actions.add(Action.of(
                        "camera.look",
                        "Look through camera",
                        "Shows what the active or last used camera sees, or returns from it",
                        () -> {
                            if (finder.cameraProperty().get().isPresent()) {
                                finder.leave();
                            } else {
                                meant().ifPresent(this::show);
                            }
                        })
                .when(anyCamera)
                .checked(finder.cameraProperty().map(Optional::isPresent))
                .keys("Ctrl+0")
                .menu("Camera", 220));
        actions.add(Action.of(
                        "camera.pilot",
                        "Pilot camera",
                        "Moving the view moves the camera that is looked through",
                        this::togglePilot)
                .when(anyCamera)
                .checked(finder.pilotingProperty())
                .keys("Alt+0")
                .menu("Camera", 230));
        actions.add(Action.of(
                        CameraCommands.PLACE.id(),
                        CameraCommands.PLACE.label(),
                        "Gives the active or last used camera the viewport's place and lens",
                        () -> meant().ifPresent(node -> editor.run(lineFor(CameraCommands.PLACE)
                                .with(NodeCommands.NODE, NodeNames.nameOf(editor.document(), node.id())))))
                .when(anyCamera)
                .keys("Ctrl+Alt+0")
                .menu("Camera", 240));
        addBookmarks(actions);
        for (int millimetres : FocalLength.PRESETS) {
            double angle = FocalLength.toAngle(millimetres);
            actions.add(Action.of(
                            lensId(millimetres),
                            millimetres + " mm lens",
                            String.format(Locale.ROOT, "Gives the view a lens of %.1f°, without moving it", angle),
                            () -> editor.setView(
                                    viewport.snapshot().camera().viewpoint().with(Viewpoint.VIEW_ANGLE, angle)))
                    .checked(editor.viewProperty()
                            .map(view -> FocalLength.presetOf(view.get(Viewpoint.VIEW_ANGLE))
                                    .equals(Optional.of(millimetres))))
                    .menu("Camera/Lens", 100, String.format(Locale.ROOT, "%d mm, %.1f°", millimetres, angle)));
        }
    }

    private void addBookmarks(Actions actions) {
        actions.add(Action.of(
                        CameraCommands.BOOKMARK.id(),
                        "Bookmark this view…",
                        "Remembers the view under a name, in the document",
                        this::askForBookmark)
                .icon("mdi2b-bookmark-plus-outline")
                .keys("Ctrl+B")
                .menu("Camera", 300));
        IntStream.rangeClosed(1, KEYED_BOOKMARKS)
                .forEach(number -> actions.add(Action.of(
                                bookmarkId(number),
                                "Go to bookmark " + number,
                                "Returns to a remembered view",
                                () -> show(bookmarks().get(number - 1)))
                        .when(cameras.map(all -> bookmarks().size() >= number))
                        .keys("Alt+" + number)));
    }

    private void askForBookmark() {
        Param<String> name = Param.of("name", new TextType(false), NodeNames.unused(editor.document(), "View"))
                .help("What the Camera menu calls it");
        session.prompts()
                .askValues(
                        "Bookmark view",
                        "Keeps this view in the Camera menu. A bookmark of the same name is replaced.",
                        Schema.of("bookmark", "Bookmark", name).defaults(),
                        values -> editor.run(
                                lineFor(CameraCommands.BOOKMARK).with(CameraCommands.NAME, values.get(name))));
    }

    private void togglePilot() {
        if (finder.pilotingProperty().get()) {
            finder.setPiloting(false);
            return;
        }
        meant().ifPresent(node -> {
            show(node);
            finder.setPiloting(true);
            if (!finder.pilotingProperty().get()) {
                session.log().warn("'" + node.name() + "' is locked, so it cannot be piloted");
            }
        });
    }

    /** The camera that is looked through, or else the active one, the last used or the first. */
    private Optional<SceneNode> meant() {
        List<SceneNode> all = cameras.get().stream()
                .filter(node -> !SceneCameras.isBookmark(node))
                .toList();
        return finder.cameraProperty()
                .get()
                .or(() -> Stream.of(editor.document().selection().node(), lastUsed)
                        .flatMap(id -> all.stream().filter(node -> node.id() == id))
                        .findFirst())
                .or(() -> all.stream().findFirst());
    }

    private Invocation lineFor(Command command) {
        return CameraCommands.lineFor(command, viewport.snapshot().camera().viewpoint());
    }
}
