package facet.model.command;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.Formats;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;

/** A document as a word of text, which can go through the system's clipboard and into a script line. */
public final class Clips {
    private Clips() {}

    /** @param mark what the text starts with, which tells the kind of clip */
    public static String encode(String mark, Document document, Monitor monitor) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            Formats.NATIVE.write(document, bytes, monitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return mark + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    /** @param what the plural that an error calls its content */
    public static Document decode(String mark, String what, String clip, Monitor monitor) {
        if (!clip.startsWith(mark)) {
            throw new FacetException("no " + what + " have been copied");
        }
        try {
            return Formats.NATIVE.read(
                    Base64.getUrlDecoder().decode(clip.substring(mark.length()).strip()), "Clip", monitor);
        } catch (IllegalArgumentException | FacetException e) {
            throw new FacetException("the copied " + what + " cannot be read: " + FacetException.describe(e), e);
        }
    }
}
