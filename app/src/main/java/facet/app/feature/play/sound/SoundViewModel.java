package facet.app.feature.play.sound;

import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.model.base.FacetException;
import facet.model.base.report.Diagnostics;
import facet.model.base.report.Report;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.play.command.SoundCommands;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.section.Games;
import facet.model.play.sound.SoundEffects;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.file.AudioFiles;
import facet.model.play.sound.mix.AudioBlock;
import facet.model.play.sound.mix.Recorder;
import facet.model.play.sound.mix.Recording;
import facet.model.play.sound.mix.SoundEngine;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Listening to the document's sounds and tunes outside Play, and their files. For the UI thread. */
public final class SoundViewModel {
    private static final double STOP_SECONDS = 0.1;

    private final Session session;
    private final SoundOutput output;
    private final Diagnostics diagnostics = new Diagnostics("Sound");
    private Optional<SoundEngine> engine = Optional.empty();

    public SoundViewModel(Session session, SoundOutput output) {
        this.session = session;
        this.output = output;
        diagnostics.stage("ready");
        diagnostics.onIssue(issue -> session.log().error(issue.text()));
        session.editor()
                .documentProperty()
                .subscribe(document -> engine.ifPresent(heard -> heard.follow(Games.of(document))));
        session.editor().onOpen(this::stopAll);
    }

    public Session session() {
        return session;
    }

    public SoundOutput output() {
        return output;
    }

    public Game game() {
        return Games.of(session.editor().document());
    }

    /** Made when it is first needed. */
    public SoundEngine engine() {
        engine = engine.or(() -> Optional.of(output.engine(game())));
        return engine.orElseThrow();
    }

    /** Plays a sound in place of its last playing, or starts a tune. */
    public void listen(GameItem item) {
        diagnostics.detail("played " + item.path());
        try {
            if (item.kind().equals(Sounds.TUNES)) {
                engine().startTune(item.name());
            } else {
                engine().stop(item.name(), STOP_SECONDS);
                engine().play(item.name(), 1, 0);
            }
        } catch (FacetException e) {
            diagnostics.error(FacetException.describe(e));
        }
    }

    /** A held note with an instrument's envelope. */
    public void listenToInstrument(GameItem instrument) {
        engine().playNote(SoundEffects.sampleOf(instrument));
    }

    public void stopAll() {
        engine.ifPresent(heard -> heard.stopAll(STOP_SECONDS));
    }

    public Optional<SoundEngine.Beat> beat() {
        return engine.flatMap(SoundEngine::beat);
    }

    /** @param chosen runs once a file has been chosen, before it is read */
    public void importFile(Runnable chosen) {
        session.files()
                .chooseToOpen(
                        "Import audio file", List.of(new FileKind("Audio (.wav, .ogg, .mp3)", AudioFiles.EXTENSIONS)))
                .ifPresent(file -> {
                    chosen.run();
                    session.editor().run(SoundCommands.IMPORT.line().with(SoundCommands.FILE, file));
                });
    }

    public void export(GameItem item) {
        session.files()
                .chooseToSave(
                        "Export WAV",
                        List.of(FileKind.of("WAV sound", "wav")),
                        item.name().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_"),
                        file -> {
                            Game game = game();
                            session.jobs().startAndReport("Exporting " + file.getFileName(), monitor -> {
                                Recording recording = Recorder.of(game, item, OptionalDouble.empty(), monitor);
                                recording.writeWav(file);
                                return "Exported " + file.getFileName() + ": " + recording.summary();
                            });
                        });
    }

    /** It needs no scene to be playing. */
    public Report report() {
        Game game = game();
        diagnostics.stat("Device", output.state());
        diagnostics.stat("Format", AudioBlock.RATE + " Hz, stereo, blocks of " + AudioBlock.FRAMES);
        diagnostics.stat("Voices", String.valueOf(output.voices()));
        diagnostics.stat(
                "Tune",
                beat().map(beat -> beat.tune() + ", step " + beat.step()).orElse("(none)"));
        Sounds.KINDS.forEach(kind -> diagnostics.stat(
                kind.schema().title() + "s", String.valueOf(game.all(kind).size())));
        for (Schema group : Sounds.SETTINGS) {
            ParamValues values = game.settings().get(group);
            diagnostics.stat(
                    group.title(),
                    group.params().stream()
                            .map(param -> param.key() + "=" + values.text(param))
                            .collect(Collectors.joining(" ")));
        }
        return diagnostics.report();
    }
}
