package facet.app.ui.widget;

import facet.model.base.Picture;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Hands pictures to JavaFX. */
public final class Images {
    private Images() {}

    public static Image of(Picture picture) {
        WritableImage image = new WritableImage(picture.width(), picture.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        PixelFormat.getIntArgbInstance(),
                        picture.pixels().toArray(),
                        0,
                        picture.width());
        return image;
    }
}
