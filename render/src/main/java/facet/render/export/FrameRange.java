package facet.render.export;

import facet.model.base.FacetException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Frame numbers, counted from 0. Both ends belong to it. */
public record FrameRange(int first, int last) {
    public static final int LAST_NUMBER = 99_999_999;

    private static final Pattern FORM = Pattern.compile("(\\d{1,8})(?:\\s*-\\s*(\\d{1,8}))?");

    public FrameRange {
        if (first < 0) {
            throw new FacetException("frames are counted from 0, not " + first);
        }
        if (last < first) {
            throw new FacetException("the last frame, " + last + ", comes before the first, " + first);
        }
    }

    /** {@code A-B}, or one number. */
    public static FrameRange parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new FacetException("'" + text + "' is not a range such as 0-47, or one frame such as 12");
        }
        return new FrameRange(
                Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(parts.group(2) == null ? 1 : 2)));
    }

    /** This many from frame 0, and at least one. */
    static FrameRange first(long count) {
        return new FrameRange(0, (int) Math.max(0, count - 1));
    }

    public int count() {
        return last - first + 1;
    }
}
