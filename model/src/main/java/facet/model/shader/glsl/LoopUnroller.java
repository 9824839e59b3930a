package facet.model.shader.glsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Repeats what lies between {@code #pragma loop_start N} and {@code #pragma loop_end}. Inner loops go first. */
final class LoopUnroller {

    private static final Pattern START = Pattern.compile("\\s*#\\s*pragma\\s+loop_start\\b(.*)");
    private static final Pattern END = Pattern.compile("\\s*#\\s*pragma\\s+loop_end\\s*");

    /** @param firstLine where its body starts in the output */
    private record OpenLoop(SourceLine start, int count, int firstLine) {}

    private long unrolled;

    private LoopUnroller() {}

    static List<SourceLine> unroll(List<SourceLine> lines) {
        LoopUnroller unroller = new LoopUnroller();
        List<SourceLine> result = new ArrayList<>();
        Deque<OpenLoop> open = new ArrayDeque<>();
        for (SourceLine line : lines) {
            Matcher start = START.matcher(line.text());
            if (start.matches()) {
                String count = start.group(1).strip();
                if (!count.matches("\\d{1,6}")) {
                    throw line.error("loop_start needs a whole number or a light count, not '" + count + "'");
                }
                open.push(new OpenLoop(line, Integer.parseInt(count), result.size()));
            } else if (!END.matcher(line.text()).matches()) {
                result.add(line);
            } else if (open.isEmpty()) {
                throw line.error("loop_end has no loop_start");
            } else {
                unroller.repeat(open.pop(), result);
            }
        }
        if (!open.isEmpty()) {
            throw open.pop().start().error("loop_start has no loop_end");
        }
        return List.copyOf(result);
    }

    private void repeat(OpenLoop loop, List<SourceLine> result) {
        List<SourceLine> tail = result.subList(loop.firstLine(), result.size());
        List<SourceLine> body = List.copyOf(tail);
        tail.clear();
        long characters = body.stream().mapToLong(line -> line.text().length()).sum() * loop.count();
        unrolled += characters;
        if (result.size() + (long) body.size() * loop.count() > Preprocessor.MAX_LINES
                || unrolled > Preprocessor.MAX_CHARACTERS) {
            throw loop.start().error("the loop unrolls past " + Preprocessor.LIMIT);
        }
        for (int i = 0; i < loop.count() && !body.isEmpty(); i++) {
            String index = Integer.toString(i);
            body.forEach(line -> result.add(line.withText(line.text().replace("LOOP_INDEX", index))));
        }
    }
}
