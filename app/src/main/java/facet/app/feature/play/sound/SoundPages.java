package facet.app.feature.play.sound;

import facet.app.feature.play.item.ItemStyle;
import facet.app.feature.play.item.ItemsView;
import facet.app.feature.play.item.ItemsViewModel;
import facet.app.session.Editor;
import facet.app.ui.action.SystemClipboard;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetView;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.Views;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.play.game.GameItem;
import facet.model.play.section.Games;
import facet.model.play.sound.SoundEffects;
import facet.model.play.sound.Sounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;

/** The pages of the Sound panel. */
final class SoundPages {
    /** A sound is heard again once its slider has rested for this long. */
    private static final Duration SETTLED = Duration.millis(180);

    private final SoundViewModel model;
    private final Editor editor;
    private final List<Runnable> tickers = new ArrayList<>();

    SoundPages(SoundViewModel model) {
        this.model = model;
        this.editor = model.session().editor();
    }

    /** Lets the pages show what is being played. */
    void tick() {
        tickers.forEach(Runnable::run);
    }

    Node system() {
        HBox bar = new HBox(
                Views.wordedTool(
                        "sound-probe",
                        "mdi2p-play",
                        "Probe",
                        "Plays a short note and a held one, which show the delay and the reverb",
                        () -> model.listen(model.game().item(Sounds.EFFECTS, "probe"))),
                Views.spacer(),
                Views.wordedTool(
                        "sound-report",
                        "mdi2c-content-copy",
                        "Copy report",
                        "Copies the state of the sound system, for a bug report",
                        () -> {
                            SystemClipboard.set(model.report().summary());
                            model.session().log().info("Copied the sound report");
                        }));
        bar.getStyleClass().add("panel-bar");
        VBox sheets = new VBox();
        for (Schema group : Sounds.SETTINGS) {
            ObservableValue<List<Section>> sections = editor.observe(
                            document -> Games.of(document).settings().get(group))
                    .map(values -> List.of(Section.unkeyed(editor, group.id(), values)));
            sheets.getChildren()
                    .add(new SheetView(
                            new SheetViewModel(sections, Set.of("Effects envelope", "Music envelope")), true));
        }
        ScrollPane scroll = new ScrollPane(sheets);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        return new VBox(bar, scroll);
    }

    Node effects() {
        ItemsViewModel sounds = new ItemsViewModel(editor, Sounds.EFFECTS);
        ItemsView view = new ItemsView(sounds, new ItemStyle() {
            @Override
            public String detail(GameItem item) {
                return item.file().isPresent() ? "Audio file" : "";
            }

            @Override
            public String caption(ParamValues row, int number) {
                return number + ": " + SoundEffects.describe(row);
            }
        });
        Runnable play = () -> sounds.chosenProperty().get().ifPresent(model::listen);
        view.addButtons(Views.wordedTool(
                "sounds-import",
                "mdi2f-file-music-outline",
                "Import",
                "Adds a sound that plays a WAV, Ogg Vorbis or MP3 file",
                () -> model.importFile(() -> {})));
        WaveformViewModel picture = new WaveformViewModel(model.session().threads());
        Runnable draw = () -> sounds.chosenProperty().get().ifPresent(sound -> picture.show(model.game(), sound));
        sounds.chosenProperty().subscribe(any -> draw.run());
        editor.documentProperty().subscribe(any -> draw.run());
        Label caption = Views.label("", "sound-note");
        caption.setId("sound-caption");
        caption.textProperty().bind(picture.pictureProperty().map(WaveformViewModel.Picture::caption));
        Waveform waveform = new Waveform(picture);
        waveform.setOnMouseClicked(event -> play.run());
        VBox block = new VBox(
                new HBox(
                        Views.wordedTool(
                                "sounds-play",
                                "mdi2p-play",
                                "Play",
                                "Plays the sound. Tones are also heard when you choose or change them",
                                play),
                        Views.spacer(),
                        exporter(sounds)),
                waveform,
                caption);
        block.getStyleClass().add("sound-block");
        view.addAbove(block);
        replayAfterEdits(view, sounds, sound -> {
            if (sound.file().isEmpty() && !sound.get(SoundEffects.LOOP)) {
                model.listen(sound);
            }
        });
        return view;
    }

    Node instruments() {
        ItemsViewModel instruments = new ItemsViewModel(editor, Sounds.INSTRUMENTS);
        ItemsView view = new ItemsView(instruments, ItemStyle.PLAIN);
        view.addButtons(Views.wordedTool(
                "instruments-play",
                "mdi2p-play",
                "Play",
                "Plays a note with this envelope",
                () -> instruments.chosenProperty().get().ifPresent(model::listenToInstrument)));
        replayAfterEdits(view, instruments, model::listenToInstrument);
        return view;
    }

    Node music() {
        ItemsViewModel tunes = new ItemsViewModel(editor, Sounds.TUNES);
        ItemsView view = new ItemsView(tunes, ItemStyle.PLAIN);
        Button play = Views.wordedTool(
                "tunes-play",
                "mdi2p-play",
                "Play",
                "Starts or stops the tune. Edits, and choosing another, are heard as it plays",
                () -> {
                    if (model.beat().isPresent()) {
                        model.engine().stopTune();
                    } else {
                        tunes.chosenProperty().get().ifPresent(model::listen);
                    }
                });
        view.addButtons(play, exporter(tunes));
        tunes.chosenProperty()
                .map(tune -> tune.map(GameItem::name))
                .addListener((property, before, after) -> tunes.chosenProperty()
                        .get()
                        .filter(any -> model.beat().isPresent())
                        .ifPresent(model::listen));
        StepEditor steps = new StepEditor(new StepsViewModel(model, tunes));
        view.addAbove(steps);
        // The steps need the room more than the list does.
        ((SplitPane) view.lookup(".split-pane")).setDividerPositions(0.17);
        tickers.add(() -> {
            boolean playing = model.beat().isPresent();
            play.setText(playing ? "Stop" : "Play");
            ((FontIcon) play.getGraphic()).setIconLiteral(playing ? "mdi2s-stop" : "mdi2p-play");
            steps.tick();
        });
        return view;
    }

    /** Plays an item when it is chosen or changed, while its page is shown. */
    private static void replayAfterEdits(Node page, ItemsViewModel items, Consumer<GameItem> listen) {
        PauseTransition rest = new PauseTransition(SETTLED);
        rest.setOnFinished(event -> items.chosenProperty().get().ifPresent(listen));
        items.editor().onOpen(rest::stop);
        items.chosenProperty().addListener((property, before, after) -> {
            rest.stop();
            if (page.getScene() != null) {
                rest.playFromStart();
            }
        });
    }

    private Button exporter(ItemsViewModel items) {
        return Views.wordedTool(
                items.kind().id() + "-export",
                "mdi2e-export",
                "WAV",
                "Exports it once through as a WAV file, with its delay and reverb",
                () -> items.chosenProperty().get().ifPresent(model::export));
    }
}
