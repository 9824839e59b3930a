package facet.render;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipException;

/** Joins the parts of a picture, with one row in memory at a time. */
public final class PictureJoin {
    /** In bytes. A part's header is shorter. */
    private static final int LONGEST_HEADER = 1024;
    /** Of the missing parts, an error names this many. */
    private static final int MOST_NAMED = 20;

    private PictureJoin() {}

    private record Source(Path file, StillLayout layout) {}

    /** @param files at least one, in any order */
    public static void write(List<Path> files, Path output, Monitor monitor) {
        List<Source> parts = inOrder(files.stream().map(PictureJoin::open).toList(), output);
        StillLayout whole = parts.get(0).layout().whole();
        if (!UserFiles.extension(output).equals(whole.format().extension())) {
            throw new FacetException(
                    output + ": the name must end in ." + whole.format().extension() + ", as the parts' do");
        }
        whole.write(output, writer -> {
            for (Source part : parts) {
                monitor.progress((double) part.layout().top() / whole.rows());
                copy(part, writer);
            }
        });
    }

    private static Source open(Path file) {
        return FacetException.reading(file, () -> {
            byte[] start = UserFiles.readStart(file, LONGEST_HEADER);
            StillLayout layout = StillLayout.ofPart(start)
                    .orElseThrow(() -> new FacetException("is not a part that 'facet render --part' wrote"));
            byte[] header = layout.header();
            if (!Arrays.equals(header, Arrays.copyOf(start, header.length))) {
                throw new FacetException(
                        "has been changed since it was rendered; render part " + layout.part() + " again");
            }
            return new Source(file, layout);
        });
    }

    private static List<Source> inOrder(List<Source> parts, Path output) {
        Source first = parts.get(0);
        int count = first.layout().part().count();
        SortedMap<Integer, Source> byNumber = new TreeMap<>();
        for (Source each : parts) {
            PicturePart part = each.layout().part();
            if (part.count() != count) {
                throw new FacetException(each.file() + ": is one of " + Labels.count(part.count(), "part") + ", but "
                        + first.file() + " is one of " + count);
            }
            if (!each.layout().whole().equals(first.layout().whole())
                    || !each.layout().job().equals(first.layout().job())) {
                throw new FacetException(each.file() + ": belongs to another picture than " + first.file()
                        + "; the scene or the options differ");
            }
            Source twin = byNumber.put(part.number(), each);
            if (twin != null) {
                throw new FacetException(each.file() + ": is part " + part + ", and so is " + twin.file());
            }
        }
        int missing = count - byNumber.size();
        if (missing > 0) {
            throw new FacetException(output + ": lacks " + (missing == 1 ? "part " : "parts ")
                    + IntStream.rangeClosed(1, count)
                            .filter(number -> !byNumber.containsKey(number))
                            .limit(MOST_NAMED)
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(", "))
                    + (missing > MOST_NAMED ? " and more" : "") + " of " + count);
        }
        return List.copyOf(byNumber.values());
    }

    /** Other failures are taken for the output's, since the part has just been opened. */
    private static void copy(Source part, RowWriter writer) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(part.file())))) {
            in.skipNBytes(part.layout().header().length);
            writer.copy(in, part.layout());
        } catch (EOFException | ZipException e) {
            throw new FacetException(
                    part.file() + ": is cut short or damaged; render part "
                            + part.layout().part() + " again",
                    e);
        }
    }
}
