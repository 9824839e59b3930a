package facet.app.feature.play.physics;

import facet.app.feature.play.player.PlayViewModel;
import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.FacetException;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.play.command.BodyCommands;
import facet.model.play.game.WorldSettings;
import facet.model.play.physics.Bodies;
import facet.model.play.physics.Body;
import facet.model.play.physics.PhysicsWorld;
import facet.model.play.section.Games;
import facet.render.RenderLoop;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The actions and outlines of bodies. */
public final class PhysicsFeature {
    /** The engine is loaded this long after the window, when that has settled. */
    private static final int WARM_UP_SECONDS = 4;

    private final Studio studio;
    private final Editor editor;
    private final BooleanProperty showsAll = new SimpleBooleanProperty();

    private PhysicsFeature(Studio studio) {
        this.studio = studio;
        editor = studio.editor();
    }

    public static void addTo(Studio studio, PlayViewModel play) {
        studio.actions().placeSubmenu("Play/Physics", 210);

        PhysicsFeature controls = new PhysicsFeature(studio);
        controls.addActions();

        CompletableFuture.delayedExecutor(WARM_UP_SECONDS, TimeUnit.SECONDS).execute(() -> {
            try {
                PhysicsWorld.warmUp();
            } catch (FacetException noEngine) {
                // Play meets this again, and reports it to whoever needs the engine.
            }
        });
        controls.outlineWhileEditing();
        controls.outlineWhilePlaying(play);
    }

    private void addActions() {
        Actions actions = studio.actions();
        addKind(Body.Kind.STATIC, false, "The selected objects stay put, and bodies land on them");
        addKind(Body.Kind.DYNAMIC, false, "The selected objects fall, bounce and can be pushed");
        addKind(Body.Kind.KINEMATIC, false, "The selected objects follow their keys and rules, and push bodies aside");
        addKind(Body.Kind.STATIC, true, "The selected objects let things through, and tell the rules");
        actions.add(Action.of(
                        BodyCommands.REMOVE.id(),
                        "Remove body",
                        "Takes the bodies from the selected objects",
                        () -> editor.run(BodyCommands.REMOVE.line()))
                .when(editor.observe(document ->
                        chosen(document).anyMatch(node -> Body.of(node).isPresent())))
                .menu("Play/Physics", 140));
        ObservableValue<Boolean> lands =
                editor.observe(document -> Games.of(document).get(WorldSettings.SCENERY) == WorldSettings.Scenery.ALL);
        actions.add(Action.of(
                        "physics.scenery",
                        "Bodies land on everything",
                        "The ground and all visible objects stop bodies, as they stop walkers",
                        () -> editor.set(
                                WorldSettings.SCHEMA,
                                WorldSettings.SCENERY,
                                lands.getValue() ? WorldSettings.Scenery.WALKERS : WorldSettings.Scenery.ALL))
                .checked(lands)
                .menu("Play/Physics", 200));
        actions.add(Action.toggle(
                        "physics.colliders",
                        "Show all colliders",
                        "Outlines every body and not only the selected ones, also during Play",
                        showsAll)
                .icon("mdi2c-cube-scan")
                .menu("Play/Physics", 210));
    }

    private void addKind(Body.Kind kind, boolean trigger, String help) {
        String word = trigger ? "trigger" : kind.name().toLowerCase(Locale.ROOT);
        String label = trigger ? "Make a trigger" : "Make " + word;
        Invocation line = BodyCommands.ADD.line().with(Body.KIND, kind).with(Body.TRIGGER, trigger);
        studio.actions()
                .add(Action.of(BodyCommands.ADD.id() + "." + word, label, help, () -> {
                            editor.run(line);
                            studio.reveal(Studio.INSPECTOR);
                            editor.whenIdle(() -> {
                                if (kind == Body.Kind.DYNAMIC) {
                                    Bodies.nothingToLandOn(editor.document())
                                            .ifPresent(studio.session().log()::warn);
                                }
                            });
                        })
                        .when(editor.observe(
                                document -> chosen(document).findAny().isPresent()))
                        .checked(editor.activeNodeIs(node -> Body.of(node)
                                .filter(body ->
                                        body.get(Body.TRIGGER) == trigger && (trigger || body.get(Body.KIND) == kind))
                                .isPresent()))
                        .menu("Play/Physics", 100));
    }

    private void outlineWhileEditing() {
        ColliderOutlines outlines = new ColliderOutlines();
        studio.viewport().stack().getChildren().add(2, outlines);
        List.<javafx.beans.Observable>of(
                        studio.view().snapshotProperty(), showsAll, outlines.widthProperty(), outlines.heightProperty())
                .forEach(each -> each.addListener(any -> {
                    ViewportSnapshot snapshot = studio.view().snapshot();
                    outlines.show(
                            snapshot.document(),
                            snapshot.camera(),
                            showsAll.get() ? snapshot.document().allNodes() : chosen(snapshot.document()));
                }));
    }

    private void outlineWhilePlaying(PlayViewModel play) {
        ColliderOutlines outlines = new ColliderOutlines();
        // They go by the picture that is on screen, which lags behind the simulation.
        Runnable draw = () -> studio.viewport()
                .bridge()
                .shownProperty()
                .get()
                .filter(any -> outlines.getParent() != null)
                .map(RenderLoop.DrawnFrame::request)
                .ifPresent(request -> outlines.show(
                        request.document(), request.camera(), request.document().allNodes()));
        studio.viewport().bridge().shownProperty().addListener((property, before, after) -> draw.run());
        List.<javafx.beans.Observable>of(play.simulationProperty(), showsAll)
                .forEach(each -> each.subscribe(() -> {
                    List<Node> layers = studio.viewport().stack().getChildren();
                    layers.remove(outlines);
                    if (play.simulation().isPresent() && showsAll.get()) {
                        // Play covers the viewport after this, and would take them away again.
                        javafx.application.Platform.runLater(() -> {
                            if (play.simulation().isPresent() && showsAll.get() && !layers.contains(outlines)) {
                                layers.add(1, outlines);
                                studio.viewport().stack().layout();
                                draw.run();
                            }
                        });
                    }
                }));
    }

    private static Stream<SceneNode> chosen(Document document) {
        return NodeTree.of(document).inOrder(document.selection().chosen()).stream();
    }
}
