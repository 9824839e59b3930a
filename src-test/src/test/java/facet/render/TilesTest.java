package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TilesTest extends RendererTestBase {
    private static final Document SHOWCASE = Scripts.example("showcase");

    @TempDir
    Path folder;

    static Picture inTiles(RenderRequest request, Size tile, int samples, Path folder) {
        Path file = folder.resolve("tiled.png");
        StillLayout layout = new StillLayout(PictureFormat.PNG_8, request.size(), true, PicturePart.WHOLE, "");
        layout.write(
                file,
                writer -> new TiledPicture(renderer, request, layout, tile, Monitor.NONE)
                        .writeTo(writer, samples, Optional.empty()));
        renewRenderer();
        return Picture.decode(UserFiles.read(file));
    }

    /** The colour of a pixel that is nearly transparent hardly counts. */
    private static int overBlack(Picture picture, int index) {
        int pixel = picture.argb(index % picture.width(), index / picture.width());
        IntUnaryOperator channel = i -> new Rgb(pixel).channel(i) * (pixel >>> 24) / 255;
        return (pixel & 0xff000000)
                | Rgb.of(channel.applyAsInt(0), channel.applyAsInt(1), channel.applyAsInt(2))
                        .packed();
    }

    private static double error(Picture a, Picture b, IntPredicate column) {
        return IntStream.range(0, a.width() * a.height())
                .filter(i -> column.test(i % a.width()))
                .map(i -> Pictures.distance(overBlack(a, i), overBlack(b, i)))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "post.dof.enabled=true post.vignette.enabled=true fog.enabled=true post.edge.enabled=true palette.83.roughness=0.5",
                "sky.background=transparent ground.shadowOnly=true view.orthographic=true"
            })
    void tilesMakeTheSamePictureAsOnePieceWithNoSeams(String settings) {
        RenderRequest request =
                RenderRequest.of(Scripts.on(SHOWCASE, "set " + settings), new Size(410, 290), ViewMode.FINAL);
        Picture whole = renderer.picture(request, 2, Monitor.NONE);
        Picture tiled = inTiles(request, new Size(210, 150), 2, folder);
        assertThat(error(whole, tiled, x -> true)).isLessThan(1.5);
        assertThat(error(whole, tiled, x -> x == 209 || x == 210))
                .isLessThan(1.3 * error(whole, tiled, x -> Math.abs(x - 210) < 20));
    }

    @Test
    void timedTilesAllGetTheNumberOfSamplesThatIsReported() {
        RenderRequest request = RenderRequest.of(
                Scripts.on(CORNER, "set render.engine=raster shadows.mapSize=512"), new Size(100, 80), ViewMode.FINAL);
        StillLayout layout = new StillLayout(PictureFormat.PNG_8, request.size(), true, PicturePart.WHOLE, "");
        Size tile = new Size(60, 42);
        AtomicInteger reached = new AtomicInteger();
        layout.write(
                folder.resolve("timed.png"),
                writer -> reached.set(new TiledPicture(renderer, request, layout, tile, Monitor.NONE)
                        .writeTo(writer, 1, Optional.of(SampleGoal.timed(3, 9)))));
        renewRenderer();
        inTiles(request, tile, reached.get(), folder);
        assertThat(reached.get()).isGreaterThan(1);
        assertThat(folder.resolve("timed.png")).hasSameBinaryContentAs(folder.resolve("tiled.png"));
    }

    @Test
    void aLargeExportReportsProgressAndCancellingLeavesNoFile() {
        renderer.close();
        List<Double> shares = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public void warn(String message) {}

            @Override
            public void progress(double share) {
                shares.add(share);
                if (shares.size() == 3) {
                    throw new CancellationException();
                }
            }
        };
        ParamValues options = PictureExport.SCHEMA
                .defaults()
                .with(PictureExport.WIDTH, 16_384)
                .with(PictureExport.HEIGHT, 16_384)
                .with(PictureExport.VIEW, ViewMode.ALBEDO);
        assertThatThrownBy(() -> PictureExport.write(CORNER, options, folder.resolve("large.png"), impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(shares).isSorted().doesNotHaveDuplicates().allMatch(share -> share < 0.1);
        assertThat(folder).isEmptyDirectory();
        openRenderer();
    }
}
