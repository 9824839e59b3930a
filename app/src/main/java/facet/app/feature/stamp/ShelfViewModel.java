package facet.app.feature.stamp;

import static java.util.Objects.requireNonNull;

import facet.app.feature.scene.catalogue.CatalogueViewModel;
import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.command.Commands;
import facet.model.command.catalogue.CatalogueItem;
import facet.model.command.catalogue.FileItem;
import facet.model.command.stamp.Into;
import facet.model.command.stamp.Stamping;
import facet.model.command.stamp.TextCommand;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.document.stamp.OutlineFont;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.param.ParamValues;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** What the tool in hand can set down, and which of that is chosen. For the UI thread. */
final class ShelfViewModel {
    /** The gallery's generators that make a thing to stand on the ground, where the others make a whole scene. */
    private static final List<ShelfItem> PROPS =
            Stream.of("Tree", "Pine", "Rock").map(ShelfItem::generator).toList();

    /** An object with a longer side than this, in cells, is scenery and is not offered. */
    private static final int LARGEST = 128;

    /** Nor is a group that holds more objects than this. */
    private static final int MOST_PARTS = 40;

    /** The side of a picture in pixels, and of the box that a generator or a mesh fills for it, in cells. */
    private static final int PIXELS = 112;

    private static final int CELLS = 32;

    /**
     * An item as it looks now.
     *
     * @param content changes when its picture would
     */
    record Offer(ShelfItem item, Object content) {}

    /** @param problem why there is no picture */
    record Drawn(Optional<Picture> picture, String problem) {}

    private final Session session;
    private final Editor editor;
    private final ToolBox tools;
    private final ReadOnlyObjectWrapper<List<Offer>> offers = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final Map<Offer, ReadOnlyObjectWrapper<Optional<Drawn>>> pictures = new HashMap<>();
    private final Deque<Offer> undrawn = new ArrayDeque<>();
    private final Set<ShelfItem> ownFiles = new LinkedHashSet<>();
    private final Set<String> fontFiles = new LinkedHashSet<>();
    private List<Offer> catalogue = List.of();
    private List<String> fonts = List.of();
    private boolean drawing;

    ShelfViewModel(Session session, ToolBox tools) {
        this.session = session;
        this.editor = session.editor();
        this.tools = tools;
        tools.toolProperty().subscribe(() -> {
            list();
            look();
        });
        editor.historyProperty().subscribe(this::list);
        tools.optionsProperty().subscribe(this::checkText);
    }

    /** The tool in hand, if it has a shelf. */
    Optional<PlacingTool> tool() {
        return tools.toolProperty().get() instanceof PlacingTool tool
                        && tool.options().orElseThrow().equals(options().get().schema())
                ? Optional.of(tool)
                : Optional.empty();
    }

    ObjectProperty<ParamValues> options() {
        return tools.optionsProperty();
    }

    ReadOnlyObjectProperty<List<Offer>> offersProperty() {
        return offers.getReadOnlyProperty();
    }

    /** Why the text cannot be written; empty if it can. */
    ReadOnlyStringProperty problemProperty() {
        return problem.getReadOnlyProperty();
    }

    /** The names of the installed fonts, and the files that have been chosen. */
    List<String> fonts() {
        return Lists.concat(List.copyOf(fontFiles), fonts);
    }

    List<ShelfItem> chosen() {
        return tool().map(tool -> tool.chosen(options().get(), editor.history()))
                .orElse(List.of());
    }

    /** What to do next. */
    String caption() {
        String names = chosen().stream().map(ShelfItem::title).collect(Collectors.joining(", "));
        if (tools.toolProperty().get() instanceof ScatterTool) {
            return names.isEmpty() ? "Choose one or several things to scatter" : "Scattering " + names;
        }
        if (!names.isEmpty()) {
            return names;
        }
        return offers.get().isEmpty() ? "Copy some voxels, or add a file to stamp" : "Choose what to set down";
    }

    /** Scatter takes any number of items, so there a click adds one or takes it out. */
    void choose(ShelfItem item) {
        List<ShelfItem> next =
                new ArrayList<>(tools.toolProperty().get() instanceof ScatterTool ? chosen() : List.of());
        if (!next.remove(item)) {
            next.add(item);
        }
        tool().flatMap(PlacingTool::items)
                .ifPresent(option -> options()
                        .set(options()
                                .get()
                                .with(option, next.stream().map(ShelfItem::text).toList())));
    }

    void addFile() {
        session.files()
                .chooseToOpen("Add a model to the shelf", FileKind.DOCUMENTS)
                .ifPresent(file -> {
                    ShelfItem item = new ShelfItem(
                            ShelfItem.Kind.FILE,
                            file.toAbsolutePath().normalize().toString());
                    ownFiles.add(item);
                    list();
                    if (!chosen().contains(item)) {
                        choose(item);
                    }
                });
    }

    void chooseFontFile() {
        session.files()
                .chooseToOpen("Choose a font", List.of(new FileKind("Font (.ttf, .otf)", List.of("ttf", "otf", "ttc"))))
                .map(file -> file.toAbsolutePath().toString())
                .ifPresent(file -> {
                    fontFiles.add(file);
                    options().set(options().get().with(TextTool.FONT, file));
                });
    }

    /** Empty until a worker has drawn it, which this asks for. */
    ReadOnlyObjectProperty<Optional<Drawn>> pictureOf(Offer offer) {
        if (!pictures.containsKey(offer)) {
            pictures.put(offer, new ReadOnlyObjectWrapper<>(Optional.empty()));
            undrawn.add(offer);
            drawNext();
        }
        return requireNonNull(pictures.get(offer)).getReadOnlyProperty();
    }

    private void list() {
        Tool tool = tools.toolProperty().get();
        Document document = editor.document();
        List<Offer> all = new ArrayList<>();
        if (tool instanceof GeneratorTool || tool instanceof ScatterTool) {
            ShelfItem.generatorsOf(document).stream()
                    .sorted(Comparator.comparing(item -> PROPS.contains(item) ? PROPS.indexOf(item) : PROPS.size()))
                    .map(item -> new Offer(item, document.shaders().find(item.name())))
                    .filter(offer -> tool instanceof GeneratorTool
                            || PROPS.contains(offer.item())
                            || !offer.content().equals(Optional.empty()))
                    .forEach(all::add);
        }
        if (tool instanceof StampTool || tool instanceof ScatterTool) {
            if (ShelfItem.COPY.isIn(editor.history())) {
                all.add(new Offer(ShelfItem.COPY, editor.history().clipboard()));
            }
            ownFiles.forEach(file -> all.add(new Offer(file, "")));
            all.addAll(objectsOf(document));
            catalogue.stream().filter(offer -> !ownFiles.contains(offer.item())).forEach(all::add);
        }
        if (!all.equals(offers.get())) {
            if (!all.isEmpty()) {
                pictures.keySet().retainAll(new HashSet<>(all));
                undrawn.retainAll(pictures.keySet());
            }
            offers.set(List.copyOf(all));
        }
    }

    /** Small groups, and one of each set of linked objects, but not what has been scattered. */
    private static List<Offer> objectsOf(Document document) {
        PosedScene scene = PosedScene.of(document);
        Map<Integer, Placement> placed = new HashMap<>();
        scene.all().filter(each -> !each.reference()).forEach(each -> placed.put(each.node(), each));
        Set<Object> seen = new HashSet<>();
        List<Offer> found = new ArrayList<>();
        Set<Integer> scattered = ScatterTool.scatteredIn(document);
        NodeNames.of(document).forEach((name, node) -> {
            if (scattered.contains(node.id())) {
                return;
            }
            List<Placement> parts = node.subtree()
                    .limit(MOST_PARTS + 1)
                    .map(part -> placed.get(part.id()))
                    .filter(Objects::nonNull)
                    .toList();
            List<Object> content = parts.stream()
                    .<Object>map(part -> part instanceof VoxelPlacement voxels
                            ? voxels.model()
                            : document.node(part.node()).flatMap(SceneNode::mesh))
                    .toList();
            if (node.subtree().skip(MOST_PARTS).findAny().isEmpty()
                    && seen.add(content)
                    && PosedScene.ofParts(parts)
                            .bounds()
                            .filter(box -> box.size().largest() <= LARGEST)
                            .isPresent()) {
                found.add(new Offer(new ShelfItem(ShelfItem.Kind.OBJECT, name), content));
            }
        });
        return found;
    }

    /** Has a worker list what lies outside the document: the models of the catalogue's folder, or the fonts. */
    private void look() {
        Tool tool = tools.toolProperty().get();
        if (tool instanceof TextTool && fonts.isEmpty()) {
            session.threads().compute(OutlineFont::installedNames, names -> fonts = names);
        } else if (tool instanceof StampTool || tool instanceof ScatterTool) {
            Optional<Path> folder = CatalogueViewModel.folderIn(session.preferences());
            session.threads().compute(() -> folder.map(ShelfViewModel::modelsIn).orElse(List.of()), found -> {
                catalogue = found;
                list();
            });
        }
    }

    /** The catalogue's own panel tells of a folder that cannot be read. Pictures are left out, since most are textures. */
    private static List<Offer> modelsIn(Path folder) {
        Set<String> extensions = FileKind.DOCUMENTS.stream()
                .flatMap(kind -> kind.extensions().stream())
                .filter(extension -> !extension.equals("png"))
                .collect(Collectors.toSet());
        try {
            return FileItem.allIn(folder, extensions, Monitor.NONE).stream()
                    .filter(item -> item.shelf() == CatalogueItem.Category.MODELS)
                    .map(item -> new Offer(new ShelfItem(ShelfItem.Kind.FILE, item.about()), item))
                    .toList();
        } catch (FacetException missing) {
            return List.of();
        }
    }

    private void drawNext() {
        if (drawing || undrawn.isEmpty()) {
            return;
        }
        drawing = true;
        Offer offer = undrawn.remove();
        History history = editor.history();
        session.threads().compute(() -> draw(offer.item(), history), drawn -> {
            drawing = false;
            Optional.ofNullable(pictures.get(offer)).ifPresent(picture -> picture.set(Optional.of(drawn)));
            drawNext();
        });
    }

    private static Drawn draw(ShelfItem item, History history) {
        try {
            return new Drawn(Optional.of(StampPicture.of(item.stamp(history, CELLS, Monitor.NONE), PIXELS)), "");
        } catch (RuntimeException | OutOfMemoryError e) {
            return new Drawn(Optional.empty(), FacetException.describe(e));
        }
    }

    /** A preview that fails shows nothing, so a worker tries the text at a small size and the shelf names what it lacks. */
    private void checkText() {
        ParamValues values = options().get();
        if (values.schema().params().contains(TextTool.TEXT)) {
            Invocation line = TextTool.lineOf(values, 1)
                    .with(TextCommand.HEIGHT, 7)
                    .with(TextCommand.DEPTH, 1)
                    .with(Stamping.INTO, Into.NEW);
            session.threads().compute(() -> problemOf(line), found -> {
                if (options().get().equals(values)) {
                    problem.set(found);
                }
            });
        }
    }

    private static String problemOf(Invocation line) {
        try {
            Commands.run(History.startingAt(Document.EMPTY), line, new Gesture(), Monitor.NONE);
            return "";
        } catch (RuntimeException e) {
            return Labels.capitalized(FacetException.describe(e).replace(line.id() + ": ", ""));
        }
    }
}
