package facet.render.export;

import facet.model.animation.playback.RigAnimation;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.camera.StandardView;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Timeline;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.render.PictureExport;
import facet.render.frame.RenderRequest;
import facet.render.gl.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes a film's frames, seen from several directions, into one transparent PNG, and an atlas beside it. The film's size
 * is that of a cell.
 */
public final class SpriteSheet {
    public static final Param<Integer> DIRECTIONS = Param.of("directions", new ChoiceType<>(List.of(1, 4, 8)), 8)
            .help("How many ways the model faces; each is a row");
    public static final Param<Double> TILT = Param.number("tilt", 30, 0, 90)
            .unit("°")
            .help("How far it looks down: 0 is for a side-on game, and 90 is from straight above");
    public static final int USUAL_SIDE = 128;

    private final Film film;
    private final FrameRange frames;
    private final int directions;
    private final SheetGrid grid;

    /** @throws FacetException if the sheet would be too large */
    public SpriteSheet(Film film, FrameRange frames, int directions) {
        film.check(frames);
        this.film = film.with(film.picture().with(PictureExport.TRANSPARENT, true));
        this.frames = frames;
        this.directions = directions;
        this.grid = SheetGrid.of(film.size(), directions, frames.count());
    }

    /** From the front and without perspective, fitted to the scene. */
    public static Viewpoint view(double tilt) {
        return StandardView.FRONT.turn(Viewpoint.DEFAULT).with(Viewpoint.PITCH, 0 - tilt);
    }

    /** The document playing a clip, and lasting one round of it, whatever else its timeline holds. */
    public static Document ofClip(Document document, String clip) {
        Document playing = RigAnimation.withClip(document, clip);
        Timeline timeline = playing.timeline();
        // One of the document's own has brought its length with it.
        return timeline.chosen().equalsIgnoreCase(clip)
                ? playing
                : playing.withTimeline(
                        timeline.withSettings(timeline.settings().with(Timeline.LENGTH, RigAnimation.end(playing))));
    }

    /** The atlas has the picture's name, and ends in {@code .json}. Neither is written unless both can be. */
    public void write(Path file, Monitor monitor) {
        if (!UserFiles.extension(file).equals("png")) {
            throw new FacetException(file + ": a sprite sheet's name must end in .png");
        }
        Path atlas = file.resolveSibling(UserFiles.stem(file) + ".json");
        if (Files.isRegularFile(atlas) && !SpriteAtlas.isAtlas(atlas) && !ProtectedFiles.isForced()) {
            throw new FacetException(
                    atlas + ": is not an atlas, and would be replaced by one; give the sheet another name, or --force");
        }
        ProtectedFiles.identify(atlas, "atlas");
        ProtectedFiles.editInPlace(atlas, "atlas");
        UserFiles.write(atlas, json -> {
            json.write(Json.print(new SpriteAtlas(
                                    grid,
                                    frames.first(),
                                    film.fps(),
                                    film.pixelArt().map(PixelArt::framing))
                            .toJson(file, request(0, 0)))
                    .getBytes(StandardCharsets.UTF_8));
            UserFiles.write(file, png -> draw(FilmExport.warningOnce(monitor)).writePngWithAlpha(png));
        });
    }

    /** All directions of a frame come together, so that simulations only ever go forward. */
    private Picture draw(Monitor monitor) throws IOException {
        Size whole = grid.size();
        Size cell = grid.cell();
        int[] pixels = new int[whole.pixels()];
        new FrameSequence(
                        directions * frames.count(),
                        place -> request(place % directions, place / directions),
                        film,
                        monitor)
                .playInto((place, picture) -> {
                    int[] drawn = picture.pixels().toArray();
                    int corner = grid.top(place % directions, place / directions) * whole.width()
                            + grid.left(place / directions);
                    for (int y = 0; y < cell.height(); y++) {
                        System.arraycopy(drawn, y * cell.width(), pixels, corner + y * whole.width(), cell.width());
                    }
                });
        return new Picture(whole.width(), whole.height(), pixels);
    }

    private RenderRequest request(int direction, int place) {
        return Film.moving(frames.first() + place, number -> film.turned(number, 360.0 * direction / directions));
    }
}
