package facet.render.film;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Spelling;
import facet.model.base.UserFiles;
import facet.model.camera.StandardView;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Timeline;
import facet.model.geometry.Vec3;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.perform.Performances;
import facet.render.PictureExport;
import facet.render.frame.Shot;
import facet.render.gl.Size;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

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

    /** What any graphics card takes as one texture. */
    private static final int MOST_SIDE = 8192;
    /** Where a model's front points in the picture, for each eighth of a turn of the camera. */
    private static final List<String> FACINGS =
            List.of("south", "southwest", "west", "northwest", "north", "northeast", "east", "southeast");

    private final Film film;
    private final FrameRange frames;
    private final int directions;
    private final Size cell;
    private final int columns;
    private final int rowsOfADirection;

    /** @throws FacetException if the sheet would be too large */
    public SpriteSheet(Film film, FrameRange frames, int directions) {
        film.check(frames);
        this.film = film.with(film.picture().with(PictureExport.TRANSPARENT, true));
        this.frames = frames;
        this.directions = directions;
        cell = film.size();
        columns = Math.max(1, Math.min(frames.count(), MOST_SIDE / cell.width()));
        rowsOfADirection = (frames.count() + columns - 1) / columns;
        if (cell.width() > MOST_SIDE
                || (long) directions * rowsOfADirection * cell.height() > MOST_SIDE
                || !PictureExport.isDrawnAtOnce(cell)) {
            throw new FacetException(Spelling.count((long) directions * frames.count(), "cell") + " of " + cell.width()
                    + "x" + cell.height() + " would not fit a sheet of " + MOST_SIDE + "x" + MOST_SIDE
                    + "; take smaller cells, or fewer frames a second");
        }
    }

    /** From the front and without perspective, fitted to the scene. */
    public static Viewpoint view(double tilt) {
        return StandardView.FRONT.turn(Viewpoint.DEFAULT).with(Viewpoint.PITCH, 0 - tilt);
    }

    /** The document playing a clip, and lasting one round of it, whatever else its timeline holds. */
    public static Document ofClip(Document document, String clip) {
        Document playing = Performances.withClip(document, clip);
        Timeline timeline = playing.timeline();
        return playing.withTimeline(
                new Timeline(timeline.settings().with(Timeline.LENGTH, Performances.end(playing)), timeline.keys()));
    }

    /** The atlas has the picture's name, and ends in {@code .json}. Neither is written unless both can be. */
    public void write(Path file, Monitor monitor) {
        if (!UserFiles.extension(file).equals("png")) {
            throw new FacetException(file + ": a sprite sheet's name must end in .png");
        }
        Path atlas = file.resolveSibling(UserFiles.stem(file) + ".json");
        if (Files.isRegularFile(atlas) && !isAtlas(atlas)) {
            throw new FacetException(
                    atlas + ": is not an atlas, and would be replaced by one; give the sheet another name");
        }
        UserFiles.write(atlas, json -> {
            json.write(Json.print(atlas(file)).getBytes(StandardCharsets.UTF_8));
            UserFiles.write(file, png -> draw(FilmExport.warningOnce(monitor)).writePngWithAlpha(png));
        });
    }

    private static boolean isAtlas(Path file) {
        try {
            return Json.parse(UserFiles.readText(file)).keySet().containsAll(List.of("frames", "meta"));
        } catch (FacetException e) {
            return false;
        }
    }

    /** All directions of a frame come together, so that simulations only ever go forward. */
    private Picture draw(Monitor monitor) throws IOException {
        Size whole = size();
        int[] pixels = new int[whole.pixels()];
        new Footage(
                        directions * frames.count(),
                        place -> shot(place % directions, place / directions),
                        film.picture().get(PictureExport.SAMPLES),
                        monitor)
                .playInto((place, picture) -> {
                    int[] drawn = picture.pixels().toArray();
                    int corner = top(place % directions, place / directions) * whole.width() + left(place / directions);
                    for (int y = 0; y < cell.height(); y++) {
                        System.arraycopy(drawn, y * cell.width(), pixels, corner + y * whole.width(), cell.width());
                    }
                });
        return new Picture(whole.width(), whole.height(), pixels);
    }

    private Shot shot(int direction, int place) {
        return Film.moving(
                frames.first() + place,
                number -> Orbit.turned(film.document(), film.still(number), 360.0 * direction / directions));
    }

    /** The "JSON hash" layout of TexturePacker, with PixiJS's animations and Aseprite's durations and tags. */
    private JsonObject atlas(Path file) {
        Shot first = shot(0, 0);
        Vec3 pivot = first.camera().project(Sweep.footOf(first.workspace().stage()));
        int firstFacing = (int) Math.round(first.camera().viewpoint().get(Viewpoint.YAW) / 45);
        JsonObject cells = new JsonObject();
        JsonObject animations = new JsonObject();
        JsonArray tags = new JsonArray();
        for (int direction = 0; direction < directions; direction++) {
            String facing =
                    FACINGS.get(Math.floorMod(firstFacing + direction * FACINGS.size() / directions, FACINGS.size()));
            JsonArray names = new JsonArray();
            for (int place = 0; place < frames.count(); place++) {
                String name =
                        String.format(Locale.ROOT, "%s_%s_%04d", UserFiles.stem(file), facing, frames.first() + place);
                cells.add(name, entry(direction, place, pivot));
                names.add(name);
            }
            animations.add(facing, names);
            JsonObject tag = numbers("from to", direction * frames.count(), (direction + 1) * frames.count() - 1);
            tag.addProperty("name", facing);
            tag.addProperty("direction", "forward");
            tags.add(tag);
        }
        JsonObject meta = new JsonObject();
        meta.addProperty("app", "Facet");
        meta.addProperty("image", String.valueOf(file.getFileName()));
        meta.addProperty("format", "RGBA8888");
        meta.add("size", numbers("w h", size().width(), size().height()));
        meta.addProperty("scale", "1");
        meta.addProperty("fps", film.fps());
        meta.add("frameTags", tags);
        JsonObject json = new JsonObject();
        json.add("frames", cells);
        json.add("animations", animations);
        json.add("meta", meta);
        return json;
    }

    private JsonObject entry(int direction, int place, Vec3 pivot) {
        JsonObject entry = new JsonObject();
        entry.add("frame", numbers("x y w h", left(place), top(direction, place), cell.width(), cell.height()));
        entry.addProperty("rotated", false);
        entry.addProperty("trimmed", false);
        entry.add("spriteSourceSize", numbers("x y w h", 0, 0, cell.width(), cell.height()));
        entry.add("sourceSize", numbers("w h", cell.width(), cell.height()));
        JsonObject point = numbers("x y", Math.rint(pivot.x() * 1e4) / 1e4, Math.rint(pivot.y() * 1e4) / 1e4);
        entry.add("pivot", point);
        entry.add("anchor", point);
        entry.addProperty(
                "duration", Math.round(1000.0 * (place + 1) / film.fps()) - Math.round(1000.0 * place / film.fps()));
        return entry;
    }

    /** @param names with spaces between */
    private static JsonObject numbers(String names, Number... values) {
        JsonObject json = new JsonObject();
        String[] keys = names.split(" ", -1);
        for (int i = 0; i < keys.length; i++) {
            json.addProperty(keys[i], values[i]);
        }
        return json;
    }

    private Size size() {
        return new Size(columns * cell.width(), directions * rowsOfADirection * cell.height());
    }

    private int left(int place) {
        return place % columns * cell.width();
    }

    private int top(int direction, int place) {
        return (direction * rowsOfADirection + place / columns) * cell.height();
    }
}
