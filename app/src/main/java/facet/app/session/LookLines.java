package facet.app.session;

import facet.model.base.UserFiles;
import facet.model.command.look.LookCommands;
import facet.model.history.Invocation;
import facet.model.look.Grade;
import facet.model.look.Look;
import facet.model.look.LookAssets;
import facet.model.param.AssetType;
import facet.model.param.Param;
import java.nio.file.Path;
import java.util.Optional;

/** The lines that take the files of a look into a document. */
public final class LookLines {
    private LookLines() {}

    /** What takes a look, a panorama or a look-up table into the document; nothing for any other kind of file. */
    public static Optional<Invocation> lineFor(Path file) {
        String extension = UserFiles.extension(file);
        if (FileKind.LOOKS.get(0).extensions().contains(extension)) {
            return Optional.of(loading(file));
        }
        return LookAssets.PARAMS.stream()
                .filter(param -> ((AssetType) param.type()).extension().equals(extension))
                .findFirst()
                .map(param -> taking(param, file));
    }

    public static Invocation loading(Path file) {
        return LookCommands.LOAD.line().with(LookCommands.FILE, file.toAbsolutePath());
    }

    /** A table would do nothing while grading is off, so it turns grading on. */
    public static Invocation taking(Param<String> param, Path file) {
        Invocation line = Invocation.set(
                Look.defaults().path(param), param, file.toAbsolutePath().toString());
        return param.equals(Grade.TABLE) ? line.with(Look.defaults().path(Grade.ENABLED), "true") : line;
    }
}
