package facet.model.look;

import facet.model.base.FacetException;
import facet.model.base.Texts;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.IntType;
import facet.model.param.NumberType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a {@code .cube} file: a 3D table, a 1D table, or a 1D table and then a 3D one. */
public final class CubeReader {
    private static final int MAX_3D = 128;
    private static final int MAX_1D = 65_536;

    /** Of a line that is not a title: a keyword and three numbers. */
    private static final int MOST_WORDS = 4;

    /** What a file with a 1D table is resampled to. */
    private static final int RESAMPLED = 64;

    private static final NumberType NUMBER = new NumberType(-NumberType.OPEN, NumberType.OPEN, 1);
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final List<Vec3> rows = new ArrayList<>();
    private int size1d;
    private int size3d;
    private Bounds domain1d = new Bounds(Vec3.ZERO, Vec3.ONE);
    private Bounds domain3d = domain1d;

    private CubeReader() {}

    /** @throws FacetException saying what is wrong with it, and in which line */
    public static ColorTable read(byte[] data) {
        CubeReader reader = new CubeReader();
        Iterator<String> lines = Texts.decode(data).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            String content = (line.contains("#") ? line.substring(0, line.indexOf('#')) : line).strip();
            try {
                if (!content.isEmpty()) {
                    reader.take(List.of(SPACE.split(content, MOST_WORDS + 1)));
                }
            } catch (FacetException e) {
                throw e.at("line " + number);
            }
        }
        return reader.table();
    }

    private void take(List<String> words) {
        List<String> rest = words.subList(1, words.size());
        switch (words.get(0).toUpperCase(Locale.ROOT)) {
            case "TITLE", "LUT_IN_VIDEO_RANGE", "LUT_OUT_VIDEO_RANGE" -> {}
            case "LUT_1D_SIZE" -> size1d = new IntType(2, MAX_1D).parse(String.join(" ", rest));
            case "LUT_3D_SIZE" -> size3d = new IntType(2, MAX_3D).parse(String.join(" ", rest));
            case "DOMAIN_MIN" -> setDomain(new Bounds(triple(rest), domain3d.max()));
            case "DOMAIN_MAX" -> setDomain(new Bounds(domain3d.min(), triple(rest)));
            case "LUT_1D_INPUT_RANGE" -> domain1d = range(rest);
            case "LUT_3D_INPUT_RANGE" -> domain3d = range(rest);
            default -> {
                if (rows.size() == rowsWanted()) {
                    throw new FacetException(
                            rows.isEmpty()
                                    ? "not a .cube table: LUT_3D_SIZE or LUT_1D_SIZE must come first"
                                    : "there are more than the " + rowsWanted() + " rows that its size calls for");
                }
                rows.add(triple(words));
            }
        }
    }

    private void setDomain(Bounds both) {
        domain1d = both;
        domain3d = both;
    }

    private int rowsWanted() {
        return size1d + size3d * size3d * size3d;
    }

    private ColorTable table() {
        if (rows.isEmpty() || rows.size() != rowsWanted()) {
            throw new FacetException(
                    rowsWanted() == 0
                            ? "not a .cube table: it has no LUT_3D_SIZE or LUT_1D_SIZE"
                            : "it has " + rows.size() + " of the " + rowsWanted() + " rows that its size calls for");
        }
        if (Stream.of(domain1d.size(), domain3d.size()).anyMatch(span -> span.smallest() <= 0)) {
            throw new FacetException("its domain is empty");
        }
        return ColorTable.of(size1d > 0 ? Math.max(RESAMPLED, size3d) : size3d, color -> through3d(through1d(color)));
    }

    private Vec3 through1d(Vec3 color) {
        if (size1d == 0) {
            return color;
        }
        Vec3 place = placeIn(domain1d, size1d, color);
        return Vec3.ofAxes(axis -> {
            int below = Math.min((int) place.get(axis), size1d - 2);
            double share = place.get(axis) - below;
            return rows.get(below).get(axis) * (1 - share) + rows.get(below + 1).get(axis) * share;
        });
    }

    private Vec3 through3d(Vec3 color) {
        if (size3d == 0) {
            return color;
        }
        Vec3 place = placeIn(domain3d, size3d, color);
        Vec3 sum = Vec3.ZERO;
        for (int corner = 0; corner < 8; corner++) {
            int row = 0;
            double weight = 1;
            for (int axis = 2; axis >= 0; axis--) {
                int at = Math.min((int) place.get(axis), size3d - 2) + (corner >> axis & 1);
                row = row * size3d + at;
                weight *= 1 - Math.abs(place.get(axis) - at);
            }
            sum = sum.plus(rows.get(size1d + row).times(weight));
        }
        return sum;
    }

    private static Vec3 placeIn(Bounds domain, int size, Vec3 color) {
        return Vec3.ofAxes(axis -> (size - 1)
                * Math.max(
                        0,
                        Math.min(
                                1,
                                (color.get(axis) - domain.min().get(axis))
                                        / (domain.max().get(axis) - domain.min().get(axis)))));
    }

    private static Vec3 triple(List<String> words) {
        if (words.size() != 3) {
            throw new FacetException("expected three numbers");
        }
        return Vec3.ofAxes(axis -> NUMBER.parse(words.get(axis)));
    }

    private static Bounds range(List<String> words) {
        if (words.size() != 2) {
            throw new FacetException("expected two numbers");
        }
        return new Bounds(Vec3.ONE.times(NUMBER.parse(words.get(0))), Vec3.ONE.times(NUMBER.parse(words.get(1))));
    }
}
