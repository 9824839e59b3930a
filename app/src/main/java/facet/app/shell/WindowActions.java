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
import facet.app.ui.action.MenuPlace;
import facet.app.ui.dock.Docks;
import facet.app.ui.dock.Panel;
import facet.app.ui.widget.Modal;
import java.util.Comparator;
import java.util.List;

/** The actions of the Window and Help menus. Each card is built when it is first asked for. */
final class WindowActions {
    private WindowActions() {}

    static void addPanels(Actions actions, Docks docks, List<Panel> panels, Runnable reset, Runnable focusViewport) {
        panels.stream()
                .filter(panel -> !panel.id().equals(Docks.VIEWPORT))
                .sorted(Comparator.comparing(Panel::title))
                .forEach(panel -> {
                    Action action = Action.of(
                                    "panel." + panel.id(),
                                    panel.title() + " panel",
                                    "Brings the panel to the front, or closes it if it is there",
                                    () -> docks.toggle(panel.id()))
                            .checked(docks.openProperty(panel.id()))
                            .menu("Window", 100);
                    for (MenuPlace place : panel.places()) {
                        action = action.menu(place.path(), place.rank());
                    }
                    actions.add(action);
                });
        actions.add(Action.of("panel.reset", "Reset the layout", "Puts every panel back where it started", reset)
                .menu("Window", 310));
        actions.add(Action.of(
                        "panel.next",
                        "Go to the next panel",
                        "Moves the focus on. Left and Right choose a tab there, and Tab goes in",
                        () -> docks.moveFocus(1, focusViewport))
                .keys("Ctrl+F6")
                .menu("Window", 200));
        actions.add(Action.of(
                        "panel.previous",
                        "Go to the previous panel",
                        "Moves the focus back",
                        () -> docks.moveFocus(-1, focusViewport))
                .keys("Ctrl+Shift+F6")
                .menu("Window", 210));
    }

    static void addCards(Studio studio, WindowSettings settings, Modal modal) {
        Actions actions = studio.actions();
        actions.add(Action.toggle(
                        "window.light",
                        "Light theme",
                        "Switches between the dark theme and the light one",
                        settings.lightProperty())
                .menu("Window", 300));
        actions.add(Action.lazy(
                        "help.welcome",
                        "Welcome…",
                        "Offers the examples and the recent files",
                        () -> new WelcomeCard(studio.session(), actions, settings, modal)::open)
                .icon("mdi2h-home-outline")
                .menu("Help", 100));
        actions.add(Action.lazy(
                        "help.commands",
                        "Search commands…",
                        "Finds any command or setting by name",
                        () -> new CommandSearchView(
                                new CommandSearchViewModel(
                                        studio.editor(),
                                        actions,
                                        studio.tools(),
                                        studio.view().viewModeProperty()),
                                actions,
                                modal)::open)
                .icon("mdi2m-magnify")
                .keys("Ctrl+Shift+P")
                .menu("Help", 110));
        actions.add(Action.lazy(
                        "help.shortcuts",
                        "Shortcuts and pointer…",
                        "Lists the shortcuts, and lets you change them",
                        () -> new ShortcutsView(actions, modal)::open)
                .icon("mdi2k-keyboard-outline")
                .keys("F1")
                .menu("Help", 120));
        actions.add(Action.lazy(
                        "help.selfTest",
                        "Test the graphics driver…",
                        "Draws small scenes with every pass, and compares them with the right pictures",
                        () -> new SelfTestCard(new SelfTestViewModel(studio.session()), modal)::open)
                .icon("mdi2s-stethoscope")
                .menu("Help", 200));
    }
}
