package facet.model.format.mesh.polygon;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.format.spi.WordReader;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A PLY file's comments, and its elements as columns of numbers. */
final class PlyFile {
    private static final Pattern HEADER_END = Pattern.compile("(?im)^[ \\t]*end_header[ \\t]*(\\r\\n|\\n|\\r)");
    private static final int MAX_HEADER = 1 << 20;

    enum Type {
        INT8("char"),
        UINT8("uchar"),
        INT16("short"),
        UINT16("ushort"),
        INT32("int"),
        UINT32("uint"),
        INT64("long"),
        FLOAT32("float"),
        FLOAT64("double");

        private final String word;

        Type(String word) {
            this.word = word;
        }

        static Type of(String word) {
            return Stream.of(values())
                    .filter(type -> type.word.equals(word) || type.name().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new FacetException("'" + word + "' is not a type of number"));
        }

        boolean isWhole() {
            return this != FLOAT32 && this != FLOAT64;
        }

        double read(ByteBuffer bytes) {
            return switch (this) {
                case INT8 -> bytes.get();
                case UINT8 -> Byte.toUnsignedInt(bytes.get());
                case INT16 -> bytes.getShort();
                case UINT16 -> Short.toUnsignedInt(bytes.getShort());
                case INT32 -> bytes.getInt();
                case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
                case INT64 -> (double) bytes.getLong();
                case FLOAT32 -> bytes.getFloat();
                case FLOAT64 -> bytes.getDouble();
            };
        }
    }

    /** One property of all the rows of an element. Only a list has a counter. */
    record Column(String name, Type type, Optional<Type> counter, DoubleStream.Builder numbers) {
        Column(String name, Type type, Optional<Type> counter) {
            this(name, type, counter, DoubleStream.builder());
        }

        /** Row by row, with a list's length before its items. It can be asked only once. */
        double[] values() {
            return numbers.build().toArray();
        }
    }

    /** @param name in lower case */
    record Element(String name, int rows, List<Column> columns) {}

    /** Whole lines of the header. */
    final List<String> comments = new ArrayList<>();

    final List<Element> elements = new ArrayList<>();

    private String format = "";

    PlyFile(byte[] data, Monitor monitor) {
        String start = new String(data, 0, Math.min(data.length, MAX_HEADER), StandardCharsets.ISO_8859_1);
        Matcher end = HEADER_END.matcher(start);
        if (end.find() && start.substring(0, end.start()).matches("(?is).*format\\s+binary.*")) {
            readHeader(new WordReader(Texts.decode(Arrays.copyOf(data, end.end()))));
            ByteBuffer body = ByteBuffer.wrap(data)
                    .position(end.end())
                    .order(format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            try {
                readRows(type -> type.read(body), () -> {}, monitor);
            } catch (BufferUnderflowException e) {
                throw new FacetException("the file is cut off", e);
            }
        } else {
            readText(Texts.decode(data), monitor);
        }
    }

    /** Rows may share lines or span them. Where each has its own, it may hold more than the header declares. */
    private void readText(String text, Monitor monitor) {
        WordReader words = new WordReader(text);
        readHeader(words);
        boolean lineByLine = text.lines()
                        .skip(words.line())
                        .filter(line -> !line.trim().isEmpty())
                        .count()
                == elements.stream().mapToLong(Element::rows).sum();
        try {
            readRows(
                    type -> WordReader.number(words.next()),
                    () -> {
                        if (lineByLine && !words.restOfLine().isEmpty()) {
                            monitor.warn("values that the header does not declare were left out");
                        }
                    },
                    monitor);
        } catch (FacetException e) {
            throw e.at("line " + words.line());
        }
        if (words.hasNext()) {
            monitor.warn("what follows the last row was left out, from line " + words.line());
        }
    }

    private void readHeader(WordReader words) {
        if (!words.hasNext() || !words.next().equalsIgnoreCase("ply")) {
            throw new FacetException("not a PLY file");
        }
        for (String keyword = words.next(); !keyword.equalsIgnoreCase("end_header"); keyword = words.next()) {
            String rest = words.restOfLine();
            List<String> parts = WordReader.split(rest);
            boolean list = parts.indexOf("list") == 0;
            if (keyword.equalsIgnoreCase("format")) {
                format = rest.toLowerCase(Locale.ROOT);
            } else if (keyword.equalsIgnoreCase("element")
                    && parts.size() >= 2
                    && parts.get(1).matches("\\d{1,9}")) {
                elements.add(new Element(
                        parts.get(0).toLowerCase(Locale.ROOT), Integer.parseInt(parts.get(1)), new ArrayList<>()));
            } else if (keyword.equalsIgnoreCase("property") && !elements.isEmpty() && parts.size() >= (list ? 4 : 2)) {
                elements.get(elements.size() - 1)
                        .columns()
                        .add(
                                list
                                        ? new Column(
                                                parts.get(3), Type.of(parts.get(2)), Optional.of(Type.of(parts.get(1))))
                                        : new Column(parts.get(1), Type.of(parts.get(0)), Optional.empty()));
            } else if (keyword.matches("(?i)element|property")) {
                throw new FacetException("line " + words.line() + ": the " + keyword + " is damaged");
            } else {
                comments.add((keyword.matches("comment|obj_info") ? "" : "comment ") + keyword + " " + rest);
            }
        }
    }

    /** Nothing is set aside for what the header promises, so a false count costs no memory. */
    private void readRows(ToDoubleFunction<Type> next, Runnable endOfRow, Monitor monitor) {
        Limits.Tally memory = new Limits.Tally();
        for (int index = 0; index < elements.size(); index++) {
            Element element = elements.get(index);
            for (int row = 0; row < element.rows() && !element.columns().isEmpty(); row++) {
                if (row % 4096 == 0) {
                    monitor.progress(0.6 * (index + (double) row / element.rows()) / elements.size());
                }
                for (Column column : element.columns()) {
                    int count = 1;
                    if (column.counter.isPresent()) {
                        count = Math.max(0, (int) next.applyAsDouble(column.counter.get()));
                        column.numbers.add(count);
                    }
                    for (int item = 0; item < count; item++) {
                        column.numbers.add(next.applyAsDouble(column.type));
                    }
                }
                if (row % 4096 == 4095) {
                    // A number for each column, and the copy that is made of it.
                    memory.add(4096L * 2 * Double.BYTES * element.columns().size());
                }
                endOfRow.run();
            }
        }
    }
}
