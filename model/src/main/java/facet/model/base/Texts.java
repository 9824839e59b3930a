package facet.model.base;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text as people save it. */
public final class Texts {
    private Texts() {}

    /** Accepts UTF-8 and UTF-16, with or without a byte order mark, then Windows-1252. Line ends become LF. */
    public static String decode(byte[] bytes) {
        Limits.checkMemory(3L * bytes.length);
        return withPlainLineEnds(decodeCharacters(bytes));
    }

    /** Without a byte order mark, and with LF for every line end. */
    public static String withPlainLineEnds(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decodeCharacters(byte[] bytes) {
        if (bytes.length >= 2) {
            int start = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
            if (start == 0xfffe || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if (start == 0xfeff || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
