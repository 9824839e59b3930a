package facet.app.feature.look;

import static java.util.Objects.requireNonNull;

import facet.app.session.DocumentFiles;
import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.NewLight;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.model.base.Labels;
import facet.model.base.UserFiles;
import facet.model.command.look.LookCommands;
import facet.model.document.Light;
import facet.model.document.Looks;
import facet.model.history.Invocation;
import facet.model.look.Grade;
import facet.model.look.Look;
import facet.model.look.LookAssets;
import facet.model.look.SavedLook;
import facet.model.look.Sky;
import facet.model.param.AssetType;
import facet.model.param.Param;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** The actions of the Look menu: looks, their files, and new lights. */
public final class LookActions {
    private static final Map<Light.Kind, String> LIGHT_ICONS = Map.of(
            Light.Kind.POINT, "mdi2l-lightbulb-outline",
            Light.Kind.SPOT, "mdi2s-spotlight-beam",
            Light.Kind.DIRECTIONAL, "mdi2w-white-balance-sunny");

    private LookActions() {}

    /** The id of the action that takes up a stock look. */
    public static String idOf(String stockLook) {
        return LookCommands.USE.id() + "." + stockLook;
    }

    /** What takes a look, a panorama or a look-up table into the document; nothing for any other kind of file. */
    public static Optional<Invocation> lineFor(Path file) {
        String extension = UserFiles.extension(file);
        if (FileKind.LOOKS.get(0).extensions().contains(extension)) {
            return Optional.of(loading(file));
        }
        return LookAssets.PARAMS.stream()
                .filter(param -> ((AssetType) param.type()).extension().equals(extension))
                .findFirst()
                .map(param -> taking(param, file));
    }

    /** @param showInspector brings a new light's values into view */
    public static void addTo(
            Actions actions, Session session, ToolBox tools, ViewportViewModel viewport, Runnable showInspector) {
        addLooks(actions, session);
        Editor editor = session.editor();
        for (Light.Kind kind : Light.Kind.values()) {
            String name = kind.name().toLowerCase(Locale.ROOT);
            Runnable add = () -> editor.afterEdits(() -> {
                editor.run(NewLight.line(viewport.snapshot(), kind));
                tools.toolProperty().set(Tool.MOVE);
                viewport.marksLightsProperty().set(true);
                showInspector.run();
            });
            actions.add(Action.of(
                            LookCommands.ADD_LIGHT.id() + "." + name,
                            "New " + name + " light",
                            "Adds a light that shines on what is in view",
                            add)
                    .icon(requireNonNull(LIGHT_ICONS.get(kind))));
        }
    }

    private static void addLooks(Actions actions, Session session) {
        Editor editor = session.editor();
        DocumentFiles files = session.files();
        ObservableValue<Optional<String>> stock = editor.documentProperty().map(Looks::stockName);
        for (String name : SavedLook.STOCK) {
            actions.add(Action.of(
                            idOf(name),
                            Labels.label(name) + " look",
                            "Replaces the sun, the sky, the ground and the stock effects",
                            () -> editor.run(LookCommands.USE.line().with(LookCommands.STOCK, name)))
                    .checked(stock.map(Optional.of(name)::equals)));
        }
        actions.add(Action.of(
                        LookCommands.LOAD.id(),
                        "Load look…",
                        LookCommands.LOAD.help(),
                        () -> files.chooseToOpen("Load look", FileKind.LOOKS)
                                .ifPresent(file -> editor.run(loading(file))))
                .icon("mdi2f-folder-open-outline"));
        actions.add(Action.of(
                        "look.save",
                        "Save look…",
                        "Writes the look, with its panorama and table, as a file for other documents",
                        session.exports()::look)
                .icon("mdi2c-content-save-outline"));
        actions.add(choosing("look.panorama", "Light with a panorama…", Sky.FILE, session));
        actions.add(choosing("look.table", "Grade with a table…", Grade.TABLE, session));
    }

    private static Action choosing(String id, String label, Param<String> param, Session session) {
        return Action.of(
                id,
                label,
                param.help(),
                () -> session.files()
                        .chooseAsset(param)
                        .ifPresent(file -> session.editor().run(taking(param, file))));
    }

    private static Invocation loading(Path file) {
        return LookCommands.LOAD.line().with(LookCommands.FILE, file.toAbsolutePath());
    }

    /** A table would do nothing while grading is off, so it turns grading on. */
    private static Invocation taking(Param<String> param, Path file) {
        Invocation line = Invocation.set(
                Look.defaults().path(param), param, file.toAbsolutePath().toString());
        return param.equals(Grade.TABLE) ? line.with(Look.defaults().path(Grade.ENABLED), "true") : line;
    }
}
