package facet.model.format.palette;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Texts;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the text formats share. */
final class PaletteText {
    private static final Pattern TRIPLE =
            Pattern.compile("(\\d{1,3})[\\s,;]+(\\d{1,3})[\\s,;]+(\\d{1,3})(?:[\\s,;].*)?");

    private PaletteText() {}

    static boolean startsWith(byte[] data, String header) {
        return Texts.decode(Arrays.copyOf(data, Math.min(data.length, 256)))
                .strip()
                .regionMatches(true, 0, header, 0, header.length());
    }

    static Stream<String> lines(byte[] data) {
        return Texts.decode(data)
                .lines()
                .map(line -> line.replace('\u00a0', ' ').strip());
    }

    /** Reads a colour from each line that is neither blank nor matched by {@code skipped}. */
    static List<Rgb> colors(byte[] data, String skipped, Function<String, Rgb> parse) {
        Pattern notColour = Pattern.compile(skipped, Pattern.CASE_INSENSITIVE);
        Iterator<String> lines = lines(data).iterator();
        List<Rgb> colors = new ArrayList<>();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            try {
                if (!line.isEmpty() && !notColour.matcher(line).matches()) {
                    colors.add(parse.apply(line));
                }
            } catch (FacetException e) {
                throw new FacetException("line " + number + " is not a colour", e);
            }
            Limits.check(colors.size(), Palette.MAX_ENTRIES, "colour");
        }
        return colors;
    }

    /** Three numbers from 0 to 255, and anything after them. */
    static Rgb triple(String line) {
        Matcher numbers = TRIPLE.matcher(line);
        if (!numbers.matches()
                || IntStream.rangeClosed(1, 3).anyMatch(group -> Integer.parseInt(numbers.group(group)) > 255)) {
            throw new FacetException("expected three numbers from 0 to 255");
        }
        return Rgb.of(
                Integer.parseInt(numbers.group(1)),
                Integer.parseInt(numbers.group(2)),
                Integer.parseInt(numbers.group(3)));
    }

    static String triple(Rgb color) {
        return color.channel(0) + " " + color.channel(1) + " " + color.channel(2);
    }

    static void write(Stream<String> lines, String lineEnd, OutputStream out) throws IOException {
        out.write(lines.collect(Collectors.joining(lineEnd, "", lineEnd)).getBytes(StandardCharsets.UTF_8));
    }
}
