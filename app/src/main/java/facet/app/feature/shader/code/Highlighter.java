package facet.app.feature.shader.code;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Colours the lines that are in view, so that the cost of a key press does not grow with the file. */
final class Highlighter {
    /** Lines beyond the view that are coloured too, so that scrolling meets no plain ones. */
    private static final int MARGIN = 30;

    /** A minified line is left plain. */
    private static final int LONGEST_LINE = 2000;

    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//.*|/\\*.*?(?:\\*/|$))|(?<include>#\\s*include\\s*(?:<[^>]*>|\"[^\"]*\"))|(?<directive>#\\s*\\w+)"
                    + "|(?<word>[\\p{Alpha}_]\\w*)|(?<number>\\.?\\d[\\w.]*)");
    private static final Pattern ANNOTATION = Pattern.compile("@(?:range|enum|group)\\([^)]*\\)?|@colou?r\\b");
    private static final Pattern COMMENT_MARK = Pattern.compile("//|/\\*|\\*/");

    private final CodeArea area;
    private Map<Integer, String> marks = Map.of();
    private boolean due;

    Highlighter(CodeArea area) {
        this.area = area;
        area.plainTextChanges().subscribe(change -> refreshSoon());
        area.estimatedScrollYProperty().addListener((property, before, after) -> refreshSoon());
        area.heightProperty().addListener((property, before, after) -> refreshSoon());
    }

    /** @param byLine the style class of each marked line, from 1 */
    void mark(Map<Integer, String> byLine) {
        marks = byLine;
        refreshSoon();
    }

    private void refreshSoon() {
        if (!due) {
            due = true;
            Platform.runLater(() -> {
                due = false;
                refresh();
            });
        }
    }

    private void refresh() {
        int count = area.getParagraphs().size();
        int shown = area.getVisibleParagraphs().size();
        int top = shown == 0 ? 0 : area.firstVisibleParToAllParIndex();
        boolean inComment = false;
        for (int i = 0; i < Math.min(count, top + shown + 2 * MARGIN); i++) {
            String line = area.getText(i);
            if (i >= top - MARGIN) {
                StyleSpans<Collection<String>> spans = spansOf(line, inComment);
                if (!line.isEmpty() && line.length() < LONGEST_LINE && !spans.equals(area.getStyleSpans(i))) {
                    area.setStyleSpans(i, 0, spans);
                }
                List<String> mark =
                        Optional.ofNullable(marks.get(i + 1)).stream().toList();
                if (!mark.equals(List.copyOf(area.getParagraph(i).getParagraphStyle()))) {
                    area.setParagraphStyle(i, mark);
                }
            }
            inComment = endsInComment(line, inComment);
        }
    }

    private static boolean endsInComment(String line, boolean startsInComment) {
        boolean inside = startsInComment;
        Matcher mark = COMMENT_MARK.matcher(line);
        while (mark.find() && (inside || !mark.group().equals("//"))) {
            inside = inside ? !mark.group().equals("*/") : mark.group().equals("/*");
        }
        return inside;
    }

    private static StyleSpans<Collection<String>> spansOf(String line, boolean inComment) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int done = !inComment ? 0 : line.contains("*/") ? line.indexOf("*/") + 2 : line.length();
        spans.add(List.of("comment"), done);
        Matcher token = TOKEN.matcher(line).region(done, line.length());
        while (token.find()) {
            spans.add(List.of(), token.start() - done);
            done = token.start();
            Matcher annotation = ANNOTATION.matcher(line).region(done, token.end());
            while (token.group("comment") != null && annotation.find()) {
                spans.add(List.of("comment"), annotation.start() - done)
                        .add(List.of("annotation"), annotation.group().length());
                done = annotation.end();
            }
            spans.add(styleOf(token), token.end() - done);
            done = token.end();
        }
        return spans.add(List.of(), line.length() - done).create();
    }

    private static List<String> styleOf(Matcher token) {
        String word = token.group("word");
        if (word == null) {
            return Stream.of("comment", "include", "directive", "number")
                    .filter(kind -> token.group(kind) != null)
                    .toList();
        }
        if (Glsl.KEYWORDS.contains(word) || Glsl.TYPES.contains(word)) {
            return List.of(Glsl.TYPES.contains(word) ? "type" : "keyword");
        }
        boolean supplied = Glsl.LIBRARY.containsKey(word) || Glsl.SHADERTOY.contains(word) || Glsl.ISF.contains(word);
        return supplied ? List.of("supplied") : Glsl.BUILT_INS.contains(word) ? List.of("built-in") : List.of();
    }
}
