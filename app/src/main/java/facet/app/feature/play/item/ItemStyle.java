package facet.app.feature.play.item;

import facet.app.ui.sheet.Section;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import java.util.List;

/** What a panel adds to the plain view of a kind's items. */
public interface ItemStyle {
    ItemStyle PLAIN = new ItemStyle() {};

    /** A line under an item's name in the list; may be empty. */
    default String detail(GameItem item) {
        return "";
    }

    /** Whether the list marks it as faulty. */
    default boolean isFaulty(GameItem item) {
        return false;
    }

    /** The sheet of an item's own values, or of one of its rows. */
    default Section adapt(GameItem item, Section section) {
        return section;
    }

    /** The lists that get a sheet for each row. */
    default List<Schema> lists(GameItemKind kind) {
        return kind.rowKinds();
    }

    /** The heading over a list. */
    default String title(Schema list) {
        return list.title() + "s";
    }

    /** The heading of one row, counted from 1. */
    default String caption(ParamValues row, int number) {
        return row.schema().title() + " " + number;
    }

    /** What to say while there are no items. */
    default String hint(GameItemKind kind) {
        return "No " + kind.noun() + "s yet. The + button adds one.";
    }
}
