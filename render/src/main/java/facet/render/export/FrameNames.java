package facet.render.export;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The files of a sequence. */
public final class FrameNames {
    /** A bare {@code %d} that runs on into a word, as in {@code 50%dark}, is part of the name. */
    private static final Pattern NUMBER = Pattern.compile("%0([1-9])d|%d(?![\\p{L}\\p{N}])");

    private final Path pattern;
    private final String before;
    private final int digits;
    private final String after;

    /** @throws FacetException unless the file's name holds one place for the number, such as {@code %04d} */
    public FrameNames(Path pattern) {
        String name = String.valueOf(pattern.getFileName());
        List<MatchResult> places = NUMBER.matcher(name).results().toList();
        if (places.size() != 1) {
            throw new FacetException(
                    pattern
                            + ": a sequence's name must hold one %04d for the frame's number, as frame%04d.png does, or end in .gif or .mp4");
        }
        MatchResult place = places.get(0);
        this.pattern = pattern;
        before = name.substring(0, place.start());
        digits = place.group(1) == null ? 1 : Integer.parseInt(place.group(1));
        after = name.substring(place.end());
    }

    public static boolean isPattern(Path file) {
        return NUMBER.matcher(String.valueOf(file.getFileName())).find();
    }

    /** Turns {@code walk.png} into {@code walk_%04d.png}, and leaves a pattern as it is. */
    public static Path patternFor(Path file) {
        return isPattern(file)
                ? file
                : file.resolveSibling(UserFiles.stem(file) + "_%04d." + UserFiles.extension(file));
    }

    public Path of(int frame) {
        return pattern.resolveSibling(before + String.format(Locale.ROOT, "%0" + digits + "d", frame) + after);
    }
}
