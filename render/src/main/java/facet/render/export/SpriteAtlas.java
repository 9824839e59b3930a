package facet.render.export;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.math.Vec3;
import facet.render.frame.RenderRequest;
import facet.render.gl.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Describes a sprite sheet in the "JSON hash" layout of TexturePacker, with PixiJS's animations and Aseprite's durations and tags. */
record SpriteAtlas(SheetGrid grid, int firstFrame, int fps, Optional<PixelFraming> pixels) {
    /** Where a model's front points in the picture, for each eighth of a turn of the camera. */
    private static final List<String> FACINGS =
            List.of("south", "southwest", "west", "northwest", "north", "northeast", "east", "southeast");

    static boolean isAtlas(Path file) {
        try {
            return Json.parse(UserFiles.readText(file)).keySet().containsAll(List.of("frames", "meta"));
        } catch (FacetException e) {
            return false;
        }
    }

    /** @param first the request in the first cell, which gives the pivot and the names of the directions */
    JsonObject toJson(Path file, RenderRequest first) {
        Vec3 pivot = pixels.map(art -> new Vec3(
                        (double) art.column() / grid.cell().width(),
                        (double) art.row() / grid.cell().height(),
                        0))
                .orElseGet(() ->
                        first.camera().project(SweptVolume.footOf(first.scene().stage())));
        int firstFacing = (int) Math.round(first.camera().viewpoint().get(Viewpoint.YAW) / 45);
        JsonObject cells = new JsonObject();
        JsonObject animations = new JsonObject();
        JsonArray tags = new JsonArray();
        for (int direction = 0; direction < grid.directions(); direction++) {
            String facing = FACINGS.get(
                    Math.floorMod(firstFacing + direction * FACINGS.size() / grid.directions(), FACINGS.size()));
            JsonArray names = new JsonArray();
            for (int place = 0; place < grid.frames(); place++) {
                String name =
                        String.format(Locale.ROOT, "%s_%s_%04d", UserFiles.stem(file), facing, firstFrame + place);
                cells.add(name, entry(direction, place, pivot));
                names.add(name);
            }
            animations.add(facing, names);
            JsonObject tag = numbers("from to", direction * grid.frames(), (direction + 1) * grid.frames() - 1);
            tag.addProperty("name", facing);
            tag.addProperty("direction", "forward");
            tags.add(tag);
        }
        JsonObject meta = new JsonObject();
        meta.addProperty("app", "Facet");
        meta.addProperty("image", String.valueOf(file.getFileName()));
        meta.addProperty("format", "RGBA8888");
        meta.add("size", numbers("w h", grid.size().width(), grid.size().height()));
        meta.addProperty("scale", "1");
        pixels.ifPresent(art -> {
            meta.addProperty("pixelsPerVoxel", art.projection().scale());
            meta.add("pivotPixel", numbers("x y", art.column(), art.row()));
        });
        meta.addProperty("fps", fps);
        meta.add("frameTags", tags);
        JsonObject json = new JsonObject();
        json.add("frames", cells);
        json.add("animations", animations);
        json.add("meta", meta);
        return json;
    }

    private JsonObject entry(int direction, int place, Vec3 pivot) {
        Size cell = grid.cell();
        JsonObject entry = new JsonObject();
        entry.add(
                "frame", numbers("x y w h", grid.left(place), grid.top(direction, place), cell.width(), cell.height()));
        entry.addProperty("rotated", false);
        entry.addProperty("trimmed", false);
        entry.add("spriteSourceSize", numbers("x y w h", 0, 0, cell.width(), cell.height()));
        entry.add("sourceSize", numbers("w h", cell.width(), cell.height()));
        JsonObject point = numbers("x y", Math.rint(pivot.x() * 1e4) / 1e4, Math.rint(pivot.y() * 1e4) / 1e4);
        entry.add("pivot", point);
        entry.add("anchor", point);
        entry.addProperty("duration", Math.round(1000.0 * (place + 1) / fps) - Math.round(1000.0 * place / fps));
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
}
