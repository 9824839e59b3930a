package facet.app.feature.shader.lab;

import facet.app.session.FileStamp;
import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import facet.model.shader.ShaderLink;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Notices changes to linked files by looking at their times. That works for editors that save by renaming, and on
 * network drives, where the system sends no events. For workers; its methods take turns.
 */
final class FileStamps {
    /** Searching a folder for a file that is absent costs more than a look at one that is there. */
    private static final int ROUNDS_PER_SEARCH = 10;

    private final Map<Watched, Optional<Stamp>> stamps = new HashMap<>();
    private long round;

    /** One file of a linked shader. */
    record Watched(ShaderLink link, String main, String name) {}

    private record Stamp(Path file, FileStamp state) {}

    /** Those that have changed since the last call, or are seen for the first time. */
    synchronized List<Watched> changed(Set<Watched> files) {
        stamps.keySet().retainAll(files);
        round++;
        List<Watched> changed = new ArrayList<>();
        for (Watched file : files) {
            Optional<Stamp> before = stamps.getOrDefault(file, Optional.empty());
            Optional<Stamp> now = before.flatMap(stamp -> stampOf(stamp.file()));
            if (now.isEmpty() && (!stamps.containsKey(file) || round % ROUNDS_PER_SEARCH == 0)) {
                now = file.link().find(file.name()).flatMap(FileStamps::stampOf);
            }
            // A file is gone or empty for a moment while it is being saved.
            boolean news = now.filter(stamp -> stamp.state().hasContent()).isPresent() && !now.equals(before);
            stamps.put(file, news ? now : before);
            if (news) {
                changed.add(file);
            }
        }
        return changed;
    }

    /** Writes a file, keeping its line ends, in a way that does not count as a change. */
    synchronized void write(Watched file, String text) {
        if (!file.link().permits(file.name())) {
            throw new FacetException(
                    file.link().shown(file.name()) + ": is outside the document's project, so it was not written");
        }
        Path path = file.link().find(file.name()).orElse(file.link().pathOf(file.name()));
        Optional<Stamp> now = stampOf(path).filter(stamp -> stamp.state().hasContent());
        if (now.isPresent() && !now.equals(stamps.get(file))) {
            throw new FacetException(path + ": has just been changed by another program, so it was not written");
        }
        boolean windows =
                now.isPresent() && new String(UserFiles.read(path), StandardCharsets.ISO_8859_1).contains("\r\n");
        UserFiles.writeText(path, windows ? text.replace("\n", "\r\n") : text);
        stamps.put(file, stampOf(path));
    }

    synchronized void forget() {
        stamps.clear();
    }

    private static Optional<Stamp> stampOf(Path file) {
        return Optional.of(new Stamp(file, FileStamp.of(file)))
                .filter(stamp -> !stamp.state().equals(FileStamp.NONE));
    }
}
