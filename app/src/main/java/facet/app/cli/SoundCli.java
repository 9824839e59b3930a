package facet.app.cli;

import facet.model.base.Lists;
import facet.model.base.Suggestions;
import facet.model.base.UserFiles;
import facet.model.param.FileType;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.section.Games;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.mix.Recorder;
import facet.model.play.sound.mix.Recording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet sound}. */
@Command(name = "sound", description = "Writes a sound or a tune as a WAV file. With no name, lists them.")
final class SoundCli extends WritingSubcommand {
    /** One decibel below full scale. */
    private static final float LOUD = 0.891f;

    @Parameters(
            paramLabel = "[FILE] NAME",
            arity = "0..2",
            hideParamSyntax = true,
            description = "A scene, if it is not a built-in one; and a name, or a path such as tunes.boss.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.wav")
    private @Nullable Path output;

    @Option(names = "--seconds", paramLabel = "S", description = "An exact length; else once through, with the echoes.")
    private @Nullable String seconds;

    @Option(names = "--normalize", description = "Make its peak -1 dB, whatever the volumes.")
    private boolean normalize;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Any parameter, such as tunes.boss.tempo=160; repeatable.")
    private List<String> settings = new ArrayList<>();

    @Override
    public Integer call() {
        Path target = output;
        boolean listing = target == null
                && (words.isEmpty() || (words.size() == 1 && Files.exists(new FileType().parse(words.get(0)))));
        if (listing) {
            Game game = game(words);
            playable(game).forEach(item -> cli().out.println(item.path()));
            return 0;
        }
        if (target == null || words.isEmpty() || !UserFiles.extension(target).equals("wav")) {
            throw wrongUsage("give a sound's or a tune's name, and -o OUT.wav");
        }
        OptionalDouble length = seconds == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(parsed("--seconds", seconds, Recorder.SECONDS::parse));
        Game game = game(words.subList(0, words.size() - 1));
        Recording mixed = Recorder.of(game, find(game, words.get(words.size() - 1)), length, cli().monitor());
        Recording recording = normalize ? mixed.scaledTo(LOUD) : mixed;
        recording.writeWav(target);
        cli().out.println(target + ": " + recording.summary());
        return 0;
    }

    /** @param file its name, or nothing */
    private Game game(List<String> file) {
        return Games.of(LookOptions.set(
                readOrEmpty(file.isEmpty() ? null : new FileType().parse(file.get(0))), settings, this));
    }

    private static List<GameItem> playable(Game game) {
        return Lists.concat(game.all(Sounds.EFFECTS), game.all(Sounds.TUNES));
    }

    private static GameItem find(Game game, String name) {
        List<GameItem> all = playable(game);
        return Stream.concat(
                        all.stream().filter(item -> item.path().equals(name)),
                        all.stream().filter(item -> item.name().equals(name)))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "sound or tune", name, all.stream().map(GameItem::name).toList()));
    }
}
