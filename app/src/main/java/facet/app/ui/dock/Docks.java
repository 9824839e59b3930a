package facet.app.ui.dock;

import static java.util.Objects.requireNonNull;

import facet.app.ui.widget.Views;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import software.coley.bentofx.Bento;
import software.coley.bentofx.control.DragDropStage;
import software.coley.bentofx.dockable.Dockable;
import software.coley.bentofx.layout.DockContainer;
import software.coley.bentofx.layout.container.DockContainerLeaf;
import software.coley.bentofx.layout.container.DockContainerRootBranch;

/** The panels around the viewport. They can be tabbed, split, floated, closed and brought back. */
public final class Docks {
    /** The id of the panel in the middle, which has no tab and always stays. */
    public static final String VIEWPORT = "viewport";

    private static final double RETURNING_SIZE = 280;
    private static final double RETURNING_HEIGHT = 120;

    private final Bento bento = new FacetBento();
    private final StackPane host = new StackPane();
    private final Map<String, Panel> panels = new LinkedHashMap<>();
    private final Map<String, Dockable> dockables = new LinkedHashMap<>();
    private final DockContainers containers = new DockContainers(bento, dockables);

    /** For each panel that has left the main window, how that was arranged before. */
    private final Map<String, DockTree> placesLeft = new HashMap<>();

    private final List<TallTab> tall = new ArrayList<>();
    private final WideTab wide = new WideTab();
    private DockContainerRootBranch root = bento.dockBuilding().root();

    /** @param onNewScene prepares the scene of a floating window */
    public Docks(List<Panel> all, Consumer<Scene> onNewScene) {
        all.forEach(this::register);
        bento.stageBuilding().setSceneFactory((source, content, width, height) -> {
            Scene scene = new Scene(content, width, height);
            onNewScene.accept(scene);
            return scene;
        });
        bento.stageBuilding().setStageFactory(source -> newFloatingStage());
        bento.events().addEventListener(event -> {
            if (event instanceof software.coley.bentofx.event.DockEvent.DockableClosing closing) {
                rememberPlace(closing.dockable());
            } else if (event instanceof software.coley.bentofx.event.DockEvent.ContainerChildAdded added) {
                DockContainers.favourViewport(added.container());
            } else if (event instanceof software.coley.bentofx.event.DockEvent.ContainerChildRemoved removed) {
                DockContainers.giveRoomToViewport(removed.container());
            } else if (event instanceof software.coley.bentofx.event.DockEvent.DockableSelected selected) {
                nameWindow(selected.container());
                Platform.runLater(() -> wide.fit(root));
                Platform.runLater(() -> tall.forEach(TallTab::fit));
            } else if (event instanceof software.coley.bentofx.event.DockEvent.DockableAdded added
                    && added.dockable().isClosable()) {
                // A panel dropped beside the viewport would copy its lack of tabs.
                added.container().setSide(javafx.geometry.Side.TOP);
            }
        });
    }

    public Region node() {
        return host;
    }

    public ObservableValue<Boolean> openProperty(String id) {
        return dockable(id).containerProperty().isNotNull();
    }

    public DockLayout capture() {
        return new DockLayout(
                DockContainers.capture(root),
                bento.getRootContainers().stream()
                        .filter(each ->
                                !each.equals(root) && !each.getDockables().isEmpty())
                        .map(each -> new DockLayout.Floating(
                                Windows.placeOf(each.getScene().getWindow()), DockContainers.capture(each)))
                        .toList());
    }

    /** Replaces the whole arrangement. Floating windows need the main one to be showing. */
    public void restore(DockLayout layout) {
        dockables.values().forEach(Docks::detach);
        arrangeMain(layout.main());
        layout.floating().forEach(this::openWindow);
    }

    /** Closes a panel that is in front, and brings any other to the front. */
    public void toggle(String id) {
        Dockable dockable = dockable(id);
        DockContainerLeaf leaf = dockable.getContainer();
        if (leaf == null) {
            dock(id);
        } else if (dockable.equals(leaf.getSelectedDockable())) {
            leaf.closeDockable(dockable);
        } else {
            leaf.selectDockable(dockable);
        }
    }

    /** Brings a panel to the front, opening it if need be. */
    public void reveal(String id) {
        Dockable dockable = dockable(id);
        if (dockable.getContainer() == null) {
            dock(id);
        } else {
            dockable.getContainer().selectDockable(dockable);
        }
    }

    /** Gives the focus to the next group of panels, or with -1 to the one before. Floating ones come last. */
    public void moveFocus(int by, Runnable focusViewport) {
        DockFocus.move(
                Stream.concat(Stream.of(root), bento.getRootContainers().stream())
                        .flatMap(each -> each.getDockables().stream())
                        .map(Dockable::getContainer)
                        .distinct()
                        .toList(),
                by,
                focusViewport);
    }

    private void register(Panel panel) {
        Dockable dockable = bento.dockBuilding().dockable(panel.id());
        dockable.setTitle(panel.title());
        dockable.setClosable(!panel.id().equals(VIEWPORT));
        dockable.setContextMenuFactory(this::menuOf);
        // Built when first needed, so that panels behind others do not slow the start.
        StackPane holder = new StackPane();
        holder.setMinSize(0, 0);
        holder.sceneProperty().addListener((property, before, scene) -> {
            if (scene != null && holder.getChildren().isEmpty()) {
                holder.getChildren().add(panel.content().get());
            }
        });
        dockable.setNode(holder);
        panels.put(panel.id(), panel);
        dockables.put(panel.id(), dockable);
        if (panel.share() > 0) {
            wide.add(panel.id(), panel.share());
        }
        if (panel.height() > 0) {
            tall.add(new TallTab(dockable, panel.height()));
        }
    }

    private DragDropStage newFloatingStage() {
        DragDropStage stage = new DragDropStage(true);
        stage.setMinWidth(RETURNING_SIZE);
        stage.setOnShown(event -> {
            stage.setOnShown(null);
            ((DockContainer) stage.getScene().getRoot())
                    .getDockables()
                    .forEach(dockable -> nameWindow(dockable.getContainer()));
            if (stage.getUserData() == null) {
                // A tab was dragged out of the window: the panel opens where it was dropped.
                Point2D pointer = new javafx.scene.robot.Robot().getMousePosition();
                Windows.show(stage, new DockLayout.Place(pointer.getX() - 40, pointer.getY() - 20, 320, 460), () -> {});
            }
        });
        return stage;
    }

    private static void nameWindow(DockContainerLeaf leaf) {
        if (leaf.getScene() != null
                && leaf.getScene().getWindow() instanceof DragDropStage stage
                && leaf.getSelectedDockable() != null) {
            stage.setTitle(leaf.getSelectedDockable().getTitle());
        }
    }

    private ContextMenu menuOf(Dockable dockable) {
        boolean docked = root.getDockables().contains(dockable);
        return new ContextMenu(
                docked
                        ? Views.menuItem("Float in a window", () -> floatAway(dockable))
                        : Views.menuItem("Dock in the main window", () -> dock(dockable.getIdentifier())),
                Views.menuItem("Close", () -> dockable.inContainer(leaf -> leaf.closeDockable(dockable))));
    }

    private void floatAway(Dockable dockable) {
        DockContainerLeaf leaf = dockable.getContainer();
        Point2D corner = leaf.localToScreen(24, 24);
        DockLayout.Place place = new DockLayout.Place(
                corner.getX(),
                corner.getY(),
                Math.max(300, leaf.getWidth()),
                Math.min(640, Math.max(240, leaf.getHeight())));
        rememberPlace(dockable);
        detach(dockable);
        openWindow(new DockLayout.Floating(place, DockTree.Tabs.of(dockable.getIdentifier())));
    }

    private void dock(String id) {
        detach(dockable(id));
        Panel panel = requireNonNull(panels.get(id));
        Optional<DockTree> asTab = Optional.of(DockContainers.capture(root))
                .filter(any -> !placesLeft.containsKey(id))
                .flatMap(now -> panel.home() == javafx.geometry.Side.LEFT
                        ? DockReturn.intoLeftColumn(now, id)
                        : DockReturn.amongTabs(now, id, other -> isLow(id) && isLow(other)));
        if (asTab.isPresent()) {
            arrangeMain(asTab.get());
            return;
        }
        Region viewport = dockable(VIEWPORT).getContainer();
        double share = panel.home().isVertical()
                ? RETURNING_SIZE / viewport.getWidth()
                : RETURNING_HEIGHT / viewport.getHeight();
        arrangeMain(DockReturn.into(
                DockContainers.capture(root), Optional.ofNullable(placesLeft.get(id)), panel, Math.min(0.5, share)));
    }

    private boolean isLow(String id) {
        return requireNonNull(panels.get(id)).home() == javafx.geometry.Side.BOTTOM;
    }

    private void rememberPlace(Dockable dockable) {
        if (root.getDockables().contains(dockable)) {
            placesLeft.put(dockable.getIdentifier(), DockContainers.capture(root));
        }
    }

    private void arrangeMain(DockTree tree) {
        Node focused = host.getScene().getFocusOwner();
        List.copyOf(root.getDockables()).forEach(Docks::detach);
        root = bento.dockBuilding().root();
        root.addContainer(containers.build(tree).orElseThrow());
        host.getChildren().setAll(root);
        // Left without an owner, the focus would go to the first tab, which then comes to the front.
        host.requestFocus();
        Platform.runLater(() -> {
            host.applyCss();
            host.layout();
            tall.forEach(TallTab::fit);
            if (focused != null && host.isFocused() && host.getScene().equals(focused.getScene())) {
                focused.requestFocus();
            }
        });
        wide.fit(root);
    }

    private void openWindow(DockLayout.Floating window) {
        containers.build(window.tree()).ifPresent(content -> {
            // The library builds a window around one panel; the real content then takes its place.
            Dockable stand = bento.dockBuilding().dockable();
            Stage stage = bento.stageBuilding()
                    .newStageForDockable(
                            host.getScene(),
                            stand,
                            window.place().width(),
                            window.place().height());
            ((DockContainerRootBranch) stage.getScene().getRoot()).replaceContainer(stand.getContainer(), content);
            stage.setUserData(window.place());
            Windows.show(stage, window.place(), () -> {});
        });
    }

    private static void detach(Dockable dockable) {
        dockable.inContainer(leaf -> leaf.removeDockable(dockable));
    }

    private Dockable dockable(String id) {
        return requireNonNull(dockables.get(id));
    }
}
