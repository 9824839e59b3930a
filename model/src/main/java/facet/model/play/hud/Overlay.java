package facet.model.play.hud;

import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodePose;
import facet.model.param.Param;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The HUD and the panels of a played scene. Both are known by their objects' names. For the thread that plays. */
public final class Overlay {
    private static final int MOST_TOASTS = 5;

    /** A choice or a button that was clicked. */
    public record Answer(String panel, String id) {}

    /** A block as it reads now. */
    public record Lines(String id, HudBlock block, List<String> lines) {}

    /**
     * A panel as it reads now.
     *
     * @param page counted from 0
     */
    public record Card(
            String id,
            OverlayPanel panel,
            boolean visible,
            boolean collapsed,
            int page,
            String title,
            String body,
            List<OverlayPanel.Option> options) {}

    /** A message that goes away by itself. */
    public record Notice(String text, boolean flash, double secondsLeft) {}

    /** What the player and the rules have done to a panel. */
    private static final class State {
        OverlayPanel panel;
        boolean visible;
        boolean collapsed;
        int page;

        State(OverlayPanel panel) {
            this.panel = panel;
            this.collapsed = panel.get(OverlayPanel.COLLAPSED);
        }
    }

    private final Map<String, HudBlock> blocks = new LinkedHashMap<>();

    /** The one that was shown last comes last. */
    private final Map<String, State> panels = new LinkedHashMap<>();

    private final List<Notice> notices = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();
    private Function<String, Optional<String>> values = name -> Optional.empty();

    // What the scene had when it was last followed. For a panel, whether it asked to be shown.
    private List<NodePose> followed = List.of();
    private Set<String> sceneBlocks = Set.of();
    private Map<String, Boolean> scenePanels = Map.of();

    /**
     * Takes the blocks and panels as they are now. It is quick if they are as they were.
     *
     * @param values gives the text for a name in braces, such as {@code {score}}
     */
    public void follow(Document scene, Function<String, Optional<String>> values) {
        this.values = values;
        List<NodePose> poses = Screens.posesIn(scene);
        if (poses.equals(followed)) {
            return;
        }
        followed = poses;
        blocks.keySet().removeAll(sceneBlocks);
        Set<String> nowBlocks = new HashSet<>();
        Map<String, Boolean> nowPanels = new HashMap<>();
        for (NodePose pose : poses) {
            String id = NodeNames.nameOf(scene, pose.node().id());
            pose.node().component(HudBlock.class).filter(any -> pose.visible()).ifPresent(block -> {
                nowBlocks.add(id);
                setBlock(id, block);
            });
            pose.node().component(OverlayPanel.class).ifPresent(panel -> {
                boolean wanted = pose.visible() && panel.get(OverlayPanel.SHOWN);
                nowPanels.put(id, wanted);
                put(id, panel);
                if (wanted != scenePanels.getOrDefault(id, false)) {
                    (wanted ? (Consumer<String>) this::show : (Consumer<String>) this::hide).accept(id);
                }
            });
        }
        panels.keySet().removeIf(id -> scenePanels.containsKey(id) && !nowPanels.containsKey(id));
        sceneBlocks = nowBlocks;
        scenePanels = nowPanels;
    }

    /** In place of any with that id. */
    public void setBlock(String id, HudBlock block) {
        blocks.put(id, block);
    }

    public List<Lines> blocks() {
        return blocks.entrySet().stream()
                .map(named -> new Lines(named.getKey(), named.getValue(), HudLayout.lines(named.getValue(), values)))
                .toList();
    }

    /** Shows one that it has, in front of the others. A briefing that was hidden starts again. */
    public void show(String panel) {
        stateOf(panel).filter(state -> !state.visible).ifPresent(state -> {
            state.visible = true;
            state.page = 0;
            panels.remove(panel);
            panels.put(panel, state);
        });
    }

    /** In place of any with that id. */
    public void show(String id, OverlayPanel panel) {
        put(id, panel);
        show(id);
    }

    public void hide(String panel) {
        stateOf(panel).ifPresent(state -> state.visible = false);
    }

    /** Removes all blocks, panels and notices. */
    public void clear() {
        blocks.clear();
        panels.clear();
        notices.clear();
    }

    /** The ids of all panels, also of hidden ones. */
    public List<String> panels() {
        return List.copyOf(panels.keySet());
    }

    public boolean isShown(String panel) {
        return stateOf(panel).filter(state -> state.visible).isPresent();
    }

    public Optional<Card> billboard(String id) {
        return stateOf(id).map(state -> {
            OverlayPanel.Page page = state.panel.pages().get(state.page);
            return new Card(
                    id,
                    state.panel,
                    state.visible,
                    state.collapsed && state.panel.get(OverlayPanel.COLLAPSIBLE),
                    state.page,
                    Placeholders.filled(page.title(), values),
                    Placeholders.filled(page.body(), values),
                    state.panel.options(state.page).stream()
                            .map(option -> new OverlayPanel.Option(
                                    option.id(), Placeholders.filled(option.label(), values), option.kind()))
                            .toList());
        });
    }

    /** Those that show, from the back to the front. Modal ones are in front. */
    public List<Card> billboards() {
        return panels.keySet().stream()
                .filter(this::isShown)
                .flatMap(id -> billboard(id).stream())
                .sorted(Comparator.comparing(card -> card.panel().get(OverlayPanel.MODAL)))
                .toList();
    }

    /** Folds a panel, or opens it again. */
    public void fold(String panel) {
        stateOf(panel).ifPresent(state -> state.collapsed = !state.collapsed);
    }

    /** The player picks a choice or a button, or closes it. It does nothing unless the panel shows and offers that. */
    public void answer(String panel, String id) {
        stateOf(panel).filter(state -> state.visible).ifPresent(state -> {
            boolean turns = state.panel.isBriefing() && id.equals(OverlayPanel.NEXT);
            boolean closes = id.equals(OverlayPanel.CLOSE)
                    && (state.panel.isBriefing() || state.panel.get(OverlayPanel.CLOSABLE));
            if (turns && state.page + 1 < state.panel.pages().size()) {
                state.page++;
                answers.add(new Answer(panel, id));
            } else if (closes
                    || state.panel.options(state.page).stream()
                            .anyMatch(option -> option.id().equals(id))) {
                state.visible = !turns && !closes && !state.panel.get(OverlayPanel.HIDE_ON_ANSWER);
                answers.add(new Answer(panel, turns ? OverlayPanel.DONE : id));
            }
        });
    }

    /** @param flash large and in the middle, in place of a line at the bottom */
    public void notice(String text, double seconds, boolean flash) {
        Notice notice = new Notice(text, flash, seconds);
        notices.removeIf(
                other -> other.flash() == flash && (flash || other.text().equals(notice.text())));
        notices.add(notice);
        List<Notice> toasts = notices.stream().filter(other -> !other.flash()).toList();
        if (toasts.size() > MOST_TOASTS) {
            notices.remove(toasts.get(0));
        }
    }

    /** The oldest first. */
    public List<Notice> notices() {
        return List.copyOf(notices);
    }

    /** Lets notices expire. */
    public void step(double seconds) {
        notices.replaceAll(notice -> new Notice(notice.text(), notice.flash(), notice.secondsLeft() - seconds));
        notices.removeIf(notice -> notice.secondsLeft() <= 1e-9);
    }

    /** Those since it was last asked. */
    public List<Answer> takeAnswers() {
        List<Answer> taken = List.copyOf(answers);
        answers.clear();
        return taken;
    }

    public boolean pausesScene() {
        return anyShows(OverlayPanel.PAUSE_SCENE);
    }

    /** Whether a modal panel shows. */
    public boolean blocksInput() {
        return anyShows(OverlayPanel.MODAL);
    }

    private boolean anyShows(Param<Boolean> flag) {
        return !panels.isEmpty() && panels.values().stream().anyMatch(state -> state.visible && state.panel.get(flag));
    }

    private Optional<State> stateOf(String panel) {
        return Optional.ofNullable(panels.get(panel));
    }

    private void put(String id, OverlayPanel panel) {
        State state = panels.computeIfAbsent(id, any -> new State(panel));
        if (!state.panel.get(OverlayPanel.COLLAPSED).equals(panel.get(OverlayPanel.COLLAPSED))) {
            state.collapsed = panel.get(OverlayPanel.COLLAPSED);
        }
        state.panel = panel;
        state.page = Math.min(state.page, panel.pages().size() - 1);
    }
}
