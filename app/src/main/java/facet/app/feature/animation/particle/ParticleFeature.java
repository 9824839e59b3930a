package facet.app.feature.animation.particle;

import facet.app.session.Editor;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.Views;
import facet.app.viewport.tool.NewParticles;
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
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;

/** The actions and the overlay of emitters and sprites. */
public final class ParticleFeature implements Feature {
    private static final String MENU = "Add/Particles and sprites";

    @Override
    public void install(Studio studio) {
        Actions actions = studio.actions();
        actions.placeSubmenu(MENU, 220);
        actions.placeSubmenu(MENU + "/Sprite", 200);
        actions.placeSubmenu(MENU + "/Billboard", 210);

        Editor editor = studio.editor();
        BurstPreview preview = new BurstPreview(editor, studio.view());
        ObservableValue<Boolean> hasEmitter =
                editor.activeNodeIs(node -> node.component(Emitter.class).isPresent());
        actions.add(Action.of(
                        "emitter.burst",
                        "Burst",
                        "Fires the selected emitter in the viewport. Nothing is changed or saved",
                        preview::fire)
                .icon("mdi2f-flare")
                .when(hasEmitter)
                .menu(MENU, 160));

        for (EmitterPreset preset : EmitterPreset.values()) {
            String name = Emitter.PRESET.type().format(preset);
            actions.add(Action.of(
                            ParticleCommands.EMITTER.id() + "." + name,
                            Labels.label(name) + " emitter",
                            "Adds an emitter where you are looking. Its values stay editable",
                            () -> run(studio, snapshot -> NewParticles.emitter(snapshot, preset), preview::fire))
                    .menu(MENU, 100));
        }
        actions.add(Action.of(
                        ParticleCommands.GPU_EMITTER.id(),
                        "GPU emitter",
                        "Adds a stream of up to a million particles where you are looking",
                        () -> run(studio, NewParticles::gpuEmitter, preview::fire))
                .menu(MENU, 100));
        addSprites(studio);
        addMarkers(studio);

        Parent bar = Views.load("EmitterBar", this);
        ActionControls.bindButtons(bar, actions);
        hasEmitter.subscribe(has -> Views.show(bar, has));
        studio.viewport().stack().getChildren().add(bar);
    }

    private static void addSprites(Studio studio) {
        Actions actions = studio.actions();
        for (ParticleShape shape : EnumSet.complementOf(EnumSet.of(ParticleShape.PICTURE))) {
            String name = Appearance.SHAPE.type().format(shape);
            actions.add(Action.of(
                            ParticleCommands.SPRITE.id() + "." + name,
                            Labels.label(name) + (shape.isTexture() ? " billboard" : " sprite"),
                            "Adds this flat shape where you are looking. It faces the camera",
                            () -> studio.addObject(snapshot -> NewParticles.sprite(snapshot, shape)))
                    .menu(MENU + (shape.isTexture() ? "/Billboard" : "/Sprite"), 110, Labels.label(name)));
        }
        actions.add(Action.of(
                        ParticleCommands.SPRITE.id() + ".picture",
                        "Picture billboard…",
                        "Adds a picture that faces the camera. The document keeps a copy of it",
                        () -> studio.session()
                                .files()
                                .choosePicture()
                                .ifPresent(file -> studio.addObject(
                                        snapshot -> NewParticles.sprite(snapshot, ParticleShape.PICTURE)
                                                .with(Appearance.PICTURE, file.toString()))))
                .menu(MENU + "/Billboard", 100, "Picture…"));
    }

    private static void addMarkers(Studio studio) {
        Editor editor = studio.editor();
        ObservableValue<Boolean> hasObject =
                editor.observe(document -> document.activeNode().isPresent());
        for (MarkerSprite marker : MarkerSprite.values()) {
            studio.actions()
                    .add(Action.of(
                                    ParticleCommands.MARKER.id() + "."
                                            + ParticleCommands.KIND.type().format(marker),
                                    marker.title(),
                                    "Adds a marker that fits the active object and follows it",
                                    () -> studio.addObject(snapshot -> markerLine(editor.document(), marker)))
                            .when(hasObject)
                            .menu(MENU, 300));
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

    private static void run(Studio studio, Function<ViewportSnapshot, Invocation> line, Runnable then) {
        studio.addObject(line);
        studio.editor().afterEdits(then);
    }
}
