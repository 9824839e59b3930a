package facet.app.feature.play.game;

import facet.app.session.Editor;
import facet.app.session.Threads;
import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.RecentCache;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.play.Simulation;
import facet.model.play.camera.PlayCameras;
import facet.model.play.game.GameItem;
import facet.model.play.game.PlaySettings;
import facet.model.play.rule.Rules;
import facet.model.play.rule.engine.Preflight;
import facet.model.play.section.Games;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** What keeps the open scene from being played, and what its rules may name. For the UI thread. */
final class GameViewModel {
    private final Editor editor;
    private final Threads threads;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<List<String>> problems = new ReadOnlyObjectWrapper<>(List.of());
    private final RecentCache<Document, Document> playable = new RecentCache<>(1);

    /** Stands for the camera that Play would make. Placing the real one takes too long for a sheet. */
    private final SceneNode visitor =
            PlayCameras.withCamera(Document.EMPTY).nodes().get(0);

    private boolean checking;

    GameViewModel(Editor editor, Threads threads) {
        this.editor = editor;
        this.threads = threads;
        editor.documentProperty().addListener((property, before, after) -> {
            if (before.time() == after.time()) {
                check();
            }
        });
        shown.subscribe(any -> check());
    }

    /** Nothing is checked while the panel is out of sight. */
    BooleanProperty shownProperty() {
        return shown;
    }

    /** They follow the document after a moment. */
    ReadOnlyObjectProperty<List<String>> problemsProperty() {
        return problems.getReadOnlyProperty();
    }

    /** Without the item's name. */
    List<String> problemsOf(GameItem item) {
        String prefix = Preflight.prefixOf(item);
        return problems.get().stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }

    /** Those of cameras, bodies and all else but rules. */
    List<String> otherProblems() {
        return problems.get().stream()
                .filter(line -> !line.startsWith(Rules.RULES.noun() + " '"))
                .toList();
    }

    /** The document, with the camera that Play adds to one that has none. */
    Document playable() {
        return playable.get(
                editor.document(),
                document -> PlayCameras.chosen(document).isPresent()
                                || !Games.of(document).get(PlaySettings.CAMERA).isEmpty()
                        ? document
                        : document.withNodes(Lists.append(
                                document.nodes(),
                                new SceneNode(
                                        document.nextNodeId(),
                                        visitor.values()
                                                .with(SceneNode.NAME, NodeNames.unused(document, PlayCameras.VISITOR)),
                                        visitor.components(),
                                        List.of()))));
    }

    /** One check at a time; edits made meanwhile get the next. */
    private void check() {
        if (checking || !shown.get()) {
            return;
        }
        checking = true;
        Document asked = editor.document();
        threads.compute(() -> problemsIn(asked), found -> {
            checking = false;
            problems.set(found.equals(problems.get()) ? problems.get() : found);
            if (!asked.equals(editor.document())) {
                check();
            }
        });
    }

    private static List<String> problemsIn(Document document) {
        try {
            return Simulation.problems(document);
        } catch (RuntimeException e) {
            return List.of(FacetException.describe(e));
        }
    }
}
