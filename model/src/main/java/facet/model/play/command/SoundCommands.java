package facet.model.play.command;

import facet.model.base.Blob;
import facet.model.base.Labels;
import facet.model.base.UserFiles;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.TextType;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.section.Games;
import facet.model.play.sound.Sounds;
import facet.model.play.sound.file.AudioFiles;
import java.nio.file.Path;
import java.util.List;

/** Commands on sounds that their declarations do not give. */
public final class SoundCommands {
    public static final Param<Path> FILE =
            Param.required("file", new FileType()).help("A WAV, Ogg Vorbis or MP3 file");
    private static final Param<String> NAME = Param.optional("name", new TextType(false))
            .help("What rules call it; else the file's name. A sound of this name has its file and tones replaced");

    public static final Command IMPORT = Command.edit(
            Arguments.schema("sound.import", "Import sound", List.of(FILE, NAME), Sounds.EFFECTS.schema()),
            "Adds a sound that plays an audio file, of which the scene keeps a copy",
            SoundCommands::importFile);

    public static final List<Command> ALL = List.of(IMPORT);

    private SoundCommands() {}

    private static Document importFile(Document document, Call call) {
        Game game = Games.of(document);
        Path file = call.get(FILE);
        Blob content = AudioFiles.read(file, call.monitor());
        String name = call.find(NAME)
                .orElseGet(() -> Labels.unused(
                        UserFiles.stem(file),
                        taken -> game.find(Sounds.EFFECTS, taken).isPresent()));
        GameItem sound = game.find(Sounds.EFFECTS, name).orElseGet(() -> Sounds.EFFECTS.named(name));
        return Games.with(
                document,
                sound.withValues(Arguments.over(sound.values(), call))
                        .withRows(List.of())
                        .withFile(content));
    }
}
