package facet.render.selftest;

import static java.util.Objects.requireNonNull;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.history.History;
import facet.model.look.Engine;
import facet.model.look.Look;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.gl.Size;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * One picture of the self-test.
 *
 * @param name also that of its reference picture, which lies beside this class
 * @param summary what it tries, for users
 * @param script makes its document, which is raster unless it says otherwise
 * @param requests one of the whole size, or smaller ones that fill the picture row by row
 */
public record SelfTestScene(
        String name, String summary, String script, int samples, Function<Document, List<RenderRequest>> requests) {
    public static final Size SIZE = new Size(256, 192);

    private static final int BLACK = 0xff000000;

    static Document emptyRaster() {
        return Document.EMPTY.withLook(Look.defaults().with(Engine.KIND, Engine.Kind.RASTER));
    }

    public Document document() {
        return Script.run(History.startingAt(emptyRaster()), script, name, Path.of(""), Monitor.NONE)
                .document();
    }

    public Picture draw(Renderer renderer, Document document) {
        List<Picture> tiles = requests.apply(document).stream()
                .map(request -> renderer.picture(request, samples, Monitor.NONE))
                .toList();
        int width = tiles.get(0).width();
        int height = tiles.get(0).height();
        int[] pixels = new int[SIZE.pixels()];
        Arrays.setAll(pixels, at -> {
            int x = at % SIZE.width();
            int y = at / SIZE.width();
            int tile = y / height * (SIZE.width() / width) + x / width;
            return tile < tiles.size() ? tiles.get(tile).argb(x % width, y % height) : BLACK;
        });
        return new Picture(SIZE.width(), SIZE.height(), pixels);
    }

    /** As Mesa's llvmpipe draws it. */
    public Picture reference() {
        try (InputStream png = requireNonNull(SelfTestScene.class.getResourceAsStream(name + ".png"))) {
            return Picture.decode(png.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
