package facet.app.feature.play.hud;

import facet.app.feature.play.overlay.OverlayView;
import facet.app.studio.Studio;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.play.game.OverlaySettings;
import facet.model.play.hud.Overlay;
import facet.model.play.hud.Screens;
import facet.model.play.input.InputState;
import facet.model.play.rule.RuleVariable;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;

/** Shows the HUD and the selected panels over the editor's viewport, as Play would start with them. */
final class OverlayPreview {
    private final Studio studio;
    private final ObservableValue<Boolean> always;
    private final StackPane holder = new StackPane();
    private final Overlay overlay = new Overlay();
    private final InputState input = new InputState();
    private Optional<OverlayView> view = Optional.empty();

    /** @param always whether the HUD shows while no block or panel is selected */
    OverlayPreview(Studio studio, ObservableValue<Boolean> always) {
        this.studio = studio;
        this.always = always;
        holder.setId("overlay-preview");
        holder.setPickOnBounds(false);
        holder.setMinSize(0, 0);
        studio.viewport().stack().getChildren().add(holder);
        studio.editor().documentProperty().subscribe(this::show);
        always.subscribe(any -> show());
        // The buttons are placed for one size, which their layer has only after this.
        holder.layoutBoundsProperty().subscribe(() -> Platform.runLater(this::show));
    }

    private void show() {
        Document document = studio.editor().document();

        Set<String> selected = selectedIn(document);
        holder.setVisible(always.getValue() || !selected.isEmpty());
        if (!holder.isVisible()) {
            overlay.panels().forEach(overlay::hide);
            return;
        }
        overlay.follow(document, name -> startingText(document, name));

        overlay.panels()
                .forEach(id -> (selected.contains(id)
                                ? (Consumer<String>) overlay::show
                                : (Consumer<String>) overlay::hide)
                        .accept(id));
        overlay.takeAnswers();

        input.follow(Games.of(document));
        view = view.or(() -> Optional.of(makeView()));
        view.get().show(overlay, input, Games.of(document).get(OverlaySettings.THEME));
    }

    /** A panel that an answer hid comes straight back, so a briefing's pages go round. */
    private OverlayView makeView() {
        OverlayView made = new OverlayView(studio.viewport()::focus);
        made.neverBlock();
        made.panels().onAnswer(this::show);
        holder.getChildren().add(made);
        Platform.runLater(() -> {
            holder.layout();
            show();
        });
        return made;
    }

    /** The names of the selected blocks and panels, and of those in a selected group that holds nothing else. */
    private static Set<String> selectedIn(Document document) {
        return Screens.posesIn(document).isEmpty()
                ? Set.of()
                : NodeTree.of(document).inOrder(document.selection().chosen()).stream()
                        .flatMap(node ->
                                node.children().stream().allMatch(Screens::isOn) ? node.subtree() : Stream.of(node))
                        .filter(Screens::isOn)
                        .map(node -> NodeNames.nameOf(document, node.id()))
                        .collect(Collectors.toSet());
    }

    private static Optional<String> startingText(Document document, String name) {
        return name.equals(RuleVariable.TIME)
                ? Optional.of("0.0")
                : Games.of(document).find(Rules.VARIABLES, name).map(RuleVariable::startOf);
    }
}
