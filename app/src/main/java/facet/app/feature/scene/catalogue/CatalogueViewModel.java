package facet.app.feature.scene.catalogue;

import com.google.gson.JsonObject;
import facet.app.session.FileDialogs;
import facet.app.session.FileKind;
import facet.app.session.Preferences;
import facet.app.session.Session;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.PlacingAim;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.camera.Viewpoint;
import facet.model.command.catalogue.BuiltInItems;
import facet.model.command.catalogue.CatalogueItem;
import facet.model.command.catalogue.FileItem;
import facet.model.command.catalogue.SceneItem;
import facet.model.command.scene.PlaceCommand;
import facet.model.command.scene.Placing;
import facet.model.document.SceneNode;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import facet.model.param.FileType;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.render.export.Thumbnailer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The catalogue's items and their pictures, and what dropping one does. Only the pictures that are asked for are drawn. */
public final class CatalogueViewModel implements AutoCloseable {
    /** The id of its panel, and its part of the settings. */
    public static final String PANEL = "catalogue";

    private static final String OPTIONS_PART = "placing";
    private static final Schema OPTIONS = Schema.of(OPTIONS_PART, "Placing", PlaceCommand.MESH_SCALE);
    private static final int PIXELS = 192;

    /** About 90 MB of pictures. */
    private static final int MOST_KEPT = 600;

    /** An item's picture, or else why it has none. */
    public record Thumbnail(Optional<Picture> picture, String error) {}

    private final Session session;
    private final ViewportViewModel viewport;
    private final ToolBox tools;
    private final FileDialogs dialogs;
    private final PieceTool hand = new PieceTool(this);
    private final Thumbnailer thumbnailer = new Thumbnailer();
    private final ObjectProperty<CatalogueItem.Category> shelf =
            new SimpleObjectProperty<>(CatalogueItem.Category.MODELS);
    private final StringProperty search = new SimpleStringProperty("");
    private final ReadOnlyObjectWrapper<Optional<Path>> folder = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<List<CatalogueItem>> items = new ReadOnlyObjectWrapper<>(List.of());
    private final ObjectProperty<ParamValues> options = new SimpleObjectProperty<>(OPTIONS.defaults());
    private final ObjectProperty<Optional<CatalogueItem>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyStringWrapper note = new ReadOnlyStringWrapper("");
    private final Map<CatalogueItem, Thumbnail> thumbnails = new LinkedHashMap<>(16, 0.75f, true);
    private Consumer<CatalogueItem> onDrawn = item -> {};
    private List<CatalogueItem> files = List.of();
    private List<CatalogueItem> wanted = List.of();
    private String folderNote = "";
    private boolean drawing;
    private boolean closed;

    public CatalogueViewModel(Session session, ViewportViewModel viewport, ToolBox tools, FileDialogs dialogs) {
        this.session = session;
        this.viewport = viewport;
        this.tools = tools;
        this.dialogs = dialogs;
        folder.set(folderIn(session.preferences()));
        session.preferences()
                .get(OPTIONS_PART, json -> OPTIONS.defaults().withJson(json, Monitor.NONE))
                .ifPresent(options::set);
        options.addListener((property, before, after) -> session.preferences().put(OPTIONS_PART, after.toJson()));
        shelf.addListener((property, before, after) -> list());
        search.addListener((property, before, after) -> list());
        session.editor().documentProperty().addListener((property, before, after) -> {
            if (listsScene() && before.time() == after.time()) {
                list();
            }
        });
    }

    /** The folder that was last chosen. */
    public static Optional<Path> folderIn(Preferences preferences) {
        return preferences
                .get(
                        PANEL,
                        json -> json.has("folder")
                                ? Optional.of(new FileType().parse(Json.text(json.get("folder"), "folder")))
                                : Optional.<Path>empty())
                .flatMap(found -> found);
    }

    /** How files are placed; remembered. */
    public ObjectProperty<ParamValues> optionsProperty() {
        return options;
    }

    public ObjectProperty<CatalogueItem.Category> shelfProperty() {
        return shelf;
    }

    /** Words that an item's name must hold. A search looks at every shelf. */
    public StringProperty searchProperty() {
        return search;
    }

    public ReadOnlyObjectProperty<Optional<Path>> folderProperty() {
        return folder.getReadOnlyProperty();
    }

    /** Those of the folder and of the document, then Facet's own. */
    public ReadOnlyObjectProperty<List<CatalogueItem>> itemsProperty() {
        return items.getReadOnlyProperty();
    }

    /** What to do about a folder that is missing or empty, or a search that finds nothing; else empty. */
    public ReadOnlyStringProperty noteProperty() {
        return note.getReadOnlyProperty();
    }

    /** The tile that was last clicked, or stepped to. */
    public ObjectProperty<Optional<CatalogueItem>> chosenProperty() {
        return chosen;
    }

    /** All that can be placed: the folder's models, the document's objects, and the shapes. */
    public List<CatalogueItem> pieces() {
        return Stream.of(files, SceneItem.allIn(session.editor().document()), BuiltInItems.ALL)
                .flatMap(List::stream)
                .filter(item -> item.shelf().holdsPieces())
                .toList();
    }

    public void chooseFolder() {
        dialogs.chooseFolder("Catalogue folder", folder.get()).ifPresent(picked -> {
            JsonObject json = new JsonObject();
            json.addProperty("folder", picked.toAbsolutePath().toString());
            session.preferences().put(PANEL, json);
            folder.set(Optional.of(picked.toAbsolutePath()));
            files = List.of();
            scan();
        });
    }

    /** Has a worker read the folder's list of files. Unchanged files keep their pictures. */
    public void scan() {
        scan(() -> {});
    }

    /** @param done called once the list is up to date */
    void scan(Runnable done) {
        folderNote = folder.get().isEmpty()
                ? "Choose a folder to see its models, shaders and looks here. Drag any tile into the viewport, or click a model to take it in hand."
                : "";
        list();
        Set<String> extensions = FileKind.DOCUMENTS.stream()
                .flatMap(kind -> kind.extensions().stream())
                .collect(Collectors.toSet());
        folder.get()
                .ifPresentOrElse(
                        picked -> session.threads().workers().execute(() -> {
                            List<String> remarks = new ArrayList<>();
                            List<CatalogueItem> found = new ArrayList<>();
                            try {
                                found.addAll(FileItem.allIn(picked, extensions, remarks::add));
                            } catch (RuntimeException e) {
                                remarks.add(FacetException.describe(e));
                            }
                            session.threads().ui().execute(() -> {
                                if (folder.get().equals(Optional.of(picked))) {
                                    files = found;
                                    folderNote = remarks.stream()
                                            .findFirst()
                                            .orElse(
                                                    found.isEmpty()
                                                            ? "This folder holds no model, shader or look that Facet reads."
                                                            : "");
                                    list();
                                }
                                done.run();
                            });
                        }),
                        done);
    }

    /** Empty until it has been drawn. */
    public Optional<Thumbnail> thumbnail(CatalogueItem item) {
        return Optional.ofNullable(thumbnails.get(item));
    }

    /**
     * Asks for the pictures of these items, in their order, in place of those asked for before.
     *
     * @param drawn told of each new one
     */
    public void want(List<CatalogueItem> visible, Consumer<CatalogueItem> drawn) {
        wanted = visible;
        onDrawn = drawn;
        drawNext();
    }

    /** Where an item would go at a pointer. */
    public CatalogueItem.Spot spotAt(ViewportSnapshot snapshot, Pointer pointer) {
        return spotOf(
                PlacingAim.at(snapshot, pointer, tools.placingProperty().get()).with(Placing.TURN, turn()),
                PlacingAim.hit(snapshot, pointer)
                        .flatMap(
                                found -> snapshot.document().node(found.object().node())));
    }

    /** Takes a piece in hand, so that each click in the viewport sets one down.  */
    public void take(CatalogueItem piece) {
        boolean other = hand.hold(piece);
        tools.toolProperty().set(hand);
        if (other) {
            tools.optionsProperty().set(tools.optionsProperty().get().with(Placing.TURN, 0.0));
        }
    }

    public boolean holdsPiece() {
        return tools.toolProperty().get() instanceof PieceTool;
    }

    /** Changes from a piece in hand to Move. */
    public void putDown() {
        if (holdsPiece()) {
            tools.toolProperty().set(Tools.MOVE);
        }
    }

    /** The line that puts a piece in the place of each selected object. */
    public Invocation replacing(CatalogueItem piece) {
        return piece.replacing(options.get().get(PlaceCommand.MESH_SCALE));
    }

    /** Writes the selected objects to the folder, under a name that no file there has. */
    public void keepSelection() {
        if (folder.get().isEmpty()) {
            chooseFolder();
        }
        session.editor()
                .afterEdits(() -> TransformTargets.chosenIn(session.editor().document())
                        .ifPresent(targets -> folder.get()
                                .ifPresent(place -> session.jobs()
                                        .start(
                                                "Add to the catalogue",
                                                monitor -> FileItem.write(targets, place, monitor),
                                                written -> written.ifPresent(file -> {
                                                    session.log().info("Added " + file + " to the catalogue");
                                                    scan();
                                                })))));
    }

    /** What a drop would do, or why it would do nothing. */
    public String describe(CatalogueItem item, CatalogueItem.Spot spot) {
        try {
            linesFor(item, spot);
        } catch (FacetException e) {
            return FacetException.describe(e);
        }
        return labelOf(item, spot);
    }

    /** Places or applies an item as one undo step. */
    public void drop(CatalogueItem item, CatalogueItem.Spot spot) {
        session.editor().runAsStep(labelOf(item, spot), document -> linesFor(item, spot));
    }

    /** Drops it at the middle of the view. A material that finds nothing there goes to the active object. */
    public void use(CatalogueItem item) {
        ViewportSnapshot snapshot = viewport.snapshot();
        CatalogueItem.Spot spot = spotAt(snapshot, snapshot.fromMiddle(0, 0));
        drop(
                item,
                item.shelf() == CatalogueItem.Category.MATERIALS
                        ? spotOf(spot.placing(), spot.object().or(snapshot.document()::activeNode))
                        : spot);
    }

    @Override
    public void close() {
        closed = true;
        thumbnailer.close();
    }

    CatalogueItem.Spot spotOf(ParamValues placing, Optional<SceneNode> object) {
        Viewpoint view = viewport.snapshot().camera().viewpoint();
        double size = Math.scalb(1.0, Math.getExponent(0.5 * view.halfSpan() * view.get(Viewpoint.DISTANCE)));
        return new CatalogueItem.Spot(placing, object, size, options.get().get(PlaceCommand.MESH_SCALE));
    }

    /** Of the piece in hand, in degrees. */
    double turn() {
        ParamValues held = tools.optionsProperty().get();
        return held.schema().params().contains(Placing.TURN) ? held.get(Placing.TURN) : 0;
    }

    /** For a preview. */
    List<Invocation> linesOrNone(CatalogueItem item, CatalogueItem.Spot spot) {
        try {
            return linesFor(item, spot);
        } catch (FacetException uselessThere) {
            return List.of();
        }
    }

    private boolean listsScene() {
        return shelf.get() == CatalogueItem.Category.SCENE || !search.get().isBlank();
    }

    private List<Invocation> linesFor(CatalogueItem item, CatalogueItem.Spot spot) {
        // A shader that cannot be used would be added before that showed.
        Optional<String> error = thumbnail(item)
                .map(Thumbnail::error)
                .filter(text -> !text.isEmpty() && item.shelf() == CatalogueItem.Category.MATERIALS);
        if (error.isPresent()) {
            throw new FacetException(error.get());
        }
        return item.lines(session.editor().document(), spot);
    }

    private static String labelOf(CatalogueItem item, CatalogueItem.Spot spot) {
        return switch (item.shelf()) {
            case MODELS, SCENE -> "Place " + item.title();
            case MATERIALS ->
                item.title() + " on " + spot.object().map(SceneNode::name).orElse("");
            case LOOKS -> "Look: " + item.title();
        };
    }

    private void list() {
        String words = search.get();
        List<CatalogueItem> own =
                listsScene() ? SceneItem.allIn(session.editor().document()) : List.of();
        List<CatalogueItem> found = Stream.of(files, own, BuiltInItems.ALL)
                .flatMap(List::stream)
                .filter(item -> words.isBlank() ? item.shelf() == shelf.get() : Labels.holdsAll(item.title(), words))
                .toList();
        if (!found.equals(items.get())) {
            items.set(found);
        }
        if (!words.isBlank()) {
            note.set(found.isEmpty() ? "Nothing has that in its name." : "");
        } else if (listsScene()) {
            note.set(found.isEmpty() ? "The objects of this document show here, as pieces to place again." : "");
        } else {
            note.set(folderNote);
        }
    }

    private void drawNext() {
        Optional<CatalogueItem> next =
                wanted.stream().filter(item -> !thumbnails.containsKey(item)).findFirst();
        if (drawing || closed || next.isEmpty()) {
            return;
        }
        drawing = true;
        CatalogueItem item = next.get();
        thumbnailer.draw(
                () -> item.preview(Monitor.NONE),
                PIXELS,
                (picture, error) -> session.threads().ui().execute(() -> {
                    thumbnails.put(item, new Thumbnail(picture, error));
                    if (thumbnails.size() > Math.max(MOST_KEPT, wanted.size())) {
                        thumbnails.remove(thumbnails.keySet().iterator().next());
                    }
                    drawing = false;
                    onDrawn.accept(item);
                    drawNext();
                }));
    }
}
