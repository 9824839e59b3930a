package facet.app.feature.animation.particle;

import facet.app.session.Editor;
import facet.app.session.FileKind;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.dock.Panel;
import facet.app.ui.widget.Views;
import facet.app.viewport.tool.NewParticles;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.animation.particle.Appearance;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.EmitterPreset;
import facet.model.animation.particle.MarkerSprite;
import facet.model.animation.particle.ParticleShape;
import facet.model.animation.particle.Sprite;
import facet.model.base.Labels;
import facet.model.command.animation.ParticleCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.history.Invocation;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;

/** The actions and the overlay of emitters and sprites. */
public final class ParticleFeature {
    private ParticleFeature() {}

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

        for (EmitterPreset preset : EmitterPreset.values()) {
            String name = Emitter.PRESET.type().format(preset);
            add(
                    studio,
                    ParticleCommands.EMITTER.id() + "." + name,
                    Labels.label(name) + " emitter",
                    "Adds an emitter where you are looking. Its values stay editable",
                    snapshot -> NewParticles.emitter(snapshot, preset),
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
        for (ParticleShape shape : EnumSet.complementOf(EnumSet.of(ParticleShape.PICTURE))) {
            String name = Appearance.SHAPE.type().format(shape);
            add(
                    studio,
                    ParticleCommands.SPRITE.id() + "." + name,
                    Labels.label(name) + (shape.isTexture() ? " billboard" : " sprite"),
                    "Adds this flat shape where you are looking. It faces the camera",
                    snapshot -> NewParticles.sprite(snapshot, shape),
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
                                        snapshot -> NewParticles.sprite(snapshot, ParticleShape.PICTURE)
                                                .with(Appearance.PICTURE, file.toString()),
                                        () -> {}))));
    }

    private static void addMarkers(Studio studio) {
        Editor editor = studio.editor();
        ObservableValue<Boolean> hasObject =
                editor.documentProperty().map(document -> document.activeNode().isPresent());
        for (MarkerSprite marker : MarkerSprite.values()) {
            studio.actions()
                    .add(Action.of(
                                    ParticleCommands.MARKER.id() + "."
                                            + ParticleCommands.KIND.type().format(marker),
                                    marker.title(),
                                    "Adds a marker that fits the active object and follows it",
                                    () -> run(studio, snapshot -> markerLine(editor.document(), marker), () -> {}))
                            .when(hasObject));
        }
    }

    /** The marker that was just added is active, and the next one is meant for the same object. */
    private static Invocation markerLine(Document document, MarkerSprite marker) {
        int active = document.selection().node();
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
            Studio studio,
            String id,
            String label,
            String help,
            Function<ViewportSnapshot, Invocation> line,
            Runnable then) {
        studio.actions().add(Action.of(id, label, help, () -> run(studio, line, then)));
    }

    private static void run(Studio studio, Function<ViewportSnapshot, Invocation> line, Runnable then) {
        Editor editor = studio.editor();
        editor.afterEdits(() -> {
            editor.run(line.apply(studio.view().snapshot()));
            studio.tools().toolProperty().set(Tool.MOVE);
            studio.reveal().accept("inspector");
            editor.afterEdits(then);
        });
    }
}
