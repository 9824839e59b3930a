package facet.app.particle;

import facet.app.action.Action;
import facet.app.action.ActionControls;
import facet.app.dock.Panel;
import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.studio.Studio;
import facet.app.tool.NewParticles;
import facet.app.tool.Sight;
import facet.app.tool.Tool;
import facet.app.widget.Views;
import facet.model.base.Spelling;
import facet.model.command.ParticleCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.history.Invocation;
import facet.model.particle.Appearance;
import facet.model.particle.Emitter;
import facet.model.particle.Figure;
import facet.model.particle.Marker;
import facet.model.particle.Preset;
import facet.model.particle.Sprite;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;

/** The actions and the overlay of emitters and sprites. */
public final class ParticleControls {
    private ParticleControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio) {
        Editor editor = studio.editor();
        BurstPreview preview = new BurstPreview(editor, studio.view());
        ObservableValue<Boolean> hasEmitter = editor.documentProperty()
                .map(document -> document.activeNode()
                        .flatMap(node -> node.component(Emitter.class))
                        .isPresent());
        studio.actions()
                .add(Action.of(
                                "emitter.burst",
                                "Burst",
                                "Fires the selected emitter in the viewport. Nothing is changed or saved",
                                preview::fire)
                        .icon("mdi2f-flare")
                        .when(hasEmitter));

        for (Preset preset : Preset.values()) {
            String name = Emitter.PRESET.type().format(preset);
            add(
                    studio,
                    ParticleCommands.EMITTER.id() + "." + name,
                    Spelling.label(name) + " emitter",
                    "Adds an emitter where you are looking. Its values stay editable",
                    sight -> NewParticles.emitter(sight, preset),
                    preview::fire);
        }
        add(
                studio,
                ParticleCommands.GPU_EMITTER.id(),
                "GPU emitter",
                "Adds a stream of up to a million particles where you are looking",
                NewParticles::gpuEmitter,
                preview::fire);
        addSprites(studio);
        addMarkers(studio);

        Parent bar = Views.load("EmitterBar", new Object());
        ActionControls.bindButtons(bar, studio.actions());
        hasEmitter.subscribe(has -> Views.show(bar, has));
        studio.viewport().stack().getChildren().add(bar);
        return List.of();
    }

    private static void addSprites(Studio studio) {
        for (Figure figure : EnumSet.complementOf(EnumSet.of(Figure.PICTURE))) {
            String name = Appearance.SHAPE.type().format(figure);
            add(
                    studio,
                    ParticleCommands.SPRITE.id() + "." + name,
                    Spelling.label(name) + (figure.isTexture() ? " billboard" : " sprite"),
                    "Adds this flat shape where you are looking. It faces the camera",
                    sight -> NewParticles.sprite(sight, figure),
                    () -> {});
        }
        studio.actions()
                .add(Action.of(
                        ParticleCommands.SPRITE.id() + ".picture",
                        "Picture billboard…",
                        "Adds a picture that faces the camera. The document keeps a copy of it",
                        () -> studio.session()
                                .files()
                                .chooseToOpen("Choose a picture", FileKind.TEXTURES)
                                .ifPresent(file -> run(
                                        studio,
                                        sight -> NewParticles.sprite(sight, Figure.PICTURE)
                                                .with(Appearance.PICTURE, file.toString()),
                                        () -> {}))));
    }

    private static void addMarkers(Studio studio) {
        Editor editor = studio.editor();
        ObservableValue<Boolean> hasObject =
                editor.documentProperty().map(document -> document.activeNode().isPresent());
        for (Marker marker : Marker.values()) {
            studio.actions()
                    .add(Action.of(
                                    ParticleCommands.MARKER.id() + "."
                                            + ParticleCommands.KIND.type().format(marker),
                                    marker.title(),
                                    "Adds a marker that fits the active object and follows it",
                                    () -> run(studio, sight -> markerLine(editor.document(), marker), () -> {}))
                            .when(hasObject));
        }
    }

    /** The marker that was just added is active, and the next one is meant for the same object. */
    private static Invocation markerLine(Document document, Marker marker) {
        int active = document.focus().node();
        int parent = NodeTree.of(document).parentOf(active);
        boolean isMarker = parent != NodeTree.TOP
                && document.activeNode()
                        .flatMap(node -> node.component(Sprite.class))
                        .isPresent();
        return ParticleCommands.MARKER
                .line()
                .with(ParticleCommands.KIND, marker)
                .with("node", NodeNames.nameOf(document, isMarker ? parent : active));
    }

    private static void add(
            Studio studio, String id, String label, String help, Function<Sight, Invocation> line, Runnable then) {
        studio.actions().add(Action.of(id, label, help, () -> run(studio, line, then)));
    }

    private static void run(Studio studio, Function<Sight, Invocation> line, Runnable then) {
        Editor editor = studio.editor();
        editor.afterEdits(() -> {
            editor.run(line.apply(studio.view().sight()));
            studio.tools().toolProperty().set(Tool.MOVE);
            studio.reveal().accept("inspector");
            editor.afterEdits(then);
        });
    }
}
