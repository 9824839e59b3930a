package facet.render;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.camera.StandardView;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/** Gives the tests of a class one renderer on the real driver. A picture depends on nothing that was drawn before it. */
@Tag("slow")
abstract class RendererTestBase {
    static final Size SIZE = new Size(240, 180);

    /** A grey wall on a grey floor, seen from the front right. */
    static final Document CORNER = Scripts.document(
            "voxel.box from=0,0,0 to=19,0,19 color=#b0b0b0",
            "voxel.box from=6,1,8 to=13,8,9 color=#b0b0b0",
            "set view.pitch=-40");

    static final Warnings WARNINGS = new Warnings();
    static Renderer renderer;

    @BeforeAll
    static void openRenderer() {
        renderer = new Renderer(WARNINGS);
    }

    @AfterAll
    static void closeRenderer() {
        renderer.close();
    }

    @BeforeEach
    void forgetWarnings() {
        WARNINGS.all.clear();
    }

    /** For a test that needs an unused renderer, or that leaves one fit only for tiles. */
    static void renewRenderer() {
        closeRenderer();
        openRenderer();
    }

    static Document from(StandardView view, Document document) {
        return document.withView(view.turn(Viewpoint.DEFAULT));
    }

    Picture picture(RenderRequest request) {
        return renderer.picture(request, 1, Monitor.NONE);
    }

    Picture picture(Document document, ViewMode view) {
        return picture(RenderRequest.of(document, SIZE, view));
    }

    Picture picture(Document document, String... lines) {
        return picture(Scripts.on(document, lines), ViewMode.FINAL);
    }

    /** The colour where a point of the world shows. */
    Rgb colorAt(RenderRequest request, double x, double y, double z) {
        Vec3 place = request.camera().project(new Vec3(x, y, z));
        return Pictures.at(picture(request), (int) (place.x() * request.size().width()), (int)
                (place.y() * request.size().height()));
    }

    Rgb colorAt(Document document, ViewMode view, double x, double y, double z) {
        return colorAt(RenderRequest.of(document, SIZE, view), x, y, z);
    }

    FrameStats work(RenderRequest request) {
        renderer.takeStats();
        renderer.draw(request, ByteBuffer.allocateDirect(4 * request.size().pixels()));
        return renderer.takeStats();
    }
}
