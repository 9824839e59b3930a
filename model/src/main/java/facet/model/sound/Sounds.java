package facet.model.sound;

import facet.model.game.ItemKind;
import facet.model.param.Schema;
import java.util.List;

/** What a scene holds about sound. */
public final class Sounds {
    public static final ItemKind EFFECTS =
            new ItemKind(Schema.of("sounds", "Sound"), "sound", "Adds a sound", List.of());
    public static final ItemKind TUNES = new ItemKind(Schema.of("tunes", "Tune"), "tune", "Adds a tune", List.of());
    public static final List<ItemKind> KINDS = List.of(EFFECTS, TUNES);
    public static final List<Schema> SETTINGS = List.of();

    private Sounds() {}
}
