package facet.app.studio;

import facet.app.session.Editor;
import facet.app.session.FileDialogs;
import facet.app.session.Session;
import facet.app.session.transport.Transport;
import facet.app.ui.action.Actions;
import facet.app.ui.action.Menus;
import facet.app.ui.dock.Panel;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Views;
import facet.app.viewport.ViewPane;
import facet.app.viewport.ViewportPanel;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.PlacingAim;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.FacetException;
import facet.model.history.Invocation;
import facet.model.param.ParamValues;
import facet.model.plugin.PluginLoader;
import facet.model.plugin.Registry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/** What a window hands to a {@link Feature} to build on. For the JavaFX thread. */
public final class Studio {
    /** The id of the panel that shows the chosen objects. */
    public static final String INSPECTOR = "inspector";

    private final Registry registry;
    private final Session session;
    private final Window window;
    private final Actions actions;
    private final Menus menus;
    private final ToolBox tools;
    private final Transport transport;
    private final ViewportViewModel view;
    private final ViewportPanel viewport;
    private final List<Panel> panels = new ArrayList<>();
    private final List<Predicate<List<Path>>> dropHandlers = new ArrayList<>();

    /**
     * The window around the features.
     *
     * @param reveal brings the panel with an id to the front
     */
    public record Window(Stage stage, Modal modal, FileDialogs dialogs, Consumer<String> reveal) {}

    public Studio(Registry registry, Session session, Window window) {
        this.registry = registry;
        this.session = session;
        this.window = window;
        this.actions = new Actions(session.preferences());
        this.menus = new Menus(actions);
        this.tools = new ToolBox(session.editor());
        this.transport = new Transport(session.editor());
        this.view = new ViewportViewModel(session.editor());
        this.viewport = new ViewportPanel(session, tools, view, actions, window.modal());
    }

    public Registry registry() {
        return registry;
    }

    public Session session() {
        return session;
    }

    public Editor editor() {
        return session.editor();
    }

    public Window window() {
        return window;
    }

    public Actions actions() {
        return actions;
    }

    public Menus menus() {
        return menus;
    }

    public ToolBox tools() {
        return tools;
    }

    public Transport transport() {
        return transport;
    }

    public ViewportViewModel view() {
        return view;
    }

    public ViewportPanel viewport() {
        return viewport;
    }

    public List<Panel> panels() {
        return List.copyOf(panels);
    }

    /** It gets an item in the Window menu. */
    public void addPanel(Panel panel) {
        if (panels.stream().anyMatch(other -> other.id().equals(panel.id()))) {
            throw new FacetException("two panels have the id " + panel.id());
        }
        panels.add(panel);
    }

    /** Brings a panel to the front, and opens it if need be. */
    public void reveal(String panel) {
        window.reveal().accept(panel);
    }

    /** @param handler is offered the files that are dropped on a window, and says whether it took them */
    public void onDrop(Predicate<List<Path>> handler) {
        dropHandlers.add(handler);
    }

    /** Whether a feature took the files. */
    public boolean offerDrop(List<Path> files) {
        return dropHandlers.stream().anyMatch(handler -> handler.test(files));
    }

    /** Where the pointer would set a piece down, while it is over one of the views; see {@link PlacingAim}. */
    public Optional<ParamValues> placingAim() {
        ViewPane pane = viewport.sides().activeProperty().get();
        return pane.pointer()
                .pointer()
                .map(at -> PlacingAim.at(
                        pane.view().snapshot(), at, tools.placingProperty().get()));
    }

    /** Runs a line that adds an object to what the viewport shows, and gets ready to move and to inspect that. */
    public void addObject(Function<ViewportSnapshot, Invocation> line) {
        editor().afterEdits(() -> {
            editor().run(line.apply(view.snapshot()));
            tools.toolProperty().set(Tools.MOVE);
            reveal(INSPECTOR);
        });
    }

    /** Installs every feature that is registered. One from outside that fails is named, and loses its actions and panels. */
    public void installFeatures() {
        for (Feature feature : registry.all(Feature.class)) {
            int actionsBefore = actions.all().size();
            int panelsBefore = panels.size();
            Optional<String> plugin = registry.outsideSourceOf(Feature.class, feature.id());
            try {
                feature.install(this);
                plugin.ifPresent(name -> panels.subList(panelsBefore, panels.size())
                        .replaceAll(panel -> panel.showing(() -> contentOf(panel, name))));
            } catch (RuntimeException | LinkageError e) {
                if (plugin.isEmpty()) {
                    throw e;
                }
                actions.all().stream().skip(actionsBefore).forEach(actions::remove);
                panels.subList(panelsBefore, panels.size()).clear();
                session.log()
                        .error("A feature of the plug-in '" + plugin.get() + "' was left out: "
                                + PluginLoader.causeOf(e));
            }
        }
    }

    private Node contentOf(Panel panel, String plugin) {
        try {
            return panel.content().get();
        } catch (RuntimeException | LinkageError e) {
            String message = "The " + panel.title() + " panel of the plug-in '" + plugin + "' failed: "
                    + PluginLoader.causeOf(e);
            session.log().error(message);
            Label label = Views.label(message, "muted");
            label.setWrapText(true);
            return label;
        }
    }
}
