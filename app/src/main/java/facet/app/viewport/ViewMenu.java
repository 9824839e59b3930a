package facet.app.viewport;

import facet.app.session.ViewNames;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.render.frame.ViewMode;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu of views, which the viewport's bar and the menu bar both hold. */
public final class ViewMenu {
    private ViewMenu() {}

    public static List<MenuItem> items(Actions actions) {
        List<MenuItem> items = new ArrayList<>();
        for (ViewNames.Group group : ViewNames.groups()) {
            List<MenuItem> own =
                    group.views().stream().map(view -> itemOf(view, actions)).toList();
            if (group.title().isEmpty()) {
                items.addAll(own);
                items.add(new SeparatorMenuItem());
            } else {
                items.add(new Menu(group.title(), null, own.toArray(MenuItem[]::new)));
            }
        }
        return items;
    }

    private static MenuItem itemOf(ViewMode view, Actions actions) {
        MenuItem item = ActionControls.menuItem(ViewNames.idOf(view), actions);

        item.setText(ViewNames.label(view));
        return item;
    }
}
