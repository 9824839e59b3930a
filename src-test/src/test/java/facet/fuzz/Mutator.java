package facet.fuzz;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Texts;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Seeded changes that keep most of a file's structure, so that they reach past its first checks. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\W");
    private static final List<String> NUMBERS = List.of(
            "0 -1 1 2 3 0.5 -0.5 255 256 65535 65536 999999 -1000000 2147483647 -2147483648 4294967296 1e9 1e-9 1e30 -1e38 1e-45 1e308 1e999 NaN"
                    .split(" "));
    private static final List<String> VALUES = List.of(
            "null", "true", "[]", "{}", "[[]]", "[{}]", "[null]", "''", "' '", "'x'", "'.'", "'\\u0000'", "'a.b,c'");
    private static final List<String> MARKS = List.of(
            "", " ", "\n", "\0", "(", ")", "{", "}", "[", "]", "\"", "\\", ",", ".", ";", "=", "#", "/*", "$", "%", "-",
            "騎");
    private static final int[] WORDS = {
        0,
        1,
        -1,
        2,
        127,
        128,
        255,
        256,
        0x7fff,
        0xffff,
        1 << 20,
        1 << 28,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        0x7f7fffff,
        0x7f800000
    };

    private final Random random;
    private final int repeats;

    /** @param repeats how often a piece of text may be repeated, which finds deep recursion and slow patterns */
    Mutator(long seed, int repeats) {
        this.random = new Random(seed);
        this.repeats = repeats;
    }

    /** One of the subject's samples, with one change or two. */
    byte[] of(Subject subject) {
        byte[] once = changed(pick(subject.samples()));
        return random.nextInt(4) == 0 ? changed(once) : once;
    }

    private byte[] changed(byte[] data) {
        String text = new String(data, StandardCharsets.ISO_8859_1);
        if (data.length < 4 || text.indexOf(0) >= 0 || random.nextInt(20) == 0) {
            return ofBytes(data);
        }
        if (text.startsWith("{") && random.nextInt(8) > 0) {
            try {
                return ofJson(Json.parseAny(Texts.decode(data))).toString().getBytes(StandardCharsets.UTF_8);
            } catch (FacetException alreadyDamaged) {
                return data;
            }
        }
        return ofText(Texts.decode(data)).getBytes(StandardCharsets.UTF_8);
    }

    private byte[] ofBytes(byte[] data) {
        // Headers hold most of the counts.
        int at = random.nextInt(Math.max(1, random.nextBoolean() ? data.length : Math.min(data.length, 128)));
        int kind = random.nextInt(12);
        if (kind == 0 || at + 4 > data.length) {
            return Arrays.copyOf(data, at);
        }
        ByteBuffer bytes =
                ByteBuffer.wrap(data.clone()).order(kind % 4 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int word = WORDS[random.nextInt(WORDS.length)];
        return switch (kind % 3) {
            case 0 -> bytes.put(at, (byte) (data[at] ^ 1 << random.nextInt(8))).array();
            case 1 -> bytes.putInt(random.nextBoolean() ? at : at & -4, word).array();
            default -> bytes.putShort(at, (short) word).array();
        };
    }

    private String ofText(String text) {
        List<MatchResult> numbers = NUMBER.matcher(text).results().limit(10_000).toList();
        if (!numbers.isEmpty() && random.nextInt(5) < 2) {
            return replaced(text, pick(numbers), pick(NUMBERS));
        }
        List<MatchResult> tokens = TOKEN.matcher(text).results().limit(10_000).toList();
        if (tokens.isEmpty()) {
            return pick(MARKS);
        }
        MatchResult token = pick(tokens);
        String piece = text.substring(token.start(), Math.min(text.length(), token.start() + 1 + random.nextInt(3)));
        return replaced(
                text,
                token,
                switch (random.nextInt(12)) {
                    case 0 -> piece.repeat(repeats) + pick(MARKS) + token.group();
                    case 1, 2, 3 -> pick(tokens).group();
                    case 4 -> pick(text.lines().toList()) + "\n" + token.group();
                    case 5, 6 -> pick(MARKS) + token.group();
                    case 7 -> pick(NUMBERS);
                    default -> pick(MARKS);
                });
    }

    /** Changes one value, which a random walk from the root leads to. */
    private JsonElement ofJson(JsonElement json) {
        int kind = random.nextInt(24);
        if (json instanceof JsonObject object && !object.isEmpty() && kind > 0) {
            // Fields that hold more are chosen more often.
            String key = Stream.generate(() -> pick(List.copyOf(object.keySet())))
                    .limit(2)
                    .max(Comparator.comparing(each -> !object.get(each).isJsonPrimitive()))
                    .orElseThrow();
            if (kind == 1) {
                object.remove(key);
            } else if (kind == 2) {
                object.add(ofText(key), object.remove(key));
            } else {
                object.add(key, ofJson(object.get(key)));
            }
            return object;
        }
        if (json instanceof JsonArray array && !array.isEmpty() && kind > 0) {
            int at = random.nextInt(array.size());
            if (kind == 1) {
                array.remove(at);
            } else if (kind == 2) {
                array.add(array.get(at).deepCopy());
            } else {
                array.set(at, ofJson(array.get(at)));
            }
            return array;
        }
        if (json instanceof JsonPrimitive value && kind > 4) {
            return value.isBoolean()
                    ? new JsonPrimitive(!value.getAsBoolean())
                    : value.isNumber() ? Json.parseAny(pick(NUMBERS)) : new JsonPrimitive(ofText(value.getAsString()));
        }
        return Json.parseAny(pick(random.nextBoolean() ? VALUES : NUMBERS));
    }

    private static String replaced(String text, MatchResult part, String with) {
        return text.substring(0, part.start()) + with + text.substring(part.end());
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
