package facet.app.shell;

import facet.app.shell.search.CommandSearchView;
import facet.app.shell.search.CommandSearchViewModel;
import facet.app.shell.search.ShortcutsView;
import facet.app.shell.selftest.SelfTestCard;
import facet.app.shell.selftest.SelfTestViewModel;
import facet.app.shell.welcome.WelcomeCard;
import facet.app.shell.welcome.WindowSettings;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Docks;
import facet.app.ui.dock.Panel;
import facet.app.ui.widget.Modal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The actions of the Window and Help menus. Each card is built when it is first asked for. */
final class WindowActions {
    private WindowActions() {}

    static void addPanels(Actions actions, Docks docks, List<Panel> panels, Runnable reset, Runnable focusViewport) {
        panels.stream()
                .filter(panel -> !panel.id().equals(Docks.VIEWPORT))
                .forEach(panel -> actions.add(Action.of(
                                "panel." + panel.id(),
                                panel.title() + " panel",
                                "Brings the panel to the front, or closes it if it is there",
                                () -> docks.toggle(panel.id()))
                        .checked(docks.openProperty(panel.id()))));
        actions.add(Action.of("panel.reset", "Reset the layout", "Puts every panel back where it started", reset));
        actions.add(Action.of(
                        "panel.next",
                        "Go to the next panel",
                        "Moves the focus on. Left and Right choose a tab there, and Tab goes in",
                        () -> docks.moveFocus(1, focusViewport))
                .keys("Ctrl+F6"));
        actions.add(Action.of(
                        "panel.previous",
                        "Go to the previous panel",
                        "Moves the focus back",
                        () -> docks.moveFocus(-1, focusViewport))
                .keys("Ctrl+Shift+F6"));
    }

    static void addCards(Studio studio, WindowSettings settings, Modal modal) {
        Actions actions = studio.actions();
        actions.add(Action.toggle(
                "window.light",
                "Light theme",
                "Switches between the dark theme and the light one",
                settings.lightProperty()));
        actions.add(Action.of(
                        "help.welcome",
                        "Welcome…",
                        "Offers the examples and the recent files",
                        opener(() -> new WelcomeCard(studio.session(), actions, settings, modal)::open))
                .icon("mdi2h-home-outline"));
        actions.add(Action.of(
                        "help.commands",
                        "Search commands…",
                        "Finds any command or setting by name",
                        opener(() -> new CommandSearchView(
                                new CommandSearchViewModel(
                                        studio.editor(),
                                        actions,
                                        studio.tools(),
                                        studio.view().viewModeProperty()),
                                actions,
                                modal)::open))
                .icon("mdi2m-magnify")
                .keys("Ctrl+Shift+P"));
        actions.add(Action.of(
                        "help.shortcuts",
                        "Shortcuts and pointer…",
                        "Lists the shortcuts, and lets you change them",
                        opener(() -> new ShortcutsView(actions, modal)::open))
                .icon("mdi2k-keyboard-outline")
                .keys("F1"));
        actions.add(Action.of(
                        "help.selfTest",
                        "Test the graphics driver…",
                        "Draws small scenes with every pass, and compares them with the right pictures",
                        opener(() -> new SelfTestCard(new SelfTestViewModel(studio.session()), modal)::open))
                .icon("mdi2s-stethoscope"));
    }

    /** @param build is called once, at the first run, and gives what every run does */
    static Runnable opener(Supplier<Runnable> build) {
        List<Runnable> built = new ArrayList<>();
        return () -> {
            if (built.isEmpty()) {
                built.add(build.get());
            }
            built.get(0).run();
        };
    }
}
