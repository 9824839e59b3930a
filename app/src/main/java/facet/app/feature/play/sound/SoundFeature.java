package facet.app.feature.play.sound;

import facet.app.feature.play.player.PlayViewModel;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Side;

/** The actions and the panel of sound. */
public final class SoundFeature {
    public static final String PANEL = "sound";

    private SoundFeature() {}

    public static void addTo(Studio studio, PlayViewModel play) {
        Actions actions = studio.actions();
        actions.placeSubmenu("Play/Sound", 240);

        SoundViewModel model = new SoundViewModel(
                studio.session(), SoundOutput.forPlay(play, studio.session().threads()));
        ObjectProperty<SoundPanel.Page> page = new SimpleObjectProperty<>(SoundPanel.Page.EFFECTS);
        play.onProperty().subscribe(any -> model.stopAll());
        actions.add(Action.of(
                        "sound.import",
                        "Import audio file…",
                        "Adds a sound that plays a WAV, Ogg Vorbis or MP3 file",
                        () -> model.importFile(() -> {
                            page.set(SoundPanel.Page.EFFECTS);
                            studio.reveal(PANEL);
                        }))
                .icon("mdi2f-file-music-outline")
                .menu("Play/Sound", 200));
        actions.add(Action.of("sound.stop", "Stop listening", "Stops what the Sound panel is playing", model::stopAll)
                .icon("mdi2v-volume-off")
                .when(model.output().runningProperty())
                .menu("Play/Sound", 210));
        studio.addPanel(Panel.of(PANEL, "Sound", Side.LEFT, () -> new SoundPanel(model, page))
                .wide(0.26)
                .menu("Play/Sound", 100));
    }
}
