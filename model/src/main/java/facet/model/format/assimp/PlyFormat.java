package facet.model.format.assimp;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Stanford PLY, as text or binary. */
public final class PlyFormat extends AssimpFormat {
    private static final int MAX_HEADER = 1 << 16;
    private static final Pattern HEADER_END = Pattern.compile("end_header[ \\t]*(\\r\\n|\\n|\\r)");
    private static final Pattern ELEMENT = Pattern.compile("(?m)^element\\s+\\S+\\s+(\\d{1,18})");

    public PlyFormat() {
        super("ply", "Stanford PLY");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return start(data, 4).matches("ply[\\r\\n]");
    }

    /** Assimp fills a file that is cut off with made-up values, so its length is checked first. */
    @Override
    Input prepare(byte[] data, Path file, Monitor monitor) {
        String start = start(data, MAX_HEADER);
        boolean text = !start.contains("format binary");
        String decoded = text ? Texts.decode(data) + "\n" : start;
        Matcher end = HEADER_END.matcher(decoded);
        if (!end.find()) {
            throw new FacetException("not a PLY file, or one that is cut off");
        }
        String header = decoded.substring(0, end.start());
        double rows = ELEMENT.matcher(header)
                .results()
                .mapToDouble(element -> Long.parseLong(element.group(1)))
                .sum();
        if (text
                ? decoded.substring(end.end())
                                .lines()
                                .filter(line -> !line.isBlank())
                                .count()
                        < rows
                : !holdsItsRows(header, ByteBuffer.wrap(data).position(end.end()))) {
            throw new FacetException("the file is cut off");
        }
        return new Input(
                Map.of("model.ply", text ? decoded.getBytes(StandardCharsets.UTF_8) : data),
                AssimpMaterials.Dialect.PLAIN,
                name -> "");
    }

    private static boolean holdsItsRows(String header, ByteBuffer body) {
        body.order(header.contains("binary_big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        long left = body.remaining();
        for (String element : header.split("(?m)^(?=element\\s)", -1)) {
            Matcher count = ELEMENT.matcher(element);
            // For each property, the size of a list's count or 0, and that of an item.
            List<int[]> sizes = element.lines()
                    .map(line -> line.strip().split("\\s+", -1))
                    .filter(words -> words[0].equals("property") && words.length > 2)
                    .map(words -> words.length > 4
                            ? new int[] {sizeOf(words[2]), sizeOf(words[3])}
                            : new int[] {0, sizeOf(words[1])})
                    .toList();
            for (long rows = count.lookingAt() && !sizes.isEmpty() ? Long.parseLong(count.group(1)) : 0;
                    rows > 0;
                    rows--) {
                for (int[] size : sizes) {
                    left -= left < size[0]
                            ? size[0]
                            : size[0] + size[1] * itemsAt(body, (int) (body.limit() - left), size[0]);
                    if (left < 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static long itemsAt(ByteBuffer body, int place, int countSize) {
        return switch (countSize) {
            case 0 -> 1;
            case 1 -> Byte.toUnsignedLong(body.get(place));
            case 2 -> Short.toUnsignedLong(body.getShort(place));
            default -> Integer.toUnsignedLong(body.getInt(place));
        };
    }

    private static int sizeOf(String type) {
        return switch (type.replaceFirst("^u", "")) {
            case "char", "int8" -> 1;
            case "short", "int16" -> 2;
            case "double", "float64" -> 8;
            default -> 4;
        };
    }
}
