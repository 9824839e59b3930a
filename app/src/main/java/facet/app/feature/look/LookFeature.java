package facet.app.feature.look;

import static java.util.Objects.requireNonNull;

import facet.app.session.DocumentFiles;
import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.session.Log;
import facet.app.session.LookLines;
import facet.app.session.Session;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.app.viewport.ViewportPanel;
import facet.app.viewport.tool.NewLight;
import facet.model.base.Labels;
import facet.model.command.look.LookCommands;
import facet.model.document.Light;
import facet.model.document.Looks;
import facet.model.look.Engine;
import facet.model.look.Grade;
import facet.model.look.Look;
import facet.model.look.SavedLook;
import facet.model.look.Sky;
import facet.model.param.Param;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;

/** The Look panel and menu: the engine, looks, their files, and new lights. */
public final class LookFeature implements Feature {
    private static final Map<Light.Kind, String> LIGHT_ICONS = Map.of(
            Light.Kind.POINT, "mdi2l-lightbulb-outline",
            Light.Kind.SPOT, "mdi2s-spotlight-beam",
            Light.Kind.DIRECTIONAL, "mdi2w-white-balance-sunny");

    /** The id of the action that takes up a stock look. */
    public static String idOf(String stockLook) {
        return LookCommands.USE.id() + "." + stockLook;
    }

    @Override
    public void install(Studio studio) {
        Actions actions = studio.actions();
        addEngine(actions, studio.session());
        addLooks(actions, studio.session());
        actions.add(Action.toggle(
                        ViewportPanel.PAUSE_TRACING,
                        "Pause tracing",
                        "Stops tracing light in the viewport, and keeps the samples so far",
                        studio.viewport().pausedProperty())
                .icon("mdi2p-pause")
                .menu("Look", 60));
        studio.addPanel(Panel.of("look", "Look", Side.RIGHT, () -> new LookPanel(studio.session(), actions).root()));
        for (Light.Kind kind : Light.Kind.values()) {
            String name = kind.name().toLowerCase(Locale.ROOT);
            Runnable add = () -> {
                studio.view().marksLightsProperty().set(true);
                studio.addObject(snapshot -> NewLight.line(snapshot, kind));
            };
            actions.add(Action.of(
                            LookCommands.ADD_LIGHT.id() + "." + name,
                            "New " + name + " light",
                            "Adds a light that shines on what is in view",
                            add)
                    .icon(requireNonNull(LIGHT_ICONS.get(kind)))
                    .menu("Add", 300)
                    .menu("Look", 300));
        }
    }

    private static void addEngine(Actions actions, Session session) {
        Editor editor = session.editor();
        ObservableValue<Boolean> traced =
                editor.observe(document -> document.look().get(Engine.KIND) == Engine.Kind.TRACED);
        Runnable toggle = () ->
                editor.set(Engine.SCHEMA, Engine.KIND, traced.getValue() ? Engine.Kind.RASTER : Engine.Kind.TRACED);
        actions.add(Action.of("look.traced", "Traced light", Engine.KIND.help(), toggle)
                .checked(traced)
                .menu("Look", 0));

        Deque<Log.Entry> offers = new ArrayDeque<>();
        Runnable withdraw = () -> Optional.ofNullable(offers.poll()).ifPresent(session.log()::retract);
        traced.subscribe((before, now) -> {
            if (now) {
                withdraw.run();
            }
        });
        editor.onOpen(() -> {
            withdraw.run();
            if (Look.predatesTracing(editor.document().look())) {
                offers.add(session.log()
                        .offer(
                                "This document keeps the raster light that it was made with. Click here for traced light",
                                toggle));
            }
        });
    }

    private static void addLooks(Actions actions, Session session) {
        Editor editor = session.editor();
        DocumentFiles files = session.files();
        ObservableValue<Optional<String>> stock = editor.observe(Looks::stockName);
        for (String name : SavedLook.STOCK) {
            actions.add(Action.of(
                            idOf(name),
                            Labels.label(name) + " look",
                            "Replaces the sun, the sky, the ground and the stock effects",
                            () -> editor.run(LookCommands.USE.line().with(LookCommands.STOCK, name)))
                    .checked(stock.map(Optional.of(name)::equals))
                    .menu("Look", 100));
        }
        actions.add(Action.of(
                        LookCommands.LOAD,
                        "Load look…",
                        () -> files.chooseToOpen("Load look", FileKind.LOOKS)
                                .ifPresent(file -> editor.run(LookLines.loading(file))))
                .icon("mdi2f-folder-open-outline")
                .menu("Look", 160));
        actions.add(Action.of(
                        "look.save",
                        "Save look…",
                        "Writes the look, with its panorama and table, as a file for other documents",
                        session.exports()::look)
                .icon("mdi2c-content-save-outline")
                .menu("Look", 170));
        actions.add(choosing("look.panorama", "Light with a panorama…", Sky.FILE, session)
                .menu("Look", 200));
        actions.add(choosing("look.table", "Grade with a table…", Grade.TABLE, session)
                .menu("Look", 210));
    }

    private static Action choosing(String id, String label, Param<String> param, Session session) {
        return Action.of(
                id,
                label,
                param.help(),
                () -> session.files()
                        .chooseAsset(param)
                        .ifPresent(file -> session.editor().run(LookLines.taking(param, file))));
    }
}
