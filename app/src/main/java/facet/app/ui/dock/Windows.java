package facet.app.ui.dock;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Places windows on the screens that there are. */
public final class Windows {
    private static final javafx.util.Duration BETWEEN_CHECKS = javafx.util.Duration.millis(30);
    private static final int STEADY_CHECKS = 3;
    private static final int MOST_CHECKS = 15;

    private Windows() {}

    public static DockLayout.Place placeOf(Window window) {
        return new DockLayout.Place(window.getX(), window.getY(), window.getWidth(), window.getHeight());
    }

    /** In the middle of the main screen, and no larger than that. */
    public static DockLayout.Place centred(double wantedWidth, double wantedHeight) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(wantedWidth, screen.getWidth());
        double height = Math.min(wantedHeight, screen.getHeight());
        double left = screen.getMinX() + (screen.getWidth() - width) / 2;
        double top = screen.getMinY() + (screen.getHeight() - height) / 2;
        return new DockLayout.Place(left, top, width, height);
    }

    /**
     * Shows a window at a place; one on a screen that is no longer there moves to the main screen.
     *
     * <p>Under some X11 window managers JavaFX shrinks a new window to 200×200 when it learns the size of the frame, so
     * the place is set again until it holds, or until it is clear that the window manager has its own idea.
     *
     * @param settled called when the size is final
     */
    public static void show(Stage stage, DockLayout.Place wanted, Runnable settled) {
        DockLayout.Place place = onScreen(wanted);
        move(stage, place);
        stage.show();
        check(stage, place, 0, MOST_CHECKS, settled);
    }

    private static void check(Stage stage, DockLayout.Place place, int steady, int left, Runnable settled) {
        if (steady == STEADY_CHECKS || left == 0) {
            settled.run();
            return;
        }
        PauseTransition pause = new PauseTransition(BETWEEN_CHECKS);
        pause.setOnFinished(event -> {
            boolean holds =
                    Math.abs(stage.getWidth() - place.width()) < 8 && Math.abs(stage.getHeight() - place.height()) < 48;
            if (!holds) {
                move(stage, place);
            }
            if (stage.isShowing()) {
                check(stage, place, holds ? steady + 1 : 0, left - 1, settled);
            }
        });
        pause.play();
    }

    private static DockLayout.Place onScreen(DockLayout.Place place) {
        Rectangle2D screen =
                Screen.getScreensForRectangle(place.x(), place.y(), Math.max(1, place.width()), 40).stream()
                        .findFirst()
                        .orElse(Screen.getPrimary())
                        .getVisualBounds();
        double width = Math.min(Math.max(place.width(), 150), screen.getWidth());
        double height = Math.min(Math.max(place.height(), 100), screen.getHeight());
        return new DockLayout.Place(
                Math.max(screen.getMinX(), Math.min(place.x(), screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(place.y(), screen.getMaxY() - height)),
                width,
                height);
    }

    private static void move(Stage stage, DockLayout.Place place) {
        stage.setX(place.x());
        stage.setY(place.y());
        stage.setWidth(place.width());
        stage.setHeight(place.height());
    }
}
