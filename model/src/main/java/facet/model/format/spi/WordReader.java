package facet.model.format.spi;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads text word by word. Any run of white space or control characters lies between words. */
public final class WordReader {
    /** How C libraries print what is not finite, such as "-1.#IND00", "nan" and "inf". */
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(1[.,]#\\w+|nan(\\(\\w*\\))?|inf(inity)?)");

    private final String text;
    private int at;

    /** @param text with LF at the end of each line */
    public WordReader(String text) {
        this.text = text;
    }

    public static List<String> split(String line) {
        List<String> all = new ArrayList<>();
        for (WordReader words = new WordReader(line); words.hasNext(); ) {
            all.add(words.next());
        }
        return all;
    }

    /** Exporters that follow their user's locale write a decimal comma. */
    public static double number(String word) {
        try {
            return Double.parseDouble(word.replace(',', '.'));
        } catch (NumberFormatException e) {
            if (NOT_FINITE.matcher(word).matches()) {
                return Double.NaN;
            }
            throw new FacetException("'" + word + "' is not a number", e);
        }
    }

    /** A part of a word as an integer, which MATLAB spells with a fraction and an exponent. */
    public static int whole(String word, int start, int end) {
        try {
            return Integer.parseInt(word, start, end, 10);
        } catch (NumberFormatException e) {
            return (int) number(word.substring(start, end));
        }
    }

    public boolean hasNext() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }

    public String next() {
        if (!hasNext()) {
            throw new FacetException("the file is cut off");
        }
        int start = at;
        while (at < text.length() && !isSpace(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Without the white space around it. */
    public String restOfLine() {
        int start = at;
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
        return text.substring(start, at).trim();
    }

    /** The same in OBJ and MTL, where a backslash at its end continues a line. */
    public String restOfStatement() {
        StringBuilder all = new StringBuilder();
        String line = restOfLine();
        while (line.endsWith("\\") && at < text.length()) {
            all.append(line, 0, line.length() - 1).append(' ');
            at++;
            line = restOfLine();
        }
        return all.isEmpty() ? line : all.append(line).toString().trim();
    }

    /** Hands on each word that the reader has not taken by itself, and names the line of any fault. */
    public void forEach(Consumer<String> reader, Monitor monitor) {
        for (int count = 0; hasNext(); count++) {
            if (count % 4096 == 0) {
                monitor.progress(share());
            }
            try {
                reader.accept(next());
            } catch (FacetException e) {
                throw e.at("line " + line());
            }
        }
    }

    /** How much of the text has been read, from 0 to 1. */
    public double share() {
        return (double) at / text.length();
    }

    /** Counted from 1. */
    public long line() {
        return 1 + text.chars().limit(at).filter(each -> each == '\n').count();
    }

    private static boolean isSpace(char character) {
        return character <= ' ' || character == '\u00a0' || character == '\ufeff';
    }
}
