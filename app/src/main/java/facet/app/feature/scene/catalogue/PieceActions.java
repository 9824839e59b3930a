package facet.app.feature.scene.catalogue;

import static java.util.Objects.requireNonNull;

import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.model.base.Labels;
import facet.model.command.Command;
import facet.model.command.catalogue.CatalogueItem;
import facet.model.command.catalogue.SceneItem;
import facet.model.command.scene.CopyCommands;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The actions that join the catalogue and the document's objects. */
public final class PieceActions {
    private PieceActions() {}

    public static void addTo(Studio studio, CatalogueViewModel catalogue) {
        Editor editor = studio.editor();
        Actions actions = studio.actions();
        ObservableValue<Boolean> any =
                editor.observe(document -> !document.selection().chosen().isEmpty());
        actions.add(Action.of(
                        "node.place",
                        "Place copies",
                        "Takes the active object in hand, so that each click sets down a linked copy",
                        () -> TransformTargets.chosenIn(editor.document())
                                .ifPresent(targets -> catalogue.take(SceneItem.of(editor.document(), targets.lead()))))
                .when(any)
                .keys("Shift+P")
                .menu("Object", 104));
        actions.add(Action.of(CopyCommands.REPLACE, "Replace from the catalogue…", () -> askForPiece(studio, catalogue))
                .when(any)
                .menu("Object", 108));
        // A button of the panel is easily pressed, so it leaves an object alone that is only active.
        ObservableValue<Boolean> selected =
                editor.observe(document -> !document.selection().objects().isEmpty());
        BooleanProperty canReplace = new SimpleBooleanProperty();
        Runnable follow = () -> canReplace.set(selected.getValue()
                && catalogue
                        .chosenProperty()
                        .get()
                        .filter(item -> item.shelf().holdsPieces())
                        .isPresent());
        selected.subscribe(now -> follow.run());
        catalogue.chosenProperty().subscribe(now -> follow.run());
        actions.add(Action.of(
                        "catalogue.replace",
                        "Replace with the chosen tile",
                        "Puts the model that is chosen in the catalogue in the place of each selected object",
                        () -> catalogue.chosenProperty().get().ifPresent(piece -> {
                            editor.run(catalogue.replacing(piece));
                            catalogue.putDown();
                        }))
                .when(canReplace)
                .menu("Object", 108));
        actions.add(Action.of(
                        "catalogue.keep",
                        "Add to the catalogue",
                        "Saves the selected objects as a file in the catalogue's folder, for other documents to use",
                        catalogue::keepSelection)
                .when(selected)
                .menu("Object", 109));
    }

    private static void askForPiece(Studio studio, CatalogueViewModel catalogue) {
        Editor editor = studio.editor();
        catalogue.scan(() -> {
            Map<String, CatalogueItem> pieces = new LinkedHashMap<>();
            catalogue.pieces().forEach(piece -> pieces.put(Labels.unused(piece.title(), pieces::containsKey), piece));
            List<String> names = List.copyOf(pieces.keySet());
            int chosen = catalogue
                    .chosenProperty()
                    .get()
                    .map(List.copyOf(pieces.values())::indexOf)
                    .orElse(0);
            Param<String> with = Param.of("with", new ChoiceType<>(names), names.get(Math.max(0, chosen)))
                    .help("A model of the catalogue's folder, an object of this document, or a shape");
            Function<ParamValues, Invocation> lineOf =
                    values -> catalogue.replacing(requireNonNull(pieces.get(values.get(with))));
            Command command = CopyCommands.REPLACE;
            studio.session()
                    .prompts()
                    .askBesideViewport(
                            command.label(),
                            command.help() + ".",
                            Schema.of(command.id(), command.label(), with).defaults(),
                            values -> editor.results()
                                    .show(values.map(lineOf).stream().toList()),
                            values -> editor.run(lineOf.apply(values)));
        });
    }
}
