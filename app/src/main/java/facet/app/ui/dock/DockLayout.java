package facet.app.ui.dock;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import java.util.List;

/** Where every open panel is: in the main window, or in windows of their own. */
public record DockLayout(DockTree main, List<Floating> floating) {
    /** A window's place on the screen, in layout pixels. */
    public record Place(double x, double y, double width, double height) {
        public static Place fromJson(JsonObject json) {
            return new Place(
                    Json.number(json.get("x"), "x"),
                    Json.number(json.get("y"), "y"),
                    Json.number(json.get("width"), "width"),
                    Json.number(json.get("height"), "height"));
        }

        public JsonObject toJson() {
            JsonObject json = new JsonObject();
            json.addProperty("x", Math.round(x));
            json.addProperty("y", Math.round(y));
            json.addProperty("width", Math.round(width));
            json.addProperty("height", Math.round(height));
            return json;
        }
    }

    /** A window of panels. */
    public record Floating(Place place, DockTree tree) {}

    public static DockLayout fromJson(JsonObject json) {
        return new DockLayout(
                DockTree.fromJson(Json.child(json, "main")),
                Json.objects(json, "floating").stream()
                        .map(window ->
                                new Floating(Place.fromJson(window), DockTree.fromJson(Json.child(window, "panels"))))
                        .toList());
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.add("main", main.toJson());
        json.add("floating", Json.array(floating, window -> {
            JsonObject item = window.place().toJson();
            item.add("panels", window.tree().toJson());
            return item;
        }));
        return json;
    }
}
